import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { channelsOf, describeChannels, goesTo } from '@shared/alert/channel';
import { channelsReached } from '@shared/alert/channel-state';
import { alreadyTold, earlierTry } from '@shared/alert/earlier-try';
import { describeAlertKind } from '@shared/alert/kind';
import { KEEP_APART } from '@shared/follow-up/judge';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { useDraft, type DraftChanges } from '@web/state/draft';

const VERBS = { update: 'updates', repeat: 'repeats', 'all-clear': 'ends', correction: 'corrects' };

/** Says what a follow-up does to its alert, and offers the ways out of one that no longer fits. */
export function FollowingNotice({ reviewing = false }: { reviewing?: boolean }): ReactNode {
  const { draft, inForce, followUp, detached, edit } = useDraft();
  if (!draft.follows) {
    return (
      detached && (
        <Notice tone="warning" title="This is now a new alert.">
          You changed its code, so it is no longer the {describeAlertKind(detached)}, and leaves that alert as it is.
          Check its words, area and period.
        </Notice>
      )
    );
  }
  const { alertId, kind } = draft.follows;
  const earlier = inForce.find(({ id }) => id === alertId);
  const { reword, findings = [] } = followUp ?? {};
  const button = (label: string, changes: DraftChanges): ReactNode => (
    <Button
      onClick={() => {
        edit(changes);
        focusPage();
      }}
    >
      {label}
    </Button>
  );
  const actions = (
    <Row>
      {reword && button('Use the ready words', { ...reword, recordingId: undefined, spanishRecordingId: undefined })}
      {(!reviewing || findings.some(({ message }) => message.includes(KEEP_APART))) &&
        button(KEEP_APART, { follows: undefined })}
    </Row>
  );
  const link = <Link to={`/alerts/${alertId}`}>an earlier alert</Link>;

  // A correction denies the whole emergency, which would endanger people where only a street or a shelter was wrong.
  return kind === 'correction' && earlier?.account.says === 'warning' ? (
    <Notice tone="info" title="This tells the area that there is no such emergency at all." actions={actions}>
      It corrects {link}. If only a detail was wrong, send an update instead.
    </Notice>
  ) : (
    <Notice tone="info" actions={actions}>
      This draft {VERBS[kind]} {link}.
    </Notice>
  );
}

/** The answer to a release can be lost, or its encoder fail, and by another route the alert is out all the same. */
export function PublishedNotice(): ReactNode {
  const { draft, inForce, edit } = useDraft();
  const out = earlierTry(inForce, draft);
  if (!out) return null;
  const done = alreadyTold(out, draft);
  const reached = done.length > 0 ? done : channelsReached(out).filter((channel) => goesTo(draft, channel));
  const rest = channelsOf(draft).filter((channel) => !done.includes(channel));
  const byFeed = out.state.status === 'published';
  if (!byFeed && reached.length === 0) return null;
  return (
    <Notice
      tone="warning"
      title={`This draft has gone out ${byFeed ? 'by the feed' : `to ${describeChannels(reached)}`}.`}
      actions={
        done.length > 0 && <Button onClick={() => edit({ channels: rest })}>Leave {describeChannels(done)} out</Button>
      }
    >
      <Link to={`/alerts/${out.id}`}>Open that alert</Link> before you send anything more.
    </Notice>
  );
}
