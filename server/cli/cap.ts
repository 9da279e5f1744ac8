import { randomUUID } from 'node:crypto';
import { MAX_KEY_FILE_BYTES } from '@shared/api/cap';
import { writeCap } from '@shared/cap/write-cap';
import { findCounty } from '@shared/geography/state';
import { messageText } from '@shared/plans/message';
import { findAuthority } from '@shared/plans/standing';
import { decodeText } from '@shared/text/decode-text';
import { counted } from '@shared/text/words';
import { signCap } from '@server/cap/signature';
import { readSigningKey, type SigningKey } from '@server/cap/signing-key';
import { Failure } from '@server/failure';
import { readAllowedDraft, type DraftOptions } from './checked-draft';
import { EXIT, type Exit } from './exit';
import { readInput } from './read-input';

function readKeyFile(path: string): Promise<SigningKey> {
  return readInput(path, MAX_KEY_FILE_BYTES, (bytes) => {
    const pem = decodeText(bytes, MAX_KEY_FILE_BYTES);
    return pem.ok ? readSigningKey(pem.value, process.env.KEY_PASSPHRASE ?? '', new Date()) : pem;
  });
}

/** Standard output is always one XML document. Nothing is released, logged or put on the feed. */
export async function capCommand(path: string, options: DraftOptions & { key?: string; part?: number }): Promise<Exit> {
  const allowed = await readAllowedDraft(path, options);
  if (!allowed) return EXIT.notAllowed;
  const { plan, draft, result } = allowed;
  if (options.key !== undefined && draft.mode !== 'live')
    throw new Failure('Practice is never signed. Leave out --key.');
  const key = options.key === undefined ? undefined : await readKeyFile(options.key);

  const county = findCounty(plan.geography, draft.county ?? '');
  const agency = {
    id: [plan.id, draft.authority, county?.fips].filter(Boolean).join('.'),
    name: [findAuthority(plan, draft.authority)?.name, county?.fullName].filter(Boolean).join(', '),
  };
  const issued = {
    id: randomUUID(),
    agency,
    draft,
    headers: result.headers,
    issuedAt: draft.issuedAt,
    text: messageText(plan, draft),
  };
  const messages = writeCap(issued, { geography: plan.geography });
  const { part = 1 } = options;
  const message = messages[part - 1];
  if (!message)
    throw new Failure(`This draft makes ${counted(messages.length, 'alert')}, so there is no part ${part}.`);
  if (messages.length > 1) {
    console.error(
      `This is alert ${part} of ${messages.length}, and holds only some of the locations. Print each with --part.`,
    );
  }
  console.log(key ? signCap(message.xml, key) : message.xml);
  return EXIT.success;
}
