import { expect, test } from 'vitest';
import { SAMPLE } from '@shared/cap/testing/samples';
import { createImporter } from './importer';

const WHOSE = { agencyId: 'agency', personId: 'person', awaited: true };
const jobFor = (xml) => ({ bytes: Buffer.from(xml), now: new Date(0) });

test('files that come at once each get their own answer', async () => {
  const importer = createImporter();
  const [good, bad] = await Promise.all([SAMPLE, '{}'].map((xml) => importer.read(jobFor(xml), WHOSE)));
  expect(good.value).toMatchObject({ fields: { event: 'HMW' }, signature: { state: 'none' } });
  expect(bad.reason).toContain('not XML');
});

test('a file that outlasts the limit is refused in words', async () => {
  expect((await createImporter(1).read(jobFor(SAMPLE), WHOSE)).reason).toContain('not read within 0.001 s');
});
