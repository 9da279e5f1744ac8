import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { Agency } from '@shared/accounts/agency';
import type { JoiningAgency } from '@shared/api/people';
import { getPlan } from '@shared/api/plans';
import { findCounty } from '@shared/geography/state';
import { holderOfPlace } from '@shared/plans/authorization';
import { eventChoices, homeCounties } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { listedCodes } from '@shared/plans/standing';
import { findEvent } from '@shared/same/event-codes';
import { CheckGrid, codeOptions, countyOptions } from '@web/components/check-grid';
import { SelectField, TextField } from '@web/components/field';
import { bind } from '@web/components/form';
import { FieldRow, Stack } from '@web/components/layout';
import { useApi } from '@web/state/api';

type Where = 'own' | 'chosen' | 'state';

interface FieldsProps {
  plan: Plan;
  county: string | undefined;
  /** What she had entered when these fields last went away, as they do while she mends a choice above them. */
  keptRef: RefObject<JoiningAgency['authorization']>;
}

function Fields({ plan, county, keptRef }: FieldsProps): ReactNode {
  const form = useFormContext<{ agency: JoiningAgency }>();
  const { getValues, setValue, unregister, formState } = form;
  const entered = useWatch({ control: form.control, name: 'agency.authorization' });
  const [picked, setWhere] = useState<Where>(county ? 'own' : 'state');
  // She may go back and choose a kind of agency that has no county.
  const where = picked === 'own' && !county ? 'chosen' : picked;
  const faults = formState.errors.agency?.authorization;
  const checked = { shouldValidate: formState.isSubmitted };
  const isWeather = (code: string): boolean => findEvent(code)?.kind === 'weather';
  const codes = codeOptions(listedCodes(plan)).sort(([a], [b]) => Number(isWeather(a)) - Number(isWeather(b)));

  useEffect(() => {
    const { events = [], reference = '', date = '' } = keptRef.current ?? {};
    setValue('agency.authorization', { events, reference, date });
    return () => {
      keptRef.current = structuredClone(getValues('agency.authorization'));
      unregister('agency.authorization');
    };
  }, [getValues, setValue, unregister, keptRef]);
  useEffect(() => {
    setValue('agency.authorization.counties', where === 'state' ? undefined : county ? [county] : []);
  }, [setValue, where, county]);

  return (
    <Stack>
      <h3>Its authority</h3>
      <p>
        The studio has no plan for {plan.geography.name}, so it checks the federal rules and what you enter here. You
        can add your state’s rules later, on the Plan page.
      </p>
      <CheckGrid
        label="What it is authorized to send"
        options={codes}
        chosen={entered?.events}
        error={faults?.events?.message}
        onChange={(events) => setValue('agency.authorization.events', events, checked)}
      />
      <FieldRow>
        <SelectField label="Where" value={where} onChange={({ target }) => setWhere(target.value as Where)}>
          {county && <option value="own">{findCounty(plan.geography, county)?.fullName}</option>}
          <option value="chosen">Several counties</option>
          <option value="state">All of {plan.geography.name}</option>
        </SelectField>
        <TextField
          label="On whose written authority"
          hint="The order, letter or agreement, and who signed it."
          {...bind(form, 'agency.authorization.reference')}
        />
        <TextField label="Its date" type="date" {...bind(form, 'agency.authorization.date')} />
      </FieldRow>
      {where === 'chosen' && (
        <CheckGrid
          label="Counties that it may alert"
          options={countyOptions(plan.geography.counties)}
          chosen={entered?.counties}
          error={faults?.counties?.message}
          onChange={(counties) => setValue('agency.authorization.counties', counties, checked)}
        />
      )}
    </Stack>
  );
}

/** Fills `agency.authorization` in the form around it, where there is no state plan and the agency has no code of its own. */
export function AuthorizationFields({ others = [] }: { others?: readonly Agency[] | undefined }): ReactNode {
  const agency = useWatch<{ agency: JoiningAgency }, 'agency'>({ name: 'agency' });
  const plan = useApi(getPlan, { params: { id: agency.plan } }, { enabled: agency.plan !== '' }).data;
  const keptRef = useRef<JoiningAgency['authorization']>(undefined);
  if (!plan?.noStatePlan || agency.authority === '') return null;
  const isLocal = homeCounties(plan, agency.authority) !== undefined;
  if (isLocal && !agency.county) return null;
  const hasCodes = eventChoices(plan, agency).some(({ standing }) => standing !== 'refused');
  if (hasCodes && !holderOfPlace(plan, agency, others)) return null;
  return <Fields plan={plan} county={agency.county} keptRef={keptRef} />;
}
