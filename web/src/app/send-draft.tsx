import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { messageParts } from '@shared/plans/message';
import { Button } from '@web/components/button';
import { SecondPersonStep } from '@web/features/approvals/second-person-step';
import { useSecondPerson } from '@web/features/approvals/use-second-person';
import { Confirmation } from '@web/features/review/confirmation';
import { useRelease } from '@web/features/review/use-release';
import { ChainDoubts } from '@web/features/sound/chain-doubts';
import { useFeedOnly } from '@web/features/sound/use-feed-only';
import { useTransmitter } from '@web/features/transmit/use-transmitter';
import { useDraft } from '@web/state/draft';
import { useAwaitedVoice } from '@web/state/voice';

/** Joins release to sound. Mount it with the draft as its key, so that any edit takes the confirmation back. */
export function SendDraft(): ReactNode {
  const { plan, draft, speech, finish } = useDraft();
  useAwaitedVoice(draft, speech);
  const navigate = useNavigate();
  const voiceId = speech.voice?.id;
  const secondPerson = useSecondPerson();
  const release = useRelease({ voiceId, ...secondPerson.order });
  const byFeed = useFeedOnly();
  const transmitter = useTransmitter(draft, voiceId, byFeed);

  async function send(): Promise<void> {
    const { id } = await transmitter.send(release);
    await navigate(`/alerts/${id}`);
    finish();
  }

  const voiceBlocker = speech.error ? (
    <>
      {speech.error.message} <Button onClick={speech.retry}>Make the voice again</Button>
    </>
  ) : (
    voiceId === undefined && messageParts(plan, draft) && 'The voice is being made.'
  );
  return (
    <>
      <SecondPersonStep {...secondPerson} />
      <ChainDoubts />
      <Confirmation
        blocker={voiceBlocker || transmitter.blocker}
        seconded={secondPerson.order !== undefined}
        byFeed={byFeed}
        send={send}
      />
    </>
  );
}
