import { MAX_TEXT_CHARACTERS } from '@shared/alert/crawl';
import type { Finding } from '@shared/alert/finding';
import { MAX_RADIO_CORNERS } from '@shared/geography/shape';
import { error, SECOND_HAND, warning } from '@shared/plans/cite';
import { MAX_LOCATIONS } from '@shared/same/header';
import { bareWords, counted } from '@shared/text/words';
import type { Case } from './rule';

export function* weatherRadioHasWords({ draft: { message = '' } }: Case): Iterable<Finding> {
  const over = message.trim().length - MAX_TEXT_CHARACTERS;
  if (bareWords(message) === '') {
    yield error('message', 'Write the message that weather radio is to read.', SECOND_HAND);
  } else if (over > 0) {
    const fault = `This is ${counted(over, 'character')} over the 1,800 that weather radio reads. Shorten it.`;
    yield warning('message', fault, SECOND_HAND);
  }
}

export function* weatherRadioTakesArea({ draft }: Case): Iterable<Finding> {
  const shapes = draft.shapes ?? [];
  if (shapes.some(({ kind }) => kind === 'circle')) {
    yield error('shapes', 'Weather radio takes no circle. Draw a polygon, or leave weather radio out.', SECOND_HAND);
  }
  const corners = Math.max(0, ...shapes.map((shape) => (shape.kind === 'polygon' ? shape.corners.length : 0)));
  if (corners > MAX_RADIO_CORNERS) {
    const message = `Weather radio takes a polygon of ${MAX_RADIO_CORNERS} corners, and this has ${corners}. Simplify it, or leave weather radio out.`;
    yield error('shapes', message, SECOND_HAND);
  }
  const locations = new Set(draft.locations).size;
  if (locations > MAX_LOCATIONS) {
    const message = `Weather radio takes ${MAX_LOCATIONS} locations, and this has ${locations}. Choose fewer, or leave weather radio out.`;
    yield error('locations', message, SECOND_HAND);
  }
}
