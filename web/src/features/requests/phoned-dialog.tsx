import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { enterPhonedRequest, phonedParticularsSchema } from '@shared/api/requests';
import { countyLocation } from '@shared/geography/location';
import { eventDefaults } from '@shared/plans/choices';
import type { callersOf } from '@shared/requests/answer';
import { eventName } from '@shared/same/event-codes';
import { Dialog } from '@web/components/dialog';
import { SelectField, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { FieldRow } from '@web/components/layout';
import { useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { ParticularFields } from './particular-fields';
import { useTake } from './use-take';

const DEFAULT_PERIOD_MINUTES = 60;

interface Props {
  callers: ReturnType<typeof callersOf>;
  onClose: () => void;
}

export function PhonedDialog({ callers, onClose }: Props): ReactNode {
  const { plan, draft: own } = useDraft();
  const [chosen, choose] = useState({ authority: '', county: '', event: '' });
  const form = useForm({ resolver: zodResolver(phonedParticularsSchema) });
  const action = useAction(enterPhonedRequest, useTake(plan));

  const caller = callers.find(({ id }) => id === chosen.authority) ?? callers[0];
  if (!caller) return null;
  const county = caller.counties.find(({ fips }) => fips === chosen.county)?.fips;
  const event =
    caller.events.find((code) => code === chosen.event) ?? (caller.events.length === 1 ? caller.events[0] : '') ?? '';
  const sender = { plan: plan.id, authority: caller.id, county };
  const draft = {
    ...{ mode: own.mode, ...sender, event, durationMinutes: DEFAULT_PERIOD_MINUTES },
    locations: county === undefined ? [] : [countyLocation(county)],
    ...eventDefaults(plan, sender, event),
  };

  return (
    <Dialog title="A request by phone" onClose={onClose}>
      <Form
        form={form}
        action={action}
        submit="Log it and write the alert"
        onSubmit={(particulars) => action.mutate({ body: { ...particulars, draft, as: own.authority } })}
        onCancel={onClose}
      >
        <FieldRow>
          <TextField label="Caller’s name" autoComplete="off" {...bind(form, 'person')} />
          <TextField label="Caller’s agency" autoComplete="off" {...bind(form, 'agency')} />
        </FieldRow>
        <FieldRow>
          <SelectField
            label="Kind of agency"
            value={caller.id}
            onChange={({ target }) => choose({ ...chosen, authority: target.value })}
          >
            {callers.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
          {caller.counties.length > 0 && (
            <SelectField
              label="Caller’s county"
              value={county ?? ''}
              onChange={({ target }) => choose({ ...chosen, county: target.value })}
            >
              <option value="">Choose…</option>
              {caller.counties.map(({ fips, fullName }) => (
                <option key={fips} value={fips}>
                  {fullName}
                </option>
              ))}
            </SelectField>
          )}
        </FieldRow>
        <SelectField
          label="Alert asked for"
          value={event}
          onChange={({ target }) => choose({ ...chosen, event: target.value })}
        >
          <option value="">Choose…</option>
          {caller.events.map((code) => (
            <option key={code} value={code}>
              {eventName(code)} ({code})
            </option>
          ))}
        </SelectField>
        {/* The browser would offer the officer's own number. */}
        <ParticularFields
          field={(name) => ({ ...bind(form, name), ...(name === 'phone' && { autoComplete: 'off' }) })}
        />
      </Form>
    </Dialog>
  );
}
