import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Draft } from '@shared/alert/draft';
import { countyNames } from '@shared/plans/matrix';
import type { Plan, Station } from '@shared/plans/plan';
import { byRole, RELAY_DUTIES, relayDuty, relaysFor } from '@shared/plans/relays';
import { counted } from '@shared/text/words';
import { Facts, Stack } from '@web/components/layout';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';

const MAX_COUNTIES_NAMED = 5;

function StationsByRole({ stations }: { stations: Station[] }): ReactNode {
  const facts = byRole(stations).map(
    ({ role, stations: alike }) =>
      [role, alike.map(({ name, frequency }) => [name, frequency].filter(Boolean).join('\u00a0')).join(', ')] as const,
  );
  return <Facts facts={Object.fromEntries(facts)} />;
}

/** Who will carry a draft to the public, as far as the plan says. */
export function Relays({ plan, draft }: { plan: Plan; draft: Draft }): ReactNode {
  const duty = relayDuty(plan, draft.event);
  const { serving, unplaced, withoutPrimary } = relaysFor(plan, draft.locations);
  const key = serving.filter(({ role }) => role !== 'Participating');
  const others = [...serving.filter(({ role }) => role === 'Participating'), ...unplaced];
  const gaps = plan.notes.filter(({ aboutStations }) => aboutStations);

  return (
    <Panel title={draft.mode === 'live' ? 'Who will relay it' : 'Who would relay it, if it were real'}>
      <p>
        <Badge tone={duty === 'mandatory' ? 'good' : duty === 'optional' ? 'warning' : 'info'}>
          {RELAY_DUTIES[duty].label}
        </Badge>{' '}
        {RELAY_DUTIES[duty].meaning}{' '}
        <Link to={`/plans/${plan.id}#codes`}>
          {plan.citeAs}, {plan.codes.relay?.section ?? plan.codes.section}
        </Link>
      </p>
      {key.length > 0 ? <StationsByRole stations={key} /> : <p>The plan ties no station to this area.</p>}
      {key.length > 0 && withoutPrimary.length > 0 && (
        <p>
          The plan lists no local primary station for{' '}
          {withoutPrimary.length > MAX_COUNTIES_NAMED
            ? `${withoutPrimary.length} of these counties`
            : countyNames(plan, withoutPrimary)}
          .
        </p>
      )}
      {(withoutPrimary.length > 0 || !key.some(({ role }) => role === 'LP-1')) &&
        gaps.map(({ text, section }) => (
          <small key={text}>
            {text} ({section})
          </small>
        ))}
      {others.length > 0 && (
        <details>
          <summary>{counted(others.length, 'other station')} in the plan</summary>
          <Stack>
            {unplaced.length > 0 && <small>The plan does not say which counties all of these serve.</small>}
            <StationsByRole stations={others} />
          </Stack>
        </details>
      )}
    </Panel>
  );
}
