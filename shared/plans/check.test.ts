import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accountFor } from '@shared/alert/account';
import { draftSchema } from '@shared/alert/draft';
import { findingSchema } from '@shared/alert/finding';
import { EVENT_CODES } from '@shared/same/event-codes';
import { splitHeader } from '@shared/same/header';
import { bundledPlans } from './bundled';
import { check } from './check';
import { eventChoices, eventDefaults, homeCounties, fixedStationIds, reach } from './choices';
import { headerFields } from './signal';
import { bundled, checked, draftFor, faultsOf, NOW } from './testing/plans';

const CRITERIA = ['abduction', 'imminent-danger', 'description', 'age-17-or-younger', 'ncic-entered'];
const LEVIS_CALL = { authority: 'gbi', stationId: 'GBI', event: 'CAE' };
const EARLIER = '0b9f6f0e-6c0b-4c55-9d0b-3f6a1f0c2a11';
const follows = (kind) => ({ follows: { alertId: EARLIER, kind } });
const counties = (plan) => bundled(plan).geography.counties.map(({ fips }) => `0${fips}`);

describe('headers', () => {
  test.each([
    ['oh-se', {}, 'ZCZC-CIV-CEM-039115+0100-1311620-MORGCOEM-'],
    ['oh-se', { authority: 'county-sheriff', county: '39167' }, 'ZCZC-CIV-CEM-039115+0100-1311620-WASHCOSO-'],
    ['oh-se', { authority: 'nws', stationId: 'nws-kpbz', event: 'TOR' }, 'ZCZC-WXR-TOR-039115+0100-1311620-NWS/KPBZ-'],
    ['oh-se', { stationId: 'OTHER' }, 'ZCZC-CIV-CEM-039115+0100-1311620-MORGCOEM-'],
    ['al', { locations: ['901097', '01003'] }, 'ZCZC-CIV-CEM-901097-001003+0100-1311620-AEMA    -'],
    ['nc', { locations: ['037021', '37021'] }, 'ZCZC-CIV-CEM-037021+0100-1311620-NCEM    -'],
    ['nc', { issuedAt: '2028-12-31T18:59:00-05:00' }, 'ZCZC-CIV-CEM-037021+0100-3662359-NCEM    -'],
  ])('%s %j', (plan, changes, header) => {
    expect(checked(plan, changes).headers).toEqual([header]);
  });

  test('every county of a state goes out in order, 31 to a header, and the statewide code is offered', () => {
    const locations = counties('ga').toReversed();
    const { headers, findings } = checked('ga', { locations });
    expect(headers.map((header) => splitHeader(header)!.locations.length)).toEqual([31, 31, 31, 31, 31, 4]);
    expect(headers.flatMap((header) => splitHeader(header)!.locations)).toEqual(locations);
    expect(findings.map(({ message }) => message).join()).toMatch(/013000.*6 alerts/);
  });
});

