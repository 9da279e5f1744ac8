import { describe, expect, test } from 'vitest';
import { EVENT_CODES } from '@shared/same/event-codes';
import { bundled, checked, faultsOf } from './testing/plans';

/*
 * Every expectation here is written from the plans' text. None is computed from the plan files.
 * A row gives what one agency may do. Any other listed code is a fault of its authority, and any unlisted one of the event.
 */
const OHIO_CIVIL = 'CAE CDW CEM EQW EVI FRW HMW LEW TOE NUW RHW SPW NMN';
const OHIO_WEATHER = 'FFW TOR BZW FFA FFS FLW FLA FLS HWW HWA SVR SVA SVS SMW SPS TOA WSW WSA';
const OHIO = `${OHIO_CIVIL} ${OHIO_WEATHER} DMO RMT RWT`;
const OHIO_NOTIFIER = { county: '39115', sends: `${OHIO_CIVIL} DMO RMT RWT`, warned: OHIO_WEATHER };

const OHIO_2018_CIVIL = `${OHIO_CIVIL} ADR BLU DMO`;
const OHIO_2018_WEATHER = `${OHIO_WEATHER} EWW`;

const GEORGIA_WEATHER = 'TOR FFW FLW WSW EWW HUW SSA SSW TSW TSA SVR HWW BZW';

const CAROLINA_CIVIL = 'ADR CEM EVI HMW NUW DMO SPW TOE';
const CAROLINA_WEATHER = 'BZW CFW FFW FFA FLW FLA HWW HLS HUW HUA SVR SVA TOR TOA TSW WSW';
const CAROLINA_OFFICER = { sends: `${CAROLINA_CIVIL} RMT RWT`, warned: 'CAE' };

const ALABAMA_CIVIL_WARNINGS = 'AVW EQW FRW HMW LEW NUW DMO RHW SPW VOW';
const ALABAMA_CIVIL_OTHERS = 'ADR AVA CEM EVI LAE NMN TOE';
const ALABAMA_CIVIL = `${ALABAMA_CIVIL_WARNINGS} ${ALABAMA_CIVIL_OTHERS}`;
const ALABAMA_WEATHER_WARNINGS = 'BZW CFW DSW FFW FLW HWW HUW SVR SMW TOR TRW TSW WSW';
const ALABAMA_WEATHER_OTHERS = 'CFA FFA FLA FLS HWA HUA HLS SVA SPS TOA TRA TSA WSA';
const ALABAMA_UNSAID = 'ADR CEM EVI LAE NMN TOE FLS HLS SPS';
const ALABAMA_WEATHER = `${ALABAMA_WEATHER_WARNINGS} ${ALABAMA_WEATHER_OTHERS} SVS`;

const FCC_CIVIL = 'ADR AVA AVW BLU CAE CDW CEM DMO EQW EVI FRW HMW LAE LEW MEP NMN NUW RHW SPW TOE VOW';
const FCC_WEATHER = `${ALABAMA_WEATHER} EWW FFS SSA SSW`;

