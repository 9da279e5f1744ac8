import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundledPlans } from '@shared/plans/bundled';
import { messageText } from '@shared/plans/message';
import { headerFields } from '@shared/plans/signal';
import { EVENT_CODES } from '@shared/same/event-codes';
import { buildHeaders, withoutStationId } from '@shared/same/header';
import { VALID_PERIODS_MINUTES } from '@shared/same/period';
import { importCap } from './import-cap';
import { allOf, textOf, valuesOf } from './read-cap';
import { read } from './testing/samples';
import { translate } from './translate';
import { capIds, writeCancel, writeCap } from './write-cap';

const plans = new Map(bundledPlans().map((plan) => [plan.id, plan]));
const georgia = plans.get('ga');
const DRAFT = {
  mode: 'live',
  authority: 'gema',
  stationId: 'GEMA',
  event: 'CEM',
  locations: ['013121'],
  durationMinutes: 60,
  message: 'Stay inside.',
};

function issue(plan, changes = {}, issuedAt = new Date('2027-01-12T15:30:00Z'), id = 'first') {
  const draft = { ...DRAFT, ...changes };
  const headers = buildHeaders({ ...headerFields(plan, draft, issuedAt), stationId: 'TEST' });
  return {
    id,
    agency: { id: 'agency', name: 'A&B <EMA>' },
    draft,
    headers,
    issuedAt: issuedAt.toISOString(),
    text: messageText(plan, draft),
  };
}

const written = (release, more = {}) =>
  writeCap(release, { geography: georgia.geography, ...more }).map(({ xml }) => read(xml).alert);

test('draft to CAP to header gives the header and the text that went on air', () => {
  const drafts = fc.constantFrom(...plans.keys()).chain((id) => {
    const plan = plans.get(id);
    const location = fc
      .tuple(fc.nat(9), fc.constantFrom(...plan.geography.counties))
      .map(([part, { fips }]) => part + fips);
    const draft = fc.record({
      authority: fc.constantFrom(...plan.authorities.map(({ id }) => id)),
      event: fc.constantFrom(...EVENT_CODES.map(({ code }) => code)),
      locations: fc.uniqueArray(location, { minLength: 1, maxLength: 70, size: 'max' }),
      durationMinutes: fc.constantFrom(...VALID_PERIODS_MINUTES),
      message: fc
        .string({ unit: fc.constantFrom('Go', ' ', '\n', '&amp;', '<b>', ']]>', '"', 'ñ', '🌊'), maxLength: 40 })
        .map((text) => `Note ${text}`),
    });
    return fc.tuple(fc.constant(id), draft);
  });
  const times = fc.date({ min: new Date('2024-01-01'), max: new Date('2040-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(drafts, times, ([id, draft], issuedAt) => {
      const plan = plans.get(id);
      const release = issue(plan, draft, issuedAt);
      const aired = written(release, { geography: plan.geography }).map(translate);
      expect(aired.map(({ header }) => withoutStationId(header))).toEqual(release.headers.map(withoutStationId));
      for (const { text } of aired) expect(text.replace(/^.*? until [^.]*\. ?/, '')).toBe(release.text);
    }),
  );
});

test('characters that XML cannot carry do not spoil the alert', () => {
  expect(translate(written(issue(georgia, { message: 'Go\x08now\uD800.' }))[0]).text).toMatch(/Go now \./);
});

test('phones and weather radio are blocked, and only English links the voice', () => {
  const [alert] = written(issue(georgia, { spanishMessage: 'Quédese adentro.' }), {
    audioUri: 'https://example.org/a.mp3',
  });
  expect(
    allOf(alert, 'info').map((info) => [
      textOf(info, 'language'),
      valuesOf(info, 'parameter', 'BLOCKCHANNEL'),
      allOf(info, 'resource').length,
    ]),
  ).toEqual([
    ['en-US', ['CMAS', 'NWEM'], 1],
    ['es-US', ['CMAS', 'NWEM'], 0],
  ]);
});

test('our own CAP imports as the draft that it came from', () => {
  const polygon = {
    kind: 'polygon',
    corners: [
      [33.7, -84.4],
      [33.8, -84.4],
      [33.8, -84.3],
    ],
  };
  const circle = { kind: 'circle', centre: [33.7, -84.4], radiusKm: 16.09344 };
  const fields = {
    event: 'EVI',
    locations: ['213121', '013089'],
    durationMinutes: 90,
    message: 'Leave.',
    spanishMessage: 'Salga.',
  };
  const { value } = importCap(written(issue(georgia, { ...fields, shapes: [circle, polygon] }))[0], new Date(0));
  expect(value.fields).toEqual({ ...fields, shapes: [polygon, circle] });
  expect(value.cautions).toEqual([]);
});

test('an update and a cancel reference every part of what they replace', () => {
  const first = issue(georgia, { locations: georgia.geography.counties.slice(0, 32).map(({ fips }) => `0${fips}`) });
  const references = [1, 2].map((part) => `agency@eas-studio,first-${part},2027-01-12T15:30:00-00:00`).join(' ');
  const [update] = written(issue(georgia, {}, new Date(), 'second'), { references: capIds(first) });
  const cancel = read(writeCancel(first, new Date()).xml).alert;
  expect([update, cancel].map((alert) => [textOf(alert, 'msgType'), textOf(alert, 'references')])).toEqual([
    ['Update', references],
    ['Cancel', references],
  ]);
});

test('practice is an Exercise, which airs nothing', () => {
  expect(translate(written(issue(georgia, { mode: 'practice' }))[0]).reason).toMatch(/Exercise/);
});
