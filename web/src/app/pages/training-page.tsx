import type { ReactNode } from 'react';
import { Navigate, Route, Routes, useMatch, useParams } from 'react-router';
import { ROSTER_READERS } from '@shared/api/training';
import { reach } from '@shared/plans/choices';
import { Page } from '@web/components/page';
import { CountyPicker } from '@web/features/map/county-picker';
import { SenderFields } from '@web/features/people/sender-fields';
import { Briefing } from '@web/features/training/briefing';
import { DebriefView } from '@web/features/training/debrief-view';
import { QuickCard } from '@web/features/training/quick-card';
import { Roster } from '@web/features/training/roster';
import { ScenarioEditor } from '@web/features/training/scenario-editor';
import { ScenarioList } from '@web/features/training/scenario-list';
import { TrainingRecord } from '@web/features/training/training-record';
import { useHolds, useSession } from '@web/state/session';

function WithId({ show }: { show: (id: string) => ReactNode }): ReactNode {
  return show(useParams().id ?? '');
}

function Editor(): ReactNode {
  const { id } = useParams();
  return (
    <ScenarioEditor
      key={id}
      from={id}
      senderFields={(sender, onChange, faults) => <SenderFields {...{ sender, onChange, faults }} />}
      countyPicker={(plan, sender, area) => (
        <CountyPicker
          key={plan.id}
          geography={plan.geography}
          reach={reach(plan, sender)}
          areas={plan.areas}
          {...area}
        />
      )}
    />
  );
}

export function TrainingPage(): ReactNode {
  const { person } = useSession();
  const recordOf = useMatch('/training/record/:id')?.params.id;
  const roster = { to: '/training/roster', label: 'Roster', also: recordOf === person.id ? [] : ['/training/record'] };
  const tabs = [
    { to: '/training', label: 'Drills' },
    { to: `/training/record/${person.id}`, label: 'Your record' },
    ...(useHolds(ROSTER_READERS) ? [roster] : []),
    { to: '/training/card', label: 'Quick card' },
  ];
  return (
    <Page title="Training" tabs={tabs}>
      <Routes>
        <Route index element={<ScenarioList />} />
        <Route path="scenarios/:id" element={<WithId show={(id) => <Briefing scenarioId={id} />} />} />
        <Route path="drills/:id" element={<WithId show={(id) => <DebriefView drillId={id} />} />} />
        <Route path="record/:id" element={<WithId show={(id) => <TrainingRecord personId={id} />} />} />
        <Route path="roster" element={<Roster />} />
        <Route path="card" element={<QuickCard />} />
        <Route path="write/:id?" element={<Editor />} />
        <Route path="*" element={<Navigate to="/training" replace />} />
      </Routes>
    </Page>
  );
}
