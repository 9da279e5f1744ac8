import { randomUUID } from 'node:crypto';
import { channelsOf } from '@shared/alert/channel';
import { MAX_KEY_FILE_BYTES } from '@shared/api/cap';
import { writeCap } from '@shared/cap/write-cap';
import { findCounty } from '@shared/geography/state';
import { messageText } from '@shared/plans/message';
import { beyondIpawsLimit } from '@shared/plans/rules/reach';
import { findAuthority } from '@shared/plans/standing';
import { decodeText } from '@shared/text/decode-text';
import { counted } from '@shared/text/words';
import { signCap } from '@server/cap/signature';
import { readSigningKey, type SigningKey } from '@server/cap/signing-key';
import { readCogKey } from '@server/delivery/ipaws/keys/read-key';
import { writeEnvelope } from '@server/delivery/ipaws/wire/envelope';
import { Failure } from '@server/failure';
import { readAllowedDraft, type DraftOptions } from './checked-draft';
import { EXIT, type Exit } from './exit';
import { readInput } from './read-input';

interface CapOptions extends DraftOptions {
  key?: string;
  cog?: number;
  part?: number;
}

function readKeyFile(path: string, cog: number | undefined): Promise<SigningKey> {
  const password = process.env.KEY_PASSPHRASE ?? '';
  return readInput(path, MAX_KEY_FILE_BYTES, (bytes) => {
    if (cog !== undefined) return readCogKey({ files: [bytes], password, keyPassword: '' }, cog, new Date());
    const pem = decodeText(bytes, MAX_KEY_FILE_BYTES);
    return pem.ok ? readSigningKey(pem.value, password, new Date()) : pem;
  });
}

/** Standard output is always one XML document. Nothing is released, logged, posted or put on the feed. */
export async function capCommand(path: string, options: CapOptions): Promise<Exit> {
  const { cog, part = 1 } = options;
  if (cog !== undefined && options.key === undefined)
    throw new Failure('A request to IPAWS is signed. Give --key too.');
  const allowed = await readAllowedDraft(path, options);
  if (!allowed) return EXIT.notAllowed;
  const { plan, draft, result } = allowed;
  if (options.key !== undefined && draft.mode !== 'live')
    throw new Failure('Practice is never signed. Leave out --key.');
  const key = options.key === undefined ? undefined : await readKeyFile(options.key, cog);

  const county = findCounty(plan.geography, draft.county ?? '');
  const agency = {
    id: [plan.id, draft.authority, county?.fips].filter(Boolean).join('.'),
    name: [findAuthority(plan, draft.authority)?.name, county?.fullName].filter(Boolean).join(', '),
  };
  const channels = channelsOf(draft);
  const beyond = cog !== undefined && channels.includes('eas') && beyondIpawsLimit(plan, draft);
  if (beyond) throw new Failure(`${beyond.message} (${beyond.source})`);
  const issued = {
    id: randomUUID(),
    agency,
    draft,
    headers: result.headers,
    issuedAt: draft.issuedAt,
    text: messageText(plan, draft),
    ipaws: cog === undefined ? undefined : { cog, name: agency.name, channels },
  };
  const messages = writeCap(issued, { geography: plan.geography, channels });
  const message = messages[part - 1];
  if (!message)
    throw new Failure(`This draft makes ${counted(messages.length, 'alert')}, so there is no part ${part}.`);
  if (messages.length > 1) {
    console.error(
      `This is alert ${part} of ${messages.length}, and holds only some of the locations or channels. Print each with --part.`,
    );
  }
  if (key && cog !== undefined) console.log(writeEnvelope({ operation: 'postCAP', cap: message.xml }, cog, key));
  else console.log(key ? signCap(message.xml, key) : message.xml);
  return EXIT.success;
}
