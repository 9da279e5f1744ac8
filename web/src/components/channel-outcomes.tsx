import { Fragment, type ReactNode } from 'react';
import { channelDetail, channelHeadline, wentWrong, type ChannelOutcome } from '@shared/alert/ipaws-outcome';
import { Badge, type Tone } from './notice';

function toneOf(outcome: ChannelOutcome): Tone {
  if (wentWrong(outcome)) return 'failed';
  return outcome.status === 'accepted' ? 'good' : 'info';
}

/** What IPAWS made of each channel, as the rows of a grid or a stack. */
export function ChannelOutcomes({ outcomes }: { outcomes: readonly ChannelOutcome[] }): ReactNode {
  return outcomes.map((outcome) => (
    <Fragment key={`${outcome.kind} ${outcome.channel}`}>
      <span>
        <Badge tone={toneOf(outcome)}>{channelHeadline(outcome)}</Badge>
      </span>
      {channelDetail(outcome) !== '' && <small>{channelDetail(outcome)}</small>}
    </Fragment>
  ));
}
