import type { ReactNode } from 'react';
import { getLatestDrill } from '@shared/api/training';
import { GUIDED_SCENARIO_ID } from '@shared/training/drill';
import { Button, ButtonLink } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { RunningDrill } from './running-drill';
import { seenDebrief } from './seen-debrief';

export function LatestDrill(): ReactNode {
  const drill = useApi(getLatestDrill, {}).data?.drill;
  const seen = seenDebrief.use();
  if (drill?.status === 'running') return <RunningDrill key={drill.id} drill={drill} />;
  if (drill?.status !== 'finished' || seen[drill.personId] === drill.id) return null;
  const putOff = (): void => {
    seenDebrief.update({ [drill.personId]: drill.id });
    focusPage();
  };
  return (
    <Notice
      tone="info"
      title="The drill’s clock has stopped."
      actions={
        <>
          <ButtonLink variant="practice" to={`/training/drills/${drill.id}`}>
            See the debrief
          </ButtonLink>
          <Button variant="quiet" onClick={putOff}>
            Later
          </Button>
        </>
      }
    >
      {drill.scenarioId === GUIDED_SCENARIO_ID &&
        !drill.debrief?.held &&
        'Listen for three bursts, the attention signal, the voice, and three short bursts to end.'}
    </Notice>
  );
}