const MATRIX = {
  'oh-se': {
    listed: OHIO,
    rows: [
      { authority: 'county-ema', ...OHIO_NOTIFIER },
      { authority: 'county-sheriff', ...OHIO_NOTIFIER },
      { authority: 'ohio-ema', ...OHIO_NOTIFIER },
      { authority: 'nws', stationId: 'NWS/KPBZ', sends: OHIO_WEATHER },
      { authority: 'lp-station', sends: 'RMT RWT DMO' },
      { authority: 'lp-station', directedBy: 'county-sheriff', ...OHIO_NOTIFIER },
      { authority: 'lp-station', directedBy: 'nws', sends: `${OHIO_WEATHER} RMT RWT DMO` },
      { authority: 'lp-station', directedBy: 'local-official', sends: 'RMT RWT DMO' },
      { authority: 'local-official', county: '39115', via: { 'county-ema county-sheriff': OHIO } },
      { authority: 'broadcaster', sends: 'RWT' },
      { authority: 'broadcaster', directedBy: 'county-ema', sends: 'RWT' },
    ],
  },
  oh: {
    listed: `${OHIO_2018_CIVIL} ${OHIO_2018_WEATHER} RMT RWT`,
    rows: [
      { authority: 'county-ema', county: '39153', sends: OHIO_2018_CIVIL },
      { authority: 'county-sheriff', county: '39151', sends: OHIO_2018_CIVIL },
      { authority: 'county-sheriff', county: '39099', via: { 'ohio-ema': OHIO_2018_CIVIL } },
      { authority: 'ohio-ema', sends: `${OHIO_2018_CIVIL} RMT` },
      { authority: 'governor', sends: OHIO_2018_CIVIL },
      { authority: 'oshp', sends: OHIO_2018_CIVIL },
      { authority: 'nws', sends: OHIO_2018_WEATHER },
      {
        authority: 'other-agency',
        county: '39151',
        via: { 'county-ema county-sheriff ohio-ema oshp governor': OHIO_2018_CIVIL, nws: OHIO_2018_WEATHER },
      },
      { authority: 'lp-station', sends: 'RWT' },
      { authority: 'lp-station', directedBy: 'county-ema', sends: `${OHIO_2018_CIVIL} RWT` },
      { authority: 'lp-station', directedBy: 'nws', sends: `${OHIO_2018_WEATHER} RWT` },
      { authority: 'broadcaster', sends: 'RWT' },
    ],
  },
  ga: {
    listed: `CDW CEM NUW RHW CAE RMT RWT ${GEORGIA_WEATHER}`,
    rows: [
      { authority: 'gema', sends: 'CDW CEM NUW RHW RMT' },
      { authority: 'gbi', sends: 'CAE' },
      { authority: 'nws', sends: GEORGIA_WEATHER },
      { authority: 'governor', warned: 'CDW CEM NUW RHW RMT' },
      { authority: 'county-ema', county: '13051', via: { gema: 'CDW CEM NUW RHW' } },
      { authority: 'county-ema', county: '13099', via: { gema: 'CDW CEM NUW RHW' } },
      { authority: 'county-ema', county: '13033', locations: ['013033'], sends: 'NUW', via: { gema: 'CDW CEM RHW' } },
      { authority: 'local-law', county: '13051', via: { gbi: 'CAE' } },
      { authority: 'broadcaster', sends: 'RWT' },
    ],
  },
  nc: {
    listed: `${CAROLINA_CIVIL} ${CAROLINA_WEATHER} CAE RMT RWT`,
    rows: [
      { authority: 'ncem', sends: `${CAROLINA_CIVIL} RMT RWT`, warned: `CAE ${CAROLINA_WEATHER}` },
      { authority: 'ncshp', sends: 'CAE RMT RWT', warned: `${CAROLINA_CIVIL} ${CAROLINA_WEATHER}` },
      { authority: 'nccmp', sends: 'CAE', warned: `${CAROLINA_CIVIL} ${CAROLINA_WEATHER}` },
      { authority: 'nws', sends: `${CAROLINA_WEATHER} RMT RWT`, warned: `${CAROLINA_CIVIL} CAE` },
      { authority: 'nws', directedBy: 'ncem', sends: `${CAROLINA_WEATHER} ${CAROLINA_CIVIL} CAE RMT RWT` },
      { authority: 'governor', ...CAROLINA_OFFICER },
      { authority: 'public-safety-secretary', ...CAROLINA_OFFICER },
      { authority: 'secc', ...CAROLINA_OFFICER },
      { authority: 'lp-station', sends: 'RMT RWT', warned: CAROLINA_WEATHER },
      { authority: 'lp-station', directedBy: 'county-ema', sends: 'CEM RMT RWT', warned: CAROLINA_WEATHER },
      { authority: 'lp-station', directedBy: 'ncem', sends: `${CAROLINA_CIVIL} ${CAROLINA_WEATHER} CAE RMT RWT` },
      {
        authority: 'county-ema',
        county: '37021',
        via: { 'ncem nws lp-station': 'CEM', 'ncem nws': `ADR EVI HMW NUW DMO SPW TOE ${CAROLINA_WEATHER}` },
      },
      { authority: 'local-law', county: '37021', via: { nccmp: 'CAE' } },
      { authority: 'broadcaster', sends: 'RWT', warned: CAROLINA_WEATHER },
    ],
  },
  al: {
    listed: `${ALABAMA_CIVIL} ${ALABAMA_WEATHER} CAE RMT RWT`,
    rows: [
      { authority: 'aema', sends: `${ALABAMA_CIVIL} CAE RMT` },
      { authority: 'governor', sends: `${ALABAMA_CIVIL} CAE` },
      { authority: 'alea', sends: 'CAE' },
      { authority: 'nws', sends: ALABAMA_WEATHER },
      { authority: 'nws', directedBy: 'aema', sends: `${ALABAMA_WEATHER} ${ALABAMA_CIVIL} CAE` },
      {
        authority: 'county-ema',
        county: '01097',
        via: {
          'aema broadcaster': 'NUW RHW',
          aema: `AVW EQW FRW HMW LEW DMO SPW VOW ${ALABAMA_CIVIL_OTHERS}`,
          alea: 'CAE',
          broadcaster: ALABAMA_WEATHER_WARNINGS,
        },
      },
      { authority: 'local-law', county: '01097', via: { aema: ALABAMA_CIVIL, alea: 'CAE' } },
      { authority: 'broadcaster', sends: 'RWT SVS', warned: ALABAMA_UNSAID },
      { authority: 'broadcaster', directedBy: 'nws', sends: `${ALABAMA_WEATHER} RWT`, warned: ALABAMA_UNSAID },
      { authority: 'broadcaster', directedBy: 'alea', sends: 'CAE RWT SVS', warned: ALABAMA_UNSAID },
      {
        authority: 'broadcaster',
        directedBy: 'county-ema',
        sends: `${ALABAMA_CIVIL} ${ALABAMA_WEATHER_WARNINGS} RWT SVS`,
        warned: ALABAMA_UNSAID,
      },
    ],
  },
  ak: {
    listed: `${FCC_CIVIL} ${FCC_WEATHER} RMT RWT`,
    rows: [
      { authority: 'des', sends: `${FCC_CIVIL} RMT RWT`, warned: FCC_WEATHER },
      { authority: 'nws', sends: `${FCC_WEATHER} RWT`, warned: FCC_CIVIL },
      { authority: 'nws', directedBy: 'des', sends: `${FCC_WEATHER} ${FCC_CIVIL} RWT` },
      { authority: 'other-agency' },
      { authority: 'local-agency', county: '02090' },
      { authority: 'broadcaster', sends: 'RWT' },
    ],
  },
};

