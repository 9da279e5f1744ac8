import { expect, test } from 'vitest';
import { check } from '@shared/plans/check';
import { bundled, NOW } from '@shared/plans/testing/plans';
import { importCap } from './import-cap';
import { asPhonesWillGet, readBack } from './read-back';
import { edited, pair, read } from './testing/samples';
import { writeCap } from './write-cap';

const plan = bundled('oh-se');
const draft = {
  ...{ mode: 'live', plan: 'oh-se', authority: 'county-ema', county: '39009', event: 'CEM', attested: [] },
  ...{ locations: ['039009'], durationMinutes: 60, message: 'Stay indoors.', channels: ['eas', 'phones'] },
  shapes: [
    {
      kind: 'polygon',
      corners: [
        [39.33, -82.1],
        [39.36, -82.05],
        [39.31, -82.04],
      ],
    },
    { kind: 'circle', centre: [39.45, -82.23], radiusKm: 2 },
  ],
  phone: { short: 'EMA: don’t go out.', long: 'Stay <indoors> & shut windows.', spanishShort: 'Quédese adentro.' },
};

function capOf(channels) {
  const { headers } = channels.includes('eas') ? check(plan, draft, { now: NOW }) : { headers: [] };
  const release = {
    id: 'a',
    agency: { id: 'b', name: 'EMA' },
    issuedAt: NOW.toISOString(),
    text: draft.message,
    headers,
  };
  return writeCap({ ...release, draft: { ...draft, channels } }, { geography: plan.geography, channels })[0].xml;
}

test.each(['live', 'practice'])('in %s, the shapes and words read back as they are sent', (mode) => {
  const given = { ...draft, mode };
  expect(asPhonesWillGet(plan, given, check(plan, given, { now: NOW }), NOW).value).toMatchObject({
    shapes: draft.shapes,
    locations: draft.locations,
    phone: { ...draft.phone, short: "EMA: don't go out." },
  });
});

test('a message that has lost a polygon does not read back', () => {
  const lost = capOf(['phones']).replace(/<polygon>.*<\/polygon>/, '');
  expect(readBack(lost, draft).reason).toMatch(/holds 1 sound shape, and the draft has 2/);
});

test.each([[['phones']], [['eas', 'phones']], [['weather-radio']], [['eas', 'phones', 'weather-radio']]])(
  'a CAP file for %j opens with those channels',
  (channels) => {
    const { fields, leftOut } = importCap(read(capOf(channels)).alert, NOW).value;
    expect(fields.channels).toEqual(channels);
    expect(fields.phone?.spanishShort).toBe(channels.includes('phones') ? 'Quédese adentro.' : undefined);
    expect(leftOut.map(({ name }) => name).join()).not.toMatch(/CMAM|BLOCKCHANNEL|WEAHandling/);
  },
);

test('a file whose only words are for phones has the long text as its message, with a caution', () => {
  const texts =
    pair('parameter', 'CMAMtext', 'Leave now.') + pair('parameter', 'CMAMlongtext', 'Leave now, going south.');
  const alert = edited(/<description>[^]*<\/instruction>/, `<headline>Fire</headline>${texts}`);
  const { fields, cautions } = importCap(alert, new Date(0)).value;
  expect([fields.message, fields.channels]).toEqual(['Leave now, going south.', ['eas', 'phones']]);
  expect(cautions).toEqual([expect.stringContaining('phone text')]);
});
