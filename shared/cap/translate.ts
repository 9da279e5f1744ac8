import { describeLocation, splitLocation } from '@shared/geography/location';
import { findCounty } from '@shared/geography/state';
import { findState } from '@shared/geography/states';
import { fail, succeed, type Result } from '@shared/result';
import { describeHeader } from '@shared/same/describe-header';
import { formatHeaderParts, joinHeader, MAX_LOCATIONS, ORIGINATORS, type HeaderFields } from '@shared/same/header';
import { alertText, collapse, cutTo } from './alert-text';
import { blocksEas, eventCodes, locationCodes, originatorOf, sentAt, validMinutes, whyWithheld } from './eas-fields';
import { allOf, primaryInfo, textOf, type CapNode } from './read-cap';

/** Each station puts its own call sign here. */
const STATION_ID = 'LLLLLLLL';
const WHOLE_NATION = '000000';
const MAX_NAME_CHARACTERS = 200;
const REQUIRED = ['identifier', 'sender', 'sent', 'status', 'msgType', 'scope'];

export type Translation = { easBlocked: boolean } & (
  { header: string; text: string; reason: null } | { header: null; text: null; reason: string }
);

function headerFields(alert: CapNode, info: CapNode): Result<HeaderFields> {
  const issuedAt = sentAt(alert);
  if (!issuedAt) return fail('Its <sent> is not a time with a zone, such as 2027-01-12T10:30:00-05:00.');
  const durationMinutes = validMinutes(alert, info);
  if (durationMinutes === undefined) return fail('Its <expires> is not a time with a zone that comes after <sent>.');
  const originator = originatorOf(info);
  if (!Object.hasOwn(ORIGINATORS, originator)) return fail(`Its EAS-ORG is "${originator}", not CIV, EAS, PEP or WXR.`);
  const [event, ...otherEvents] = eventCodes(info);
  if (event === undefined) return fail('It has no SAME event code.');
  if (otherEvents.length > 0) return fail('It has more than one SAME event code.');
  if (!/^[A-Z]{3}$/.test(event)) return fail(`Its SAME event code is "${event}", not three capital letters.`);
  const locations = locationCodes(info).slice(0, MAX_LOCATIONS);
  if (locations.length === 0) return fail('Its first area has no SAME location code.');
  const malformed = locations.find((code) => !splitLocation(code));
  if (malformed !== undefined) return fail(`Its SAME location code "${malformed}" is not six digits.`);
  return succeed({ originator, event, locations, durationMinutes, issuedAt, stationId: STATION_ID });
}

function placeName(code: string, withState: boolean): string {
  if (code === WHOLE_NATION) return 'the United States';
  const state = findState(code.slice(1, 3));
  if (!state) return code;
  const name = describeLocation(state, code);
  return withState && findCounty(state, code.slice(1)) ? `${name} (${state.postal})` : name;
}

function ownName(parent: CapNode | undefined, element: string): string {
  return cutTo(collapse(textOf(parent, element) ?? ''), MAX_NAME_CHARACTERS);
}

/** A station would use its own zone. The nearest we know is the county's, or that of most of the state. */
function timeZoneOf(code: string): string {
  const state = findState(code.slice(1, 3));
  const zones = state?.counties.map(({ timeZone }) => timeZone) ?? [];
  const count = (zone: string): number => zones.filter((other) => other === zone).length;
  return (
    (state && findCounty(state, code.slice(1))?.timeZone) ??
    [...new Set(zones)].sort((a, b) => count(b) - count(a))[0] ??
    'UTC'
  );
}

/** What a station's equipment would air for this alert, by the EAS-CAP Industry Group's guide. */
export function translate(alert: CapNode): Translation {
  const info = primaryInfo(alert);
  const easBlocked = blocksEas(info);
  const nothing = (reason: string): Translation => ({ header: null, text: null, reason, easBlocked });

  const missing = REQUIRED.find((name) => textOf(alert, name) === undefined);
  if (missing !== undefined) return nothing(`It has no <${missing}>, which CAP requires.`);
  const withheld = whyWithheld(alert);
  if (withheld !== undefined) return nothing(withheld);
  if (!info) return nothing('It has no <info> block.');
  const fields = headerFields(alert, info);
  if (!fields.ok) return nothing(fields.reason);

  const parts = formatHeaderParts(fields.value);
  const severalStates = new Set(parts.locations.map((code) => code.slice(1, 3))).size > 1;
  const sentence = describeHeader(parts, {
    placeName: (code) => placeName(code, severalStates),
    now: fields.value.issuedAt,
    timeZone: timeZoneOf(parts.locations[0] ?? ''),
    ownNames: { event: ownName(info, 'event'), area: ownName(allOf(info, 'area')[0], 'areaDesc') },
  });
  return { header: joinHeader(parts), text: alertText(sentence, info), reason: null, easBlocked };
}
