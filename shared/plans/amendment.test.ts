import { describe, expect, test } from 'vitest';
import { amend, amendmentSchema } from './amendment';
import { check } from './check';
import { fileOf } from './plan';
import { describeChanges } from './plan-changes';
import { bundled, draftFor, faultsOf, NOW, planFrom } from './testing/plans';

const attempt = (plan, ...changes) =>
  amend(plan, amendmentSchema.parse({ reference: 'Memo 7', date: '2027-02-01', changes }));
const amended = (plan, ...changes) => planFrom(attempt(plan, ...changes).value);
const judged = (plan, changes) => check(plan, draftFor(plan.id, changes), { now: NOW });

const georgia = bundled('ga');
const county = (fips, event) => ({ authority: 'county-ema', county: fips, locations: [fips], event });

test('a new code, and the right to send it, apply to the amended plan alone', () => {
  const plan = amended(
    georgia,
    { kind: 'add-code', event: 'LAE' },
    { kind: 'grant', authority: 'county-ema', events: ['LAE'], ownCountyOnly: true },
  );
  expect(judged(plan, county('13121', 'LAE')).verdict).toBe('allowed');
  expect(faultsOf(judged(plan, { ...county('13121', 'LAE'), locations: ['013089'] }))).toEqual(['error:locations']);
  expect(faultsOf(judged(plan, { event: 'LAE' }))).toEqual(['error:authority']);
  expect(faultsOf(judged(georgia, county('13121', 'LAE')))).toEqual(['error:event']);
  expect(plan.version).not.toBe(georgia.version);
  expect(describeChanges(georgia, plan)).toEqual([
    'Local Area Emergency (LAE) joins the list of codes.',
    'County EMA (each county), LAE: may send in its own county (before: may not send).',
  ]);
});

test('a memorandum covers one county, and its withdrawal makes NUW a request again', () => {
  const early = { authority: 'county-ema', county: '13099', events: ['NUW'] };
  const granted = amended(georgia, { kind: 'grant', ...early });
  expect(judged(granted, county('13099', 'NUW')).verdict).toBe('allowed');
  expect(judged(granted, county('13001', 'NUW')).verdict).toBe('request');
  expect(describeChanges(georgia, granted)).toEqual([
    'County EMA of Early County, NUW: may send (before: requests through GEMA).',
  ]);

  const withdrawn = amended(granted, { kind: 'withdraw', ...early });
  expect(judged(withdrawn, county('13099', 'NUW')).verdict).toBe('request');
  expect(judged(withdrawn, county('13033', 'NUW')).verdict).toBe('allowed');
  expect(withdrawn.amendments).toHaveLength(2);
});

test('a withdrawal is cited, and closes the road for requests too', () => {
  const plan = amended(georgia, { kind: 'withdraw', authority: 'gema', events: ['RHW'] });
  expect(judged(plan, { event: 'RHW' }).findings[0]!.source).toBe('Georgia plan, amendment of 2027-02-01 (Memo 7)');
  expect(judged(plan, county('13121', 'RHW'))).toMatchObject({ verdict: 'refused', via: [] });
  expect(describeChanges(georgia, plan)).toContain(
    'County EMA (each county), RHW: may not send (before: requests through GEMA).',
  );
});

test('an Alaska authorization lets one borough send, and a confirmed code stops warning', () => {
  const grant = { kind: 'grant', authority: 'local-agency', county: '02090', events: ['CEM', 'EVI'] };
  const plan = amended(bundled('ak'), grant, { kind: 'add-code', event: 'CEM' });
  const local = { authority: 'local-agency', county: '02090', stationId: 'FNSB' };
  expect(faultsOf(judged(plan, local))).toEqual([]);
  expect(faultsOf(judged(plan, { ...local, event: 'EVI' }))).toEqual(['warning:event']);
  expect(judged(plan, { ...local, county: '02110' }).verdict).toBe('refused');
});

test('a station id changes for one agency', () => {
  const ohio = bundled('oh-se');
  const plan = amended(
    ohio,
    { kind: 'station-id', authority: 'county-ema', county: '39115', stationId: 'MORGAN' },
    { kind: 'station-id', authority: 'nws', replaces: 'NWS/KPBZ', stationId: 'KPBZ/NWS' },
  );
  expect(judged(plan, {}).headers[0]).toMatch(/-MORGAN {2}-$/);
  expect(describeChanges(ohio, plan)).toEqual([
    'County EMA of Morgan County, station id: MORGAN (before: MORGCOEM).',
    'National Weather Service, station id: KPBZ/NWS and NWS/KRLX (before: NWS/KPBZ and NWS/KRLX).',
  ]);
});

test.each([
  [{ kind: 'add-code', event: 'CEM' }, 'already lists CEM'],
  [{ kind: 'grant', authority: 'gema', events: ['EVI'] }, 'Add the code first'],
  [{ kind: 'grant', authority: 'mayor', events: ['CEM'] }, 'no authority "mayor"'],
  [{ kind: 'grant', authority: 'gema', county: '13121', events: ['CAE'] }, 'no agency in county 13121'],
  [{ kind: 'station-id', authority: 'county-ema', stationId: 'EMA' }, 'Choose its county'],
])('%j is refused', (change, reason) => {
  expect(attempt(georgia, change)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
});

test('no amendment can add a national code', () => {
  expect(() => attempt(georgia, { kind: 'add-code', event: 'EAN' })).toThrow('a state may originate');
});

describe('the preview of a whole file', () => {
  test('shows side effects, dropped amendments and every other rule', () => {
    const before = amended(georgia, { kind: 'add-code', event: 'TOA' });
    expect(describeChanges(georgia, before)).toContain(
      'National Weather Service, TOA: may send (before: may not send).',
    );

    const file = structuredClone(fileOf(georgia));
    file.voice.maxSeconds = 60;
    file.stations.shift();
    delete file.events.CAE!.criteria;
    file.authorities = file.authorities.filter(({ id }) => id !== 'governor');
    expect(describeChanges(before, planFrom(file))).toEqual([
      'The amendment of 2027-02-01 (Memo 7) is dropped. It said: Adds Tornado Watch (TOA).',
      'Tornado Watch (TOA) leaves the list of codes.',
      'Office of the Governor is no longer an authority.',
      'National Weather Service, TOA: may not send (before: may send).',
      'Voice: at most 60 seconds (before: at most 120 seconds).',
      expect.stringMatching(/^To attest for CAE: removed/),
      expect.stringContaining('Station WLJA-FM (LP-1): removed'),
    ]);
  });

  test('names counties that change alike in one sentence', () => {
    const grants = ['13001', '13279'].map((fips) => ({
      kind: 'grant',
      authority: 'county-ema',
      county: fips,
      events: ['NUW'],
    }));
    expect(describeChanges(georgia, amended(georgia, ...grants))).toEqual([
      'County EMA of Appling County and Toombs County, NUW: may send (before: requests through GEMA).',
    ]);
  });

  test('is empty for the same plan', () => {
    expect(describeChanges(georgia, planFrom(fileOf(georgia)))).toEqual([]);
  });
});

test('a change shows for either of two stations that the plan prints with one call sign', () => {
  const carolina = bundled('nc');
  for (const place of ['Linville', 'Margaretsville, VA']) {
    const stations = carolina.stations.map((each) => (each.place === place ? { ...each, frequency: '162.400' } : each));
    expect(describeChanges(carolina, planFrom({ ...fileOf(carolina), stations }))).toEqual([
      expect.stringMatching(/WNG-52.*: 162.400; .*before: 162.450/),
    ]);
  }
});
