import assert from 'node:assert/strict';
import { setChannels } from '@shared/api/ipaws';
import { setAccount, testAccount } from '@shared/api/ipaws-account';
import { keyFor } from './keys';

export const COGS = { live: 200123, lab: 300123 };

/** The body of `setAccount` for an account at this stand-in. */
export async function accountAt({ address, authority }, cog = COGS.live, validity = {}) {
  const files = [Buffer.from((await keyFor(cog, validity)).pem).toString('base64')];
  return { address, authority, cog, name: 'Test County', key: { files } };
}

/** As an administrator: loads a key, tests the connection, and for a live account turns every channel on. */
export async function giveAccount(administrator, standIn, { use = 'live', validity = {} } = {}) {
  await administrator.call(setAccount, { params: { use }, body: await accountAt(standIn, COGS[use], validity) });
  const { failure } = await administrator.call(testAccount, { params: { use }, body: {} });
  assert.equal(failure, undefined, [failure, ...standIn.faults].join('\n'));
  const channels = { phones: true, weatherRadio: true, stationsByIpaws: true };
  if (use === 'live') await administrator.call(setChannels, { body: channels });
}