describe.each([
  ['an unknown authority', 'ga', { authority: 'mayor' }, ['error:authority']],
  ['no event yet', 'ga', { event: '' }, ['error:event']],
  ['an unknown event', 'ga', { event: 'XYZ' }, ['error:event']],
  ['a notifier without a county', 'oh-se', { county: undefined }, ['error:county']],
  ['a notifier outside the area', 'oh-se', { county: '39049' }, ['error:county', 'warning:locations']],
  ['a county of another state', 'ga', { county: '39049' }, ['error:county']],
  ['a notifier alerting all Ohio', 'oh-se', { locations: ['039000'] }, ['error:locations']],
  ['Ohio EMA outside the area', 'oh-se', { authority: 'ohio-ema', locations: ['039035'] }, []],
  ['a ninth of a neighbour', 'oh-se', { locations: ['539009'] }, ['warning:locations']],
  ['another state’s county', 'ga', { locations: ['001097'] }, ['error:locations']],
  ['the whole nation', 'ga', { locations: ['000000'] }, ['error:locations']],
  ['a ninth of a state', 'ga', { locations: ['113000'] }, ['error:locations']],
  ['Columbus as a city', 'ga', { locations: ['013510'] }, ['error:locations']],
  ['a county by name', 'ga', { locations: ['Fulton'] }, ['error:locations']],
  ['a county and its state', 'ga', { locations: ['013000', '013051'] }, ['warning:locations']],
  ['a ninth and its county', 'al', { locations: ['001097', '201097'] }, ['warning:locations']],
  [
    'a polygon that crosses itself',
    'ga',
    {
      shapes: [
        {
          kind: 'polygon',
          corners: [
            [32, -81],
            [33, -82],
            [32, -82],
            [33, -81],
          ],
        },
      ],
    },
    ['error:shapes'],
  ],
  ['no station id', 'ga', { stationId: undefined }, ['error:stationId']],
  ['a long station id', 'ga', { stationId: 'GEMAHSAGA' }, ['error:stationId']],
  ['a reserved sign in the id', 'ga', { stationId: 'GE+MA' }, ['error:stationId']],
  ['an id that the plan overrides', 'nc', { stationId: 'OTHER' }, ['warning:stationId']],
  ['neither of two fixed ids', 'oh-se', { authority: 'nws', event: 'TOR' }, ['error:stationId']],
  ['a weather office’s odd id', 'nc', { authority: 'nws', event: 'TOR', stationId: 'RAH' }, ['warning:stationId']],
  ['a coastal code', 'nc', { authority: 'nws', event: 'HUW', stationId: 'KILM/NWS' }, ['warning:locations']],
  [
    'a station that must keep a record',
    'nc',
    { authority: 'lp-station', stationId: 'WMIT', directedBy: 'county-ema' },
    ['warning:directedBy'],
  ],
  ['no period', 'ga', { durationMinutes: 0 }, ['error:durationMinutes']],
  ['75 minutes', 'ga', { durationMinutes: 75 }, ['error:durationMinutes']],
  ['six hours', 'ga', { durationMinutes: 360 }, []],
  ['99 hours 30', 'ga', { durationMinutes: 5970 }, ['warning:durationMinutes']],
  ['100 hours', 'ga', { durationMinutes: 6000 }, ['error:durationMinutes']],
  ['no message', 'ga', { message: undefined }, ['error:message']],
  ['a message of dots', 'oh-se', { message: ' ... ' }, ['error:message']],
  ['a placeholder', 'ga', { message: 'Go to [SHELTER NAME].' }, ['error:message']],
  ['a placeholder in Spanish', 'ga', { spanishMessage: 'Salga de [ÁREA].' }, ['error:spanishMessage']],
  ['an aside in brackets', 'ga', { message: 'Avoid Main Street [northbound].' }, ['warning:message']],
  ['exactly 90 s', 'nc', { voiceSeconds: 90 }, []],
  ['exactly two minutes', 'ga', { voiceSeconds: 120 }, []],
  ['two minutes where it must be under', 'oh-se', { voiceSeconds: 120 }, ['error:message']],
  ['a long text, unmeasured', 'nc', { message: 'Stay inside your home. '.repeat(70) }, ['error:message']],
  ['a real alert that says it is no drill', 'ga', { message: 'Leave now. This is not a drill.' }, []],
  ['a real alert that says it is a test', 'ga', { message: 'This is only a test.' }, ['warning:message']],
  ['no criteria', 'ga', LEVIS_CALL, ['error:attested']],
  ['all criteria', 'ga', { ...LEVIS_CALL, attested: CRITERIA }, []],
  [
    'a request short of criteria',
    'ga',
    { ...LEVIS_CALL, authority: 'local-law' },
    ['warning:authority', 'warning:attested'],
  ],
  ['a claim to correct, without criteria', 'ga', { ...LEVIS_CALL, ...follows('correction') }, ['error:attested']],
  ['an update without criteria', 'ga', { ...LEVIS_CALL, ...follows('update') }, ['error:attested']],
  [
    'an all-clear that is never sent',
    'nc',
    { authority: 'nccmp', stationId: 'CMP', event: 'CAE', ...follows('all-clear') },
    ['error:event'],
  ],
  [
    'a correction of that code',
    'nc',
    { authority: 'nccmp', stationId: 'CMP', event: 'CAE', ...follows('correction') },
    [],
  ],
  ['any other all-clear', 'nc', follows('all-clear'), []],
])('%s', (_, plan, changes, faults) => {
  test(faults.join(', ') || 'is clean', () => {
    expect(faultsOf(checked(plan, changes))).toEqual(faults);
  });
});

