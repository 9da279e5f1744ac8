import type { ReactNode } from 'react';
import { CHANNEL_NAMES, channelsOf, goesTo, type Channel } from '@shared/alert/channel';
import { postedChannels } from '@shared/plans/rules/reach';
import { authorityNames } from '@shared/plans/standing';
import { capitalized, listAny } from '@shared/text/words';
import { Choice } from '@web/components/field';
import { Badge } from '@web/components/notice';
import { channelsOffered, useDraft } from '@web/state/draft';
import styles from './compose.module.css';

function ChannelVerdict({ channel }: { channel: Channel }): ReactNode {
  const { plan, draft, result, reach } = useDraft();
  const verdict = result.channels[channel];
  if (verdict === undefined) return null;
  if (verdict === 'refused') return <Badge>Not ready</Badge>;
  if (verdict === 'request') return <Badge tone="info">Ask {listAny(authorityNames(plan, result.via))}</Badge>;
  const routed = channel === 'eas' || draft.mode === 'practice' || postedChannels(reach, plan, draft).includes(channel);
  return routed ? <Badge tone="good">Ready</Badge> : <Badge tone="warning">To hand over</Badge>;
}

/** Nothing for an agency that alerts stations alone. */
export function ChannelFields(): ReactNode {
  const desk = useDraft();
  const { draft, edit } = desk;
  const offered = channelsOffered(desk);
  if (offered.length === 1 && goesTo(draft, 'eas')) return null;

  function choose(channel: Channel, chosen: boolean): void {
    const others = channelsOf(draft).filter((each) => each !== channel);
    edit({ channels: channelsOf({ channels: chosen ? [...others, channel] : others }) });
  }

  return (
    <fieldset className={styles.channels}>
      <legend className="visually-hidden">Who gets it?</legend>
      {offered.map((channel) => (
        <div key={channel}>
          <Choice
            label={capitalized(CHANNEL_NAMES[channel])}
            checked={goesTo(draft, channel)}
            onChange={({ target }) => choose(channel, target.checked)}
          />
          <ChannelVerdict channel={channel} />
        </div>
      ))}
    </fieldset>
  );
}
