import { useEffect, useRef, type ReactNode } from 'react';
import { z } from 'zod';
import { endedShort, isGoingOut, isWithdrawn, owesEom, wasAborted } from '@shared/alert/life-cycle';
import type { ConsolePlay } from '@shared/api/console-air';
import { useConsolePlays } from '@web/state/consoles';
import { useSessionIfAny } from '@web/state/session';
import { alarm } from '@web/state/sound/monitor';
import { stored } from '@web/state/stored';
import { subjectOf, useLedger } from './ledger';
import { OutcomeNotice } from './outcome-notice';
import { ConsoleBar } from './console-bar';
import { ConsoleDebt } from './console-debt';
import { usePutAway } from './use-put-away';

/** The outcome that was last dismissed. One that changes afterwards is news again. */
const dismissed = stored('eas-studio.console-outcome', z.object({ outcome: z.string().catch('') }));

function LastOutcome({ play: { alert } }: { play: ConsolePlay }): ReactNode {
  const outcome = JSON.stringify([alert.id, alert.state]);
  const dismiss = (): void => dismissed.update({ outcome });
  usePutAway(alert.state, dismiss);
  return (
    dismissed.use((last) => last.outcome) !== outcome && (
      <OutcomeNotice
        outcome={{ subject: { ...subjectOf(alert), byConsole: true }, state: alert.state }}
        onDismiss={dismiss}
      />
    )
  );
}

/** For an alert that goes wrong while she may be looking elsewhere. */
function useAlarm(play: ConsolePlay | undefined): void {
  const state = play?.alert.state;
  const goingOut = state !== undefined && isGoingOut(state);
  const wrong = state !== undefined && (wasAborted(state) ? !goingOut && !isWithdrawn(state) : endedShort(state));
  const watched = useRef(false);
  useEffect(() => {
    if (watched.current && wrong) alarm();
    watched.current = goingOut;
  }, [goingOut, wrong]);
}

/** What the agency's consoles are playing, for all who work in Live, and how the sender's own alert ended. */
export function ConsoleAir(): ReactNode {
  const { data: plays = [], dataUpdatedAt, isError } = useConsolePlays();
  const personId = useSessionIfAny()?.person.id;
  const owedHere = useLedger(({ eomOwed }) => eomOwed).map(({ alertId }) => alertId);
  const current = plays.find(({ alert }) => isGoingOut(alert.state));
  const own = plays.slice(0, 1).find(({ alert }) => alert.person.id === personId);
  useAlarm(own);
  return (
    <>
      {current && <ConsoleBar key={current.alert.id} play={current} readAt={dataUpdatedAt} outOfTouch={isError} />}
      {plays
        .filter(({ alert }) => owesEom(alert.state) && !owedHere.includes(alert.id))
        .map((play) => (
          <ConsoleDebt key={play.alert.id} play={play} />
        ))}
      {own && !current && !owesEom(own.alert.state) && <LastOutcome play={own} />}
    </>
  );
}