test('a draft is not judged by another plan', () => {
  expect(faultsOf(check(bundled('nc'), draftFor('ga'), { now: NOW }))).toEqual(['error:plan']);
});

test('a retired county names its successors', () => {
  expect(checked('ak', { locations: ['002261'] }).findings[0]!.message).toMatch(/retired.*Chugach.*Copper River/);
});

test('a county with its own NUW authority asks the state for a wider area', () => {
  const burke = { authority: 'county-ema', county: '13033', event: 'NUW', locations: ['013033', '013245'] };
  expect(checked('ga', burke)).toMatchObject({ verdict: 'request', via: ['gema'], headers: [] });
});

describe('rehearsals never claim to be real', () => {
  test.each([
    'This is not a drill.',
    'THIS IS NOT A DRILL',
    'this is\nnot  a test',
    'This isn’t an exercise!',
    'This is no drill.',
    'This is a real emergency.',
    'This is an actual emergency.',
    'Esto no es un simulacro.',
  ])('%j', (message) => {
    expect(faultsOf(checked('ga', { message, mode: 'practice' }))).toEqual(['error:message']);
    expect(faultsOf(checked('ga', { message, event: 'RMT' }))).toContain('error:message');
    expect(faultsOf(checked('oh-se', { message, event: 'DMO' }))).toContain('error:message');
  });

  test.each(['Do not drill near the main.', 'Do not test the water yourself.'])('%j is only advice', (message) => {
    expect(faultsOf(checked('ga', { message, mode: 'practice' }))).toEqual([]);
  });
});

