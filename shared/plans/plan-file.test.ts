import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { bundledPlans } from './bundled';
import { fileOf, MAX_PLAN_FILE_BYTES, planFileSchema, planSchema } from './plan';
import { parsePlan, readPlanFile } from './plan-file';

const EXAMPLE = readFileSync('docs/example-plan.json', 'utf8');

function edited(edit) {
  const file = JSON.parse(EXAMPLE);
  edit(file);
  return parsePlan(file);
}

test('the published JSON Schema is current (renew it with `npx vitest run plan-file -u`)', async () => {
  const schema = { title: 'EAS Studio plan file', ...z.toJSONSchema(planFileSchema, { io: 'input' }) };
  const text = await format(JSON.stringify(schema), {
    ...(await resolveConfig('docs')),
    parser: 'json',
    printWidth: 120,
  });
  await expect(text).toMatchFileSnapshot('../../docs/plan.schema.json');
});

test.each(bundledPlans())('$id survives export, import and the API with its version', (plan) => {
  expect(readPlanFile(Buffer.from(JSON.stringify(fileOf(plan))))).toEqual({ ok: true, value: plan });
  expect(planSchema.parse(JSON.parse(JSON.stringify(plan)))).toEqual(plan);
});

test('a plan gets its state’s counties, and reads the same however Windows saved it', () => {
  const clean = readPlanFile(Buffer.from(EXAMPLE));
  expect(clean.value.geography.counties.map(({ name }) => name)).toEqual(['Kent', 'New Castle', 'Sussex']);
  const windows = `\uFEFF${EXAMPLE.replaceAll('\n', '\r\n')}`;
  for (const bytes of [
    Buffer.from(windows),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
  ]) {
    expect(readPlanFile(bytes)).toEqual(clean);
  }
});

test.each([
  [(file) => (file.state = '03'), 'state: "03" is not the FIPS code'],
  [(file) => (file.timeZone = 'Eastern'), 'timeZone: Expected a time zone such as "America/Chicago". Found "Eastern".'],
  [(file) => (file.edition = '2027\0'), 'edition: Must be one line'],
  [(file) => delete file.voice, 'voice: Missing'],
  [(file) => (file.voice.maxSecs = 5), 'voice: Unrecognized key: "maxSecs"'],
  [(file) => (file.voice.maxSeconds = 121), 'voice.maxSeconds: Too big'],
  [(file) => file.codes.listed.push('EAN'), 'codes.listed[5]: Expected an FCC event code'],
  [(file) => (file.events.cem = {}), 'events.cem: Expected an FCC event code'],
  [(file) => (file.authorities[0].originator = 'PEP'), 'Found "PEP".'],
  [
    (file) => (file.voice.maxSeconds = '90'),
    'voice.maxSeconds: Invalid input: expected number, received string. Found "90".',
  ],
  [(file) => (file.authorities[0].grants[0].may = 'sned'), 'Found "sned".'],
  [(file) => (file.authorities[2].id = 'county-ema'), 'authorities[2].id: "county-ema" is given twice'],
  [(file) => (file.authorities[1].grants[1].via = ['state']), 'authorities[1].grants[1].via[0]: "state" is not the id'],
  [(file) => file.authorities[0].grants[0].events.push('LAE'), 'events[2]: "LAE" is not in codes.listed'],
  [(file) => delete file.authorities[1].local, 'authorities[1].grants[0]: Only an authority with "local"'],
  [(file) => (file.areas[0].counties[0] = 10001), 'areas[0].counties[0]: Expected five digits in quotes'],
  [(file) => (file.areas[0].counties[0] = '39009'), 'areas[0].counties[0]: "39009" is not a county of Delaware'],
  [
    (file) =>
      (file.tests = {
        monthly: { section: '5', turns: [{ months: [1], originators: ['state-ema'], from: '09:00', until: 'sunset' }] },
      }),
    'tests.monthly.turns: No turn has month 2, 3',
  ],
])('fault %# names its path and cause', (edit, reason) => {
  expect(edited(edit)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
});

test('every fault is listed, not just the first', () => {
  const { reason } = edited((file) => {
    file.seat = '10002';
    file.codes.relay.mandatory.push('TOR');
  });
  expect(reason.split('\n')).toHaveLength(2);
});

test('an oversized or deeply nested file is refused', () => {
  expect(readPlanFile(new Uint8Array(MAX_PLAN_FILE_BYTES + 1)).reason).toContain('limit of 512 KB');
  expect(readPlanFile(Buffer.from(`{"notes":${'['.repeat(100_000)}${']'.repeat(100_000)}}`)).reason).toContain(
    'notes[0]',
  );
});

test('any value in any place is read or refused, and never throws', () => {
  const places = (value) =>
    typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]) : [];
  fc.assert(
    fc.property(fc.nat(), fc.jsonValue(), (index, value) => {
      const result = edited((file) => {
        const [holder, key] = places(file)[index % places(file).length];
        holder[key] = value;
      });
      expect(result.ok ? result.value.version : result.reason).toMatch(/\S/);
    }),
    { numRuns: 300 },
  );
});