const TEST_MINUTES = { nc: { RMT: 120, RWT: 120 }, al: { RMT: 30, RWT: 30 }, ak: { RMT: 30, RWT: 15 } };
const ATTESTED = ['abduction', 'imminent-danger', 'description', 'age-17-or-younger', 'ncic-entered'];

const has = (codes = '', code) => codes.split(' ').includes(code);

function expected(listed, { sends, warned, via = {} }, code) {
  if (!has(listed, code)) return 'refused error:event';
  if (has(sends, code)) return 'allowed';
  if (has(warned, code)) return 'allowed with a warning';
  const takers = Object.keys(via).find((key) => has(via[key], code));
  return takers ? `request ${takers}` : 'refused error:authority';
}

function outcome(result) {
  const faults = faultsOf(result);
  if (result.verdict === 'request') return `request ${result.via.join(' ')}`;
  if (result.verdict === 'refused') return `refused ${faults.filter((fault) => fault.startsWith('error')).join(' ')}`;
  return faults.includes('warning:authority') ? 'allowed with a warning' : 'allowed';
}

describe.each(Object.entries(MATRIX))('%s', (plan, { listed, rows }) => {
  test('has a row for every authority', () => {
    expect(new Set(rows.map((row) => row.authority))).toEqual(new Set(bundled(plan).authorities.map(({ id }) => id)));
  });

  test.each(rows)('$authority of $county, directed by $directedBy', ({ sends, warned, via, ...sender }) => {
    const byCode = (judge) => Object.fromEntries(EVENT_CODES.map(({ code }) => [code, judge(code)]));
    const actual = (event) => {
      const durationMinutes = TEST_MINUTES[plan]?.[event] ?? 60;
      const base = { county: undefined, stationId: 'ANYID', attested: ATTESTED };
      return outcome(checked(plan, { ...base, ...sender, event, durationMinutes }));
    };
    expect(byCode(actual)).toEqual(byCode((code) => expected(listed, { sends, warned, via }, code)));
  });
});