describe('tests', () => {
  const OHIO_STATE = { authority: 'ohio-ema', locations: ['039000'] };
  const STATION = { authority: 'lp-station', stationId: 'WOUB-FM' };
  const ALASKA_NWS = { authority: 'nws', stationId: 'PAFG/NWS', locations: ['002090'] };

  test.each([
    ['ga', '2027-02-17T22:45:00-05:00', {}, true],
    ['ga', '2027-02-17T23:16:00-05:00', {}, false],
    ['ga', '2027-04-21T00:45:00-04:00', {}, true],
    ['ga', '2027-04-22T00:45:00-04:00', {}, false],
    ['ga', '2027-09-15T15:45:00-04:00', {}, true],
    ['al', '2027-01-02T12:00:00-06:00', {}, false],
    ['al', '2027-01-03T12:00:00-06:00', {}, true],
    ['al', '2027-01-09T16:30:00-06:00', {}, true],
    ['al', '2027-01-09T17:30:00-06:00', {}, false],
    ['al', '2027-01-10T12:00:00-06:00', {}, false],
    ['al', '2027-08-01T03:00:00-05:00', {}, true],
    ['al', '2027-02-13T23:00:00-06:00', {}, true],
    ['nc', '2027-07-20T20:15:00-04:00', {}, true],
    ['nc', '2027-07-20T08:29:00-04:00', {}, false],
    ['nc', '2027-06-20T20:15:00-04:00', {}, false],
    ['nc', '2027-12-31T23:30:00-05:00', {}, true],
    ['ak', '2027-01-05T19:00:00-09:00', {}, true],
    ['ak', '2027-06-08T21:00:00-08:00', {}, true],
    ['ak', '2027-06-08T20:00:00-08:00', {}, false],
    ['oh-se', '2027-01-20T10:00:00-05:00', { locations: ['039009', '039115'] }, true],
    ['oh-se', '2027-11-10T10:00:00-05:00', {}, false],
    ['oh-se', '2027-11-10T10:00:00-05:00', STATION, true],
    ['oh-se', '2027-03-17T09:50:00-04:00', OHIO_STATE, true],
    ['oh-se', '2027-03-18T09:50:00-04:00', OHIO_STATE, false],
    ['oh-se', '2027-10-05T04:50:00-04:00', OHIO_STATE, true],
  ])('%s RMT at %s %j is on schedule: %s', (plan, issuedAt, changes, onSchedule) => {
    const draft = draftFor(plan, { event: 'RMT', message: undefined, issuedAt, ...changes });
    const result = checked(plan, { ...draft, ...eventDefaults(bundled(plan), draft, 'RMT'), ...changes });
    expect(result.verdict).toBe('allowed');
    expect([...new Set(faultsOf(result))]).toEqual(onSchedule ? [] : ['warning:issuedAt']);
  });

  test.each([
    ['2027-01-13T11:30:00-09:00', {}, []],
    ['2027-01-14T11:30:00-09:00', {}, ['warning:issuedAt']],
    ['2027-01-06T11:30:00-09:00', {}, ['warning:issuedAt']],
    ['2027-01-14T11:30:00-09:00', { authority: 'des', stationId: 'ADES' }, ['warning:locations']],
    ['2027-01-14T11:30:00-09:00', { authority: 'broadcaster', locations: ['002000'] }, ['warning:locations']],
    ['2027-01-14T11:30:00-09:00', { authority: 'broadcaster', message: 'Hello.' }, ['warning:message']],
  ])('Alaska RWT at %s %j', (issuedAt, changes, faults) => {
    const weekly = { ...ALASKA_NWS, event: 'RWT', durationMinutes: 15, message: undefined, issuedAt };
    expect(faultsOf(checked('ak', { ...weekly, ...changes }))).toEqual(faults);
  });
});

describe('with an alert in force', () => {
  const earlier = (plan, changes = {}) =>
    accountFor(
      [
        {
          id: EARLIER,
          state: { status: 'published' },
          draft: draftFor(plan, changes),
          headers: checked(plan, changes).headers,
          expiresAt: '2027-05-11T17:20:00Z',
        },
      ],
      () => bundled(plan).geography,
      NOW,
    )[0];
  const at = (time, changes = {}, inForce = [earlier('ga')]) =>
    checked('ga', changes, { now: new Date(`2027-05-11T${time}Z`), inForce });

  test('a repeat warns until the first expires', () => {
    expect(faultsOf(at('16:40:00'))).toEqual(['warning:event']);
    expect(faultsOf(at('16:40:00', { locations: ['013000'] }))).toEqual(['warning:event']);
    expect(faultsOf(at('17:20:00'))).toEqual([]);
  });

  test('another place, code or mode is no repeat', () => {
    for (const changes of [{ locations: ['013121'] }, { event: 'CDW' }, { mode: 'practice' }]) {
      expect(faultsOf(at('16:20:30', changes))).toEqual([]);
    }
  });

  test('an identical header waits for the next minute, whoever sent it', () => {
    expect(at('16:20:30', { stationId: 'OTHER' })).toMatchObject({
      verdict: 'allowed',
      notBefore: '2027-05-11T16:21:00.000Z',
    });
    expect(at('16:21:00').notBefore).toBeUndefined();
  });

  test('a correction draws no repeat warning, but still needs a header that decoders will take', () => {
    expect(faultsOf(at('16:25:00', follows('correction')))).toEqual([]);
    expect(at('16:20:30', follows('correction')).notBefore).toBe('2027-05-11T16:21:00.000Z');
  });

  test('only a retraction that is judged ready attests no criteria', () => {
    const judged = (kind) =>
      checked('ga', { ...LEVIS_CALL, ...follows(kind) }, { followUp: { ready: true, findings: [] } });
    expect([faultsOf(judged('correction')), faultsOf(judged('repeat'))]).toEqual([[], ['error:attested']]);
  });
});

