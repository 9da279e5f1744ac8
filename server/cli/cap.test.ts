import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FOR_PHONES } from '@server/delivery/ipaws/testing/for-test';
import { keyFor } from '@server/delivery/ipaws/testing/keys';
import { readRequest } from '@server/delivery/ipaws/testing/read-request';
import { MESSAGE } from '@server/testing/client';
import { refusalOf, runCommand } from '@server/testing/process';
import { has } from '@server/testing/programs';
import { freshLocation } from '@server/testing/studio';

const HEADERS = {
  soapaction: '"https://gov.fema.ipaws.services/IPAWS_CAPService/postCAP"',
  'content-type': 'text/xml',
};

test.runIf(has('xmlsec1'))('cap --cog prints a request that xmlsec1 verifies, for that COG’s key alone', async () => {
  const { dataDir } = await freshLocation();
  const [draft, key] = [join(dataDir, 'draft.json'), join(dataDir, 'key.pem')];
  const sender = { plan: 'oh-se', authority: 'county-ema', county: '39009' };
  const alert = { event: 'CEM', locations: ['039009'], durationMinutes: 60, message: `${MESSAGE} <Año & "more">` };
  writeFileSync(draft, JSON.stringify({ ...sender, ...alert, ...FOR_PHONES }));
  writeFileSync(key, (await keyFor(200123)).pem);

  const { stdout } = await runCommand(['cap', draft, '--key', key, '--cog', '200123']);
  expect(await readRequest(stdout, HEADERS)).toMatchObject({ cog: 200123, channels: ['EAS', 'CMAS'] });
  expect((await runCommand(['cap', draft, '--key', key, '--cog', '200124'])).stderr).toContain('another COG');
  expect(await refusalOf(['cap', draft, '--cog', '200123'])).toContain('--key');
  await expect(readRequest(stdout.replace('Año', 'Ano'), HEADERS)).rejects.toThrow('does not verify');

  const stark = { plan: 'oh', county: '39151', stationId: 'STARCOEM', locations: ['039151', '039153'] };
  writeFileSync(draft, JSON.stringify({ ...sender, ...alert, ...stark }));
  expect(await refusalOf(['cap', draft, '--key', key, '--cog', '200123'])).toContain('your own county only');
});
