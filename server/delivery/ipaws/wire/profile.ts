import { CHANNELS, type Channel } from '@shared/alert/channel';
import { permissionsSchema, type Permissions } from '@shared/alert/permissions';
import { fail, succeed, type Result } from '@shared/result';
import type { Pair, Parameter } from './answer';
import { WIRE_CHANNELS } from './verdicts';

/** What stands beside a code that holds on every channel. */
const EVERY_CHANNEL = ['ALL', 'SAME'];
const CHANNEL_LABELS = [...EVERY_CHANNEL, 'EAS', 'CMAS', 'NWEM', 'PUBLIC', 'CAPEXCH'];

/** The older answer has a flag for each of these channels. */
const FLAGS: Partial<Record<Channel, string>> = { eas: 'easAuthorized', phones: 'cmasAlertAuthorized' };

const NOT_UNDERSTOOD = fail('Its list of what the account may send was not understood. Enter that by hand.');

/** Each with its channel as `name`. Nothing if any is not a code beside a channel, for a guess might forbid or permit wrongly. */
function readCodes(parameters: readonly Parameter[], list: RegExp, code: RegExp): Pair[] | undefined {
  const pairs = parameters
    .filter(({ name }) => list.test(name))
    .flatMap(({ items }) => items)
    .map(({ name, value }) =>
      code.test(value) && CHANNEL_LABELS.includes(name) ? { name, value } : { name: value, value: name },
    );
  return pairs.every(({ name, value }) => CHANNEL_LABELS.includes(name) && code.test(value)) ? pairs : undefined;
}

/** The answer to getCOGProfile. FEMA's own description of it was not obtained, so this follows what clients have shown. */
export function readProfile(parameters: readonly Parameter[]): Result<Permissions> {
  const flag = (name: string | undefined): string | undefined => parameters.find((each) => each.name === name)?.value;
  if (flag('cogEnabled') === 'N') return fail('It says that this COG is not enabled. Ask FEMA’s IPAWS office.');
  const events = readCodes(parameters, /^eventCodes?$/i, /^[A-Z]{3}$/);
  const locations = readCodes(parameters, /^geoCodes?$/i, /^\d{6}$/);
  if (!events || !locations) return NOT_UNDERSTOOD;

  const permissions: Permissions = {};
  for (const channel of CHANNELS) {
    const labels = [...EVERY_CHANNEL, WIRE_CHANNELS[channel].name];
    const held = (pairs: Pair[], all: string): string[] | 'all' =>
      flag(all) === 'Y'
        ? 'all'
        : [...new Set(pairs.flatMap(({ name, value }) => (labels.includes(name) ? value : [])))];
    const permitted = { events: held(events, 'allEventCode'), locations: held(locations, 'allGeoCode') };
    if (flag(FLAGS[channel]) !== 'N' && permitted.events.length > 0 && permitted.locations.length > 0) {
      permissions[channel] = permitted;
    }
  }
  const usable = Object.keys(permissions).length > 0 && permissionsSchema.safeParse(permissions).success;
  return usable ? succeed(permissions) : NOT_UNDERSTOOD;
}
