import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { channelsOf } from '@shared/alert/channel';
import { alertsEveryPhone } from '@shared/alert/draft-part';
import { messageParts } from '@shared/plans/message';
import { routingOf } from '@shared/plans/routing';
import { Button } from '@web/components/button';
import { SecondPersonStep } from '@web/features/approvals/second-person-step';
import { useSecondPerson } from '@web/features/approvals/use-second-person';
import { ConsoleRoute } from '@web/features/consoles/console-route';
import { useConsoleChoice } from '@web/features/consoles/use-console-choice';
import { EveryPhoneStep } from '@web/features/phones/every-phone-step';
import { useReadBack } from '@web/features/phones/use-read-back';
import type { Asking } from '@web/features/requests/request-form';
import { Confirmation } from '@web/features/review/confirmation';
import { useRelease } from '@web/features/review/use-release';
import { ChainDoubts } from '@web/features/sound/chain-doubts';
import { useFeedOnly } from '@web/features/sound/use-feed-only';
import { useTransmitter } from '@web/features/transmit/use-transmitter';
import { useDraft } from '@web/state/draft';
import { useAwaitedVoice } from '@web/state/voice';
import { lazyNotice } from './lazy-notice';

const AirBusy = lazyNotice(async () => (await import('@web/features/receiver/air-busy')).AirBusy);

/**
 * Joins release to sound, and to the request for stations if there is one. Mount it with the draft as its key, so that any
 * edit takes the confirmation back.
 */
export function SendDraft({ asking }: { asking?: Asking }): ReactNode {
  const { plan, draft, result, reach, followUp, speech, edit, finish } = useDraft();
  const routing = routingOf(plan, draft, result, reach);
  const { toStations } = routing;
  useAwaitedVoice(draft, speech);
  const navigate = useNavigate();
  const voiceId = toStations ? speech.voice?.id : undefined;
  const secondPerson = useSecondPerson();
  const release = useRelease();
  const byFeed = useFeedOnly();
  const { byConsole, offer } = useConsoleChoice(draft.mode === 'live' && toStations && !byFeed);
  const transmitter = useTransmitter(draft, voiceId, { ...routing, byFeed, byConsole });
  const readBack = useReadBack();
  const [everyPhone, setEveryPhone] = useState(false);
  // A ready follow-up with no shape goes to the phones that its alert went to.
  const unshaped = alertsEveryPhone(draft) && !followUp?.ready;

  async function send(): Promise<void> {
    const given = { voiceId, ...secondPerson.order, everyPhone, byConsole, request: await asking?.collect() };
    const { id } = await transmitter.send((calledOff) => release(given, calledOff));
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
  const blocker = (toStations && voiceBlocker) || transmitter.blocker;
  // A workstation that cannot play must not hold up the other channels, and only she may drop one.
  const others = channelsOf(draft).filter((channel) => channel !== 'eas');
  const wayOn = toStations && others.length > 0 && (speech.error ?? transmitter.blocker) && (
    <Button onClick={() => edit({ channels: others })}>Leave stations out</Button>
  );
  const unknownRoute = others.length > 0 && !reach && 'Your agency’s channels have not loaded yet.';
  return (
    <>
      <SecondPersonStep {...secondPerson} />
      {byConsole ? <ConsoleRoute /> : toStations && <ChainDoubts />}
      {unshaped && <EveryPhoneStep meant={everyPhone} onChange={setEveryPhone} />}
      {toStations && draft.mode === 'live' && <AirBusy />}
      <Confirmation
        blocker={
          blocker ? (
            <>
              {blocker} {offer} {wayOn}
            </>
          ) : (
            (readBack.blocker ?? unknownRoute)
          )
        }
        prepared={secondPerson.order !== undefined && (everyPhone || !unshaped)}
        act={{ ...routing, byFeed, byConsole, taker: asking?.taker }}
        send={send}
      />
    </>
  );
}
