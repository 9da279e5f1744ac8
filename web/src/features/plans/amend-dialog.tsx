import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm, useWatch, type UseFormReturn } from 'react-hook-form';
import { applyAmendment, previewAmendment } from '@shared/api/plan-changes';
import { findCounty } from '@shared/geography/state';
import { fixedStationIds, homeCounties } from '@shared/plans/choices';
import { STATE_CODES } from '@shared/plans/fields';
import type { Plan } from '@shared/plans/plan';
import { listedCodes } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { Choice, ChoiceGroup, SelectField, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { useAction } from '@web/state/api';
import { amendmentFormSchema, KINDS, toAmendment, type AmendmentFields } from './amendment-form';
import { byName } from './by-name';
import { BasisFields } from './basis-fields';
import { ChangeDialog } from './change-dialog';
import styles from './plan.module.css';

const BLANK: AmendmentFields = {
  ...{ kind: 'add-code', reference: '', date: '', event: '', events: [], authority: '', county: '' },
  ...{ ownCountyOnly: true, stationId: '', replaces: '' },
};

function ChangeFields({ plan, form }: { plan: Plan; form: UseFormReturn<AmendmentFields> }): ReactNode {
  const [kind, authority, county] = useWatch({ control: form.control, name: ['kind', 'authority', 'county'] });
  const counties = homeCounties(plan, authority);
  const fixedIds = fixedStationIds(plan, { plan: plan.id, authority, county: counties && (county || undefined) });
  const addable = STATE_CODES.filter((code) => !plan.codes.listed?.includes(code) && !plan.events[code]?.addedBy);
  const forgetReplaced = { onChange: () => form.setValue('replaces', '') };

  return (
    <>
      {kind === 'add-code' && (
        <SelectField label="Code" {...bind(form, 'event')}>
          <option value="">Choose…</option>
          {byName(addable).map((code) => (
            <option key={code} value={code}>
              {eventName(code)} ({code})
            </option>
          ))}
        </SelectField>
      )}
      <div className={styles.pair}>
        <SelectField
          label={kind === 'add-code' ? 'Who may send it' : 'Authority'}
          {...bind(form, 'authority', forgetReplaced)}
        >
          <option value="">{kind === 'add-code' ? 'Only those who have all codes of its kind' : 'Choose…'}</option>
          {plan.authorities.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        {counties && (
          <SelectField label="County" {...bind(form, 'county', forgetReplaced)}>
            <option value="">{kind === 'station-id' ? 'Choose…' : 'Every county'}</option>
            {counties.map((fips) => (
              <option key={fips} value={fips}>
                {findCounty(plan.geography, fips)?.fullName}
              </option>
            ))}
          </SelectField>
        )}
      </div>
      {counties && (kind === 'add-code' || kind === 'grant') && (
        <Choice label="Only for alerts within its own county" {...form.register('ownCountyOnly')} />
      )}
      {(kind === 'grant' || kind === 'withdraw') && (
        <ChoiceGroup label="Codes" error={form.formState.errors.events?.message}>
          <div className={styles.codeChoices}>
            {byName(listedCodes(plan)).map((code) => (
              <Choice key={code} value={code} label={`${eventName(code)} (${code})`} {...form.register('events')} />
            ))}
          </div>
        </ChoiceGroup>
      )}
      {kind === 'station-id' && (
        <div className={styles.pair}>
          <TextField
            label="New station id"
            hint={fixedIds.length > 0 && `Now ${fixedIds.join(', ')}`}
            {...bind(form, 'stationId')}
          />
          {fixedIds.length > 1 && (
            <SelectField label="In place of" {...bind(form, 'replaces')}>
              <option value="">All of them</option>
              {fixedIds.map((id) => (
                <option key={id}>{id}</option>
              ))}
            </SelectField>
          )}
        </div>
      )}
    </>
  );
}

interface Props {
  plan: Plan;
  onApplied: () => void;
  onClose: () => void;
}

export function AmendDialog({ plan, onApplied, onClose }: Props): ReactNode {
  const form = useForm({ resolver: zodResolver(amendmentFormSchema), defaultValues: BLANK });
  const preview = useAction(previewAmendment);
  const apply = useAction(applyAmendment, onApplied);
  const submit = (fields: AmendmentFields): void => {
    const local = homeCounties(plan, fields.authority) !== undefined;
    preview.mutate({ params: { id: plan.id }, body: toAmendment(fields, local) });
  };

  return (
    <ChangeDialog title={`Amend the ${plan.citeAs}`} {...{ preview, apply, onClose }}>
      <Form form={form} action={preview} submit="Preview the change" onSubmit={submit} onCancel={onClose}>
        <SelectField label="Amendment" {...bind(form, 'kind')}>
          {Object.entries(KINDS).map(([kind, label]) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
        </SelectField>
        <ChangeFields plan={plan} form={form} />
        <BasisFields field={(name) => bind(form, name)} />
      </Form>
    </ChangeDialog>
  );
}