describe('any draft', () => {
  /** Mostly drafts that the plan allows, so that the properties have headers to look at. */
  const plausible = fc.constantFrom(...bundledPlans()).chain((plan) =>
    fc.constantFrom(...plan.authorities).chain(({ id }) => {
      const base = { plan: plan.id, authority: id, county: homeCounties(plan, id)?.[0] };
      const sender = { ...base, stationId: fixedStationIds(plan, base)[0] ?? 'ANYID' };
      return fc
        .record({
          event: fc.constantFrom(
            ...eventChoices(plan, sender)
              .slice(0, 8)
              .map(({ code }) => code),
            'RMT',
            'RWT',
            'EAN',
          ),
          locations: fc.shuffledSubarray(reach(plan, sender).counties, { minLength: 1 }),
          durationMinutes: fc.constantFrom(15, 30, 120),
          directedBy: fc.option(fc.constantFrom(...plan.authorities.map((each) => each.id)), { nil: undefined }),
        })
        .map((changes) => draftFor(plan.id, { ...sender, ...changes, attested: CRITERIA }));
    }),
  );

  const anything = fc
    .tuple(
      plausible,
      fc.record(
        {
          event: fc.oneof(fc.string({ maxLength: 12 }), fc.constantFrom(...EVENT_CODES.map(({ code }) => code))),
          county: fc.stringMatching(/^\d{0,6}$/),
          stationId: fc.string({ unit: 'binary', maxLength: 10 }),
          locations: fc.array(fc.stringMatching(/^\d{0,7}$/)),
          durationMinutes: fc.double({ noNaN: true, noDefaultInfinity: true }),
          message: fc.string({ unit: 'binary' }),
          issuedAt: fc
            .date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
            .map((time) => time.toISOString()),
        },
        { requiredKeys: [] },
      ),
    )
    .map(([draft, noise]) => draftSchema.parse({ ...draft, ...noise }));

  test('in practice yields no header but DMO, and the verdict that it would have live', () => {
    let headers = 0;
    fc.assert(
      fc.property(fc.oneof(plausible, anything), (draft) => {
        const plan = bundled(draft.plan);
        const practice = { ...draft, mode: 'practice' as const };
        const result = check(plan, practice, { now: NOW });
        headers += result.headers.length;
        expect(result.headers.filter((header) => splitHeader(header)!.event !== 'DMO')).toEqual([]);
        expect(headerFields(plan, practice, NOW).event).toBe('DMO');
        expect(result.verdict).toBe(check(plan, draft, { now: NOW }).verdict);
      }),
      { numRuns: 500 },
    );
    expect(headers).toBeGreaterThan(100);
  });

  test('gets a verdict that agrees with its findings, each of which cites a source', () => {
    fc.assert(
      fc.property(anything, (draft) => {
        const { verdict, headers, findings } = check(bundled(draft.plan), draft, { now: NOW });
        expect(verdict === 'refused').toBe(findings.some(({ level }) => level === 'error'));
        expect(headers.length > 0).toBe(verdict === 'allowed');
        for (const finding of findings) expect(findingSchema.parse(finding).source).toMatch(/plan, .|^47 CFR/);
      }),
      { numRuns: 500 },
    );
  });
});

test('a message that a TV crawl would cut, after its counties, warns', () => {
  const long = { message: 'Stay in. '.repeat(150), voiceSeconds: 80 };
  const warnings = (locations) => checked('ga', { ...long, locations }).findings.map(({ message }) => message);
  expect(warnings(counties('ga').slice(0, 2))).toEqual([]);
  expect(warnings(counties('ga').slice(0, 31))).toEqual([expect.stringContaining('too long for a TV crawl')]);
});

test('a station id goes out in capitals, and a blank may begin with a number', () => {
  expect(checked('ga', { stationId: 'gema' }).headers[0]).toContain('-GEMA    -');
  expect(checked('ga', { message: 'Call [911 OR NUMBER].' }).verdict).toBe('refused');
});
