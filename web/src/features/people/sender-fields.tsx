import type { ReactNode } from 'react';
import type { Sender } from '@shared/alert/draft';
import { getPlan, listFederalStarts, listPlans } from '@shared/api/plans';
import { findCounty } from '@shared/geography/state';
import { fixedStationIds, nameableCounties, senderName } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { SelectField, TextField } from '@web/components/field';
import { LoadFailure } from '@web/components/loaded';
import { useApi } from '@web/state/api';

type Faults = Partial<Record<keyof Sender, { message?: string }>>;

interface Props {
  sender: Sender;
  /** `name` is what such an agency would usually be called. */
  onChange: (sender: Sender, name: string) => void;
  faults?: Faults;
  /** Also offers the states that have no plan here. */
  anywhere?: boolean;
}

function usualName(plan: Plan | undefined, sender: Sender): string {
  return plan ? senderName(plan, sender) : '';
}

function Options({ items }: { items: { id: string; name: string }[] }): ReactNode {
  return [{ id: '', name: 'Choose…' }, ...items].map(({ id, name }) => (
    <option key={id} value={id} disabled={id === ''}>
      {name}
    </option>
  ));
}

export function StationIdField({ plan, sender, onChange, faults }: Props & { plan: Plan }): ReactNode {
  const fixed = fixedStationIds(plan, sender);
  const field = {
    label: 'Station id',
    value: sender.stationId ?? '',
    error: faults?.stationId?.message,
    onChange: ({ target }: { target: { value: string } }) =>
      onChange({ ...sender, stationId: target.value.toUpperCase() || undefined }, usualName(plan, sender)),
  };
  if (fixed.length === 1) return <TextField label="Station id" hint="The plan fixes it." value={fixed[0]} disabled />;
  return fixed.length > 1 ? (
    <SelectField {...field}>
      <Options items={fixed.map((id) => ({ id, name: id }))} />
    </SelectField>
  ) : (
    <TextField
      hint="Up to 8 characters, sent in each header. An agency that only makes requests needs none."
      maxLength={8}
      {...field}
    />
  );
}

/** An agency's place under a plan. Each choice clears those that depend on it. */
export function SenderFields({ sender, onChange, faults = {}, anywhere = false }: Props): ReactNode {
  const plans = useApi(listPlans, {});
  const starts = useApi(listFederalStarts, {}, { enabled: anywhere }).data ?? [];
  const unstarted = anywhere ? starts.filter(({ id }) => !plans.data?.some((known) => known.id === id)) : [];
  const planQuery = useApi(getPlan, { params: { id: sender.plan } }, { enabled: sender.plan !== '' });
  const plan = planQuery.data;
  const counties = plan && nameableCounties(plan, sender.authority);
  const change = (next: Sender): void =>
    onChange({ county: undefined, stationId: undefined, ...next }, usualName(plan, next));

  return (
    <>
      <LoadFailure query={plans.error ? plans : planQuery} />
      <SelectField
        label="Plan"
        value={sender.plan}
        error={faults.plan?.message}
        hint={plan?.laterPlan}
        onChange={({ target }) => change({ plan: target.value, authority: '' })}
      >
        <Options items={plans.data?.map(({ id, name, edition }) => ({ id, name: `${name} (${edition})` })) ?? []} />
        {unstarted.length > 0 && (
          <optgroup label="No plan bundled: start under the federal rules">
            {unstarted.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </optgroup>
        )}
      </SelectField>
      <SelectField
        label="Kind of agency"
        value={sender.authority}
        error={faults.authority?.message}
        disabled={!plan}
        onChange={({ target }) => change({ plan: sender.plan, authority: target.value })}
      >
        <Options items={plan?.authorities ?? []} />
      </SelectField>
      {counties && (
        <SelectField
          label="County"
          value={sender.county ?? ''}
          error={faults.county?.message}
          onChange={({ target }) => change({ ...sender, county: target.value })}
        >
          <Options items={counties.map((id) => ({ id, name: findCounty(plan.geography, id)?.fullName ?? id }))} />
        </SelectField>
      )}
      {plan && sender.authority && (!counties || sender.county) && (
        <StationIdField {...{ plan, sender, onChange, faults }} />
      )}
    </>
  );
}
