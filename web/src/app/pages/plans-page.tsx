import type { ReactNode } from 'react';
import { Navigate, Route, Routes, useParams, useSearchParams } from 'react-router';
import { getPlan, getPlanVersion } from '@shared/api/plans';
import { countiesCovered, countyLocation } from '@shared/geography/location';
import { wholeReach } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { counted } from '@shared/text/words';
import { ButtonLink } from '@web/components/button';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Page } from '@web/components/page';
import { CountyPicker } from '@web/features/map/county-picker';
import { PlanEditing } from '@web/features/plans/plan-editing';
import { PlanActions } from '@web/features/plans/plan-actions';
import { PlanReader } from '@web/features/plans/plan-reader';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

function WholeCounties({
  plan,
  counties,
  onChange,
}: {
  plan: Plan;
  counties: string[];
  onChange: (counties: string[]) => void;
}): ReactNode {
  const { geography, areas } = plan;
  return (
    <CountyPicker
      {...{ geography, areas }}
      reach={wholeReach(plan)}
      locations={counties.map((fips) => countyLocation(fips))}
      onChange={(locations) => onChange(countiesCovered(geography, locations))}
      shapes={[]}
      // A drawn area serves to pick counties, and a plan holds only those.
      onShapesChange={() => undefined}
    />
  );
}

/** `?version=` shows the plan as it stood for an earlier alert. */
function PlanPage(): ReactNode {
  const { id = '' } = useParams();
  const version = useSearchParams()[0].get('version');
  // The page stays while another plan loads, and so the list of plans keeps the focus.
  const current = useApi(getPlan, { params: { id } }, { keepPrevious: true });
  const earlier = useApi(getPlanVersion, { params: { id, version: version ?? '' } }, { enabled: version !== null });

  return (
    <Loaded query={version === null ? current : earlier} failedTitle="This plan could not be shown">
      {(plan) => {
        const inForce = plan.version === (current.data ?? plan).version;
        const amended = plan.amendments.length > 0 ? `, with ${counted(plan.amendments.length, 'change')} entered` : '';
        return (
          <Page
            title={plan.name}
            lead={`Edition: ${plan.edition}${amended}. States revise their plans every year, so compare this with the current one.`}
            actions={<PlanActions chosenId={id} plan={plan} inForce={inForce} />}
          >
            {!inForce && (
              <Notice tone="warning" actions={<ButtonLink to={`/plans/${id}`}>Show the plan in force</ButtonLink>}>
                This is version {plan.version}, which is no longer in force.
              </Notice>
            )}
            {plan.laterPlan && <Notice tone="warning">{plan.laterPlan}</Notice>}
            {plan.noStatePlan && (
              <Notice tone="warning" title="No state plan is checked.">
                These are the federal rules, and what has been entered here. Once your state’s rules are in, say so
                under Edit the particulars.
              </Notice>
            )}
            <PlanEditing
              plan={plan}
              inForce={inForce}
              picker={(counties, onChange) => <WholeCounties {...{ plan, counties, onChange }} />}
            >
              <PlanReader key={plan.version} plan={plan} />
            </PlanEditing>
          </Page>
        );
      }}
    </Loaded>
  );
}

export function PlansPage(): ReactNode {
  const { agency } = useSession();
  return (
    <Routes>
      <Route path=":id" element={<PlanPage />} />
      <Route path="*" element={<Navigate to={`/plans/${agency.plan}`} replace />} />
    </Routes>
  );
}
