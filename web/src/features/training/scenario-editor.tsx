import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { senderOf } from '@shared/accounts/agency';
import { deleteScenario, getScenario, listScenarios } from '@shared/api/training';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { call, useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { ScenarioForm, type ScenarioControls } from './scenario-form';
import type { ScenarioInput } from './unsaved-scenario';

const BLANK: Omit<ScenarioInput, 'sender'> = {
  ...{ title: '', briefing: '', givenMessage: '', targetSeconds: 180 },
  answer: {
    ...{ act: 'send', event: '', alsoFits: [], locations: [] },
    ...{ shortestMinutes: 60, longestMinutes: 120, message: '', keyFacts: [], lesson: '' },
  },
};

function DeleteScenario({ id }: { id: string }): ReactNode {
  const navigate = useNavigate();
  const [doomed, setDoomed] = useState(false);
  const remove = useAction(deleteScenario, () => navigate('/training'));
  return (
    <Row>
      <Button variant="quiet" aria-expanded={doomed} onClick={() => setDoomed(!doomed)}>
        Delete this scenario…
      </Button>
      {doomed && <Button onClick={() => remove.mutate({ params: { id } })}>Delete it, and keep its debriefs</Button>}
      <FailureNotice error={remove.error} />
    </Row>
  );
}

/** With no `from`, a new scenario. A bundled one is saved as the agency's own copy. */
export function ScenarioEditor({ from, ...controls }: { from?: string } & ScenarioControls): ReactNode {
  const { person, agency } = useSession();
  // Read once for each opening: from then on the form holds the scenario, even if a colleague deletes it.
  const source = useQuery({
    queryKey: ['scenario-to-edit', from],
    queryFn: () => call(getScenario, { params: { id: from ?? '' } }),
    enabled: from !== undefined,
    staleTime: 'static',
    gcTime: 0,
  });
  const list = useApi(listScenarios, {});
  const form = { ...controls, storageKey: `scenario:${person.id}:${from ?? ''}` };

  if (from === undefined) return <ScenarioForm {...form} initial={{ ...BLANK, sender: senderOf(agency) }} />;
  const own = list.data?.some((scenario) => scenario.id === from && scenario.own);
  return (
    <Loaded query={list.data ? source : { ...list, data: undefined }}>
      {(scenario) => (
        <>
          <ScenarioForm {...form} id={own ? from : undefined} initial={scenario} />
          {own && <DeleteScenario id={from} />}
        </>
      )}
    </Loaded>
  );
}
