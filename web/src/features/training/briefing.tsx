import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { chooseMode } from '@shared/api/session';
import { listScenarios, startDrill, type ListedScenario } from '@shared/api/training';
import { describeSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Facts, Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { DraftProvider } from '@web/state/draft-provider';
import { useSession } from '@web/state/session';
import styles from './training.module.css';

function StartButton({ scenario, autoFocus }: { scenario: ListedScenario; autoFocus: boolean }): ReactNode {
  const { start } = useDraft();
  const navigate = useNavigate();
  const begin = useAction(startDrill, ({ sender, draftMessage, offersPhones }) => {
    start({ ...sender, message: draftMessage, channels: offersPhones ? ['eas'] : undefined });
    void navigate('/compose');
  });
  return (
    <>
      <Button
        large
        variant="practice"
        autoFocus={autoFocus}
        busy={begin.isPending}
        onClick={() => begin.mutate({ body: { scenarioId: scenario.id } })}
      >
        Start the clock
      </Button>
      <FailureNotice error={begin.error} />
    </>
  );
}

/** Leaving Live is a step of its own, so that nobody does it without knowing. */
function Start({ scenario }: { scenario: ListedScenario }): ReactNode {
  const { mode } = useSession();
  const choose = useAction(chooseMode);
  return mode === 'practice' ? (
    <DraftProvider mode={mode}>
      <StartButton scenario={scenario} autoFocus={!choose.isIdle} />
    </DraftProvider>
  ) : (
    <>
      <Button large variant="practice" onClick={() => choose.mutate({ body: { mode: 'practice' } })}>
        Change to Practice
      </Button>
      <FailureNotice error={choose.error} />
    </>
  );
}

export function Briefing({ scenarioId }: { scenarioId: string }): ReactNode {
  return (
    <Loaded query={useApi(listScenarios, {})}>
      {(scenarios) => {
        const scenario = scenarios.find(({ id }) => id === scenarioId);
        if (!scenario) return <Empty>There is no such scenario. It may have been deleted.</Empty>;
        return (
          <Panel title={scenario.title} lead="Fictional: none of these people exist, and none of this has happened.">
            <p className={styles.story}>{scenario.briefing}</p>
            <Facts
              facts={{
                'Your role': scenario.role,
                Plan: scenario.planName,
                Target: describeSeconds(scenario.targetSeconds),
                'The clock stops': 'When you send an alert, make a request, or press “Do not send”.',
              }}
            />
            <Row>
              <Start scenario={scenario} />
            </Row>
          </Panel>
        );
      }}
    </Loaded>
  );
}
