import type { Channel } from '@shared/alert/channel';
import { channelsToSend, type Check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { listAny } from '@shared/text/words';
import { Refusal } from '@server/http/refusal';

/** The channels to send to. Where stations must be requested, the others go only if that is `asking` too. */
export function requireAllowed(plan: Plan, result: Check, asking: boolean): Channel[] {
  const { verdict, via, findings } = result;
  const channels = channelsToSend(result);
  if (verdict === 'allowed' || (asking && channels.length > 0)) return channels;
  const takers = plan.authorities.filter(({ id }) => via.includes(id)).map(({ name }) => name);
  const errors = findings
    .filter(({ level }) => level === 'error')
    .map(({ message, source }) => `${message} (${source})`);
  const reason =
    verdict === 'request' ? `The plan has this agency ask ${listAny(takers)} to send it.` : errors.join(' ');
  throw new Refusal(422, reason, { code: verdict, findings });
}
