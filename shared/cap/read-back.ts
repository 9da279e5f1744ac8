import type { Draft } from '@shared/alert/draft';
import { partFor } from '@shared/alert/draft-part';
import type { Shape } from '@shared/geography/shape';
import { channelsToSend, type Check } from '@shared/plans/check';
import { messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { fail, succeed, type Result } from '@shared/result';
import { counted } from '@shared/text/words';
import { readShape } from './cap-shapes';
import { locationCodes } from './eas-fields';
import { phoneWordsIn } from './phone-fields';
import { allOf, primaryInfo, readCap } from './read-cap';
import { writeCap } from './write-cap';

/** What a carrier will find in the message. */
export interface ReadBack extends Pick<Draft, 'phone' | 'locations'> {
  shapes: Shape[];
}

/** Fails where the message has lost any of the draft's shapes, since phones would then be alerted by county. */
export function readBack(xml: string, draft: Pick<Draft, 'event' | 'shapes'>): Result<ReadBack> {
  const file = readCap(new TextEncoder().encode(xml));
  if (!file.ok) return file;
  const { alert } = file.value;
  const info = primaryInfo(alert);
  const phone = phoneWordsIn(alert, draft.event);
  if (!info || !phone) return fail('It has no phone text.');

  const drawn = allOf(info, 'area').flatMap((area) => [...allOf(area, 'polygon'), ...allOf(area, 'circle')]);
  const shapes = drawn.map(readShape).flatMap((shape) => (shape.ok ? [shape.value] : []));
  const wanted = draft.shapes?.length ?? 0;
  if (shapes.length !== wanted) {
    return fail(`It holds ${counted(shapes.length, 'sound shape')}, and the draft has ${wanted}. Draw the area again.`);
  }
  return succeed({ phone, shapes, locations: locationCodes(info) });
}

/** Writes the message for phones as its release will, but for its name and time, and reads it as a stranger would. */
export function asPhonesWillGet(plan: Plan, whole: Draft, result: Check, now: Date): Result<ReadBack> {
  const channels = channelsToSend(result);
  const draft = partFor(whole, channels);
  const release = {
    ...{ id: 'review', agency: { id: 'review', name: 'Review' }, issuedAt: now.toISOString() },
    ...{ draft, headers: result.headers, text: messageText(plan, draft) },
  };
  const messages = writeCap(release, { geography: plan.geography, channels });
  const message = messages.find((each) => each.channels.includes('phones'));
  return message ? readBack(message.xml, draft) : fail('It is not for phones.');
}
