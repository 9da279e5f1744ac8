import { describeSignature } from '@shared/cap/describe-signature';
import type { Signature } from '@shared/cap/imported';
import { MAX_CAP_FILE_BYTES } from '@shared/cap/profile';
import { readCap } from '@shared/cap/read-cap';
import { translate } from '@shared/cap/translate';
import { checkSignature } from '@server/cap/signature';
import { EXIT, type Exit } from './exit';
import { readInput } from './read-input';
import { plainLines } from './terminal';

function signatureFields(signature: Signature): Record<string, string | null> {
  return {
    signature: signature.state,
    signer: (signature.state === 'intact' ? signature.signer : undefined) ?? null,
    signatureFault: signature.state === 'broken' ? signature.reason : null,
  };
}

/** An alert that would air nothing is still an answer, and so a success. */
export async function translateCommand(path: string, { json }: { json?: boolean }): Promise<Exit> {
  const file = await readInput(path, MAX_CAP_FILE_BYTES, readCap);
  const translation = translate(file.alert);
  const signature = checkSignature(file);
  const lines = [
    ...(translation.header === null
      ? [`Nothing would air. ${translation.reason}`]
      : [translation.header, translation.text]),
    ...(translation.easBlocked ? ['Its sender blocked it from EAS.'] : []),
    describeSignature(signature),
  ];
  console.log(json ? JSON.stringify({ ...translation, ...signatureFields(signature) }) : plainLines(lines));
  return EXIT.success;
}
