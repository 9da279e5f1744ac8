import type { ReactNode } from 'react';
import { Notice } from '@web/components/notice';
import { unopenedReason } from '@web/same-worklet/device';
import { useSession } from '@web/state/session';
import { useEncoderUnopened } from '@web/state/sound/encoder-trial';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { useFeedOnly } from './use-feed-only';

/** In Review: what casts doubt on a live alert's way out, without being sure enough to hold it up. */
export function ChainDoubts(): ReactNode {
  const feedOnly = useFeedOnly();
  const byEncoder = useSession().mode === 'live' && !feedOnly;
  const route = useRoute('encoder');
  const unopened = useEncoderUnopened(byEncoder);
  const returnStatus = useReturnInput(({ status }) => status);
  if (!byEncoder || !route.ok) return null;
  if (unopened) {
    return (
      <Notice tone="failed" title="This alert would probably go nowhere.">
        {unopenedReason(route.value.device)}
      </Notice>
    );
  }
  return (
    (returnStatus === 'off' || returnStatus === 'lost') && (
      <Notice tone="info" title="The way to the encoder is unproved.">
        {returnStatus === 'off' ? 'There is no return input' : 'The return input is lost'}, so watch the encoder itself
        as this plays.
      </Notice>
    )
  );
}
