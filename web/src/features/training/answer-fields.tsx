import type { ComponentProps, ReactNode } from 'react';
import { useController, useWatch, type UseFormReturn } from 'react-hook-form';
import type { Plan } from '@shared/plans/plan';
import { listedCodes } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { describePeriod, VALID_PERIODS_MINUTES } from '@shared/same/period';
import { ACT_NAMES, type Scenario } from '@shared/training/scenario';
import { Choice, SelectField, TextAreaField } from '@web/components/field';
import { bind } from '@web/components/form';
import { FieldRow } from '@web/components/layout';
import type { ScenarioInput } from './unsaved-scenario';

type ScenarioForm = UseFormReturn<ScenarioInput, unknown, Scenario>;

interface LinesProps {
  form: ScenarioForm;
  name: 'answer.keyFacts' | 'answer.alsoFits';
  label: string;
  hint: string;
}

/** A list, one item a line. */
function LinesField({ form, name, ...labels }: LinesProps): ReactNode {
  const { field, fieldState } = useController({ control: form.control, name });
  const { ref, value, onChange } = field;
  return (
    <TextAreaField
      {...labels}
      ref={ref}
      rows={3}
      defaultValue={value?.join('\n')}
      error={fieldState.error && (fieldState.error.message ?? 'One of these lines is too long.')}
      onChange={({ target }) => onChange(target.value.split('\n').filter((line) => line.trim()))}
    />
  );
}

interface PhoneProps {
  form: ScenarioForm;
  onPhones: (wanted: boolean) => void;
}

function PhoneAnswer({ form, onPhones }: PhoneProps): ReactNode {
  const phones = useWatch({ control: form.control, name: 'answer.phones' });
  const field = (name: 'short' | 'long'): ComponentProps<'textarea'> => ({
    value: phones?.[name] ?? '',
    onChange: ({ target }) => form.setValue(`answer.phones.${name}`, target.value),
  });
  return (
    <>
      <Choice
        label="Phones must be alerted, in the area drawn above"
        checked={phones !== undefined}
        onChange={({ target }) => onPhones(target.checked)}
      />
      {phones && (
        <>
          <Choice
            label="Stations must be alerted too"
            checked={phones.stations}
            onChange={({ target }) => form.setValue('answer.phones.stations', target.checked)}
          />
          <TextAreaField
            label="Model short phone text"
            rows={2}
            error={form.getFieldState('answer.phones.short', form.formState).error?.message}
            {...field('short')}
          />
          <TextAreaField label="Model long phone text" rows={3} {...field('long')} />
        </>
      )}
    </>
  );
}

/** `children` chooses the counties. */
export function AnswerFields({
  form,
  plan,
  onPhones,
  children,
}: PhoneProps & {
  plan: Plan;
  children: ReactNode;
}): ReactNode {
  const [act, event] = useWatch({ control: form.control, name: ['answer.act', 'answer.event'] });
  const periods = VALID_PERIODS_MINUTES.map((minutes) => (
    <option key={minutes} value={minutes}>
      {describePeriod(minutes)}
    </option>
  ));
  return (
    <>
      <FieldRow>
        <SelectField label="The right act" {...bind(form, 'answer.act')}>
          {Object.entries(ACT_NAMES).map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <SelectField label="Event" value={event} {...bind(form, 'answer.event')}>
          {[...new Set([event, ...listedCodes(plan)])].sort().map((code) => (
            <option key={code} value={code}>
              {code ? `${eventName(code)} (${code})` : 'Choose…'}
            </option>
          ))}
        </SelectField>
      </FieldRow>
      {act !== 'hold' && (
        <>
          {children}
          <FieldRow>
            <SelectField label="Shortest period" {...bind(form, 'answer.shortestMinutes', { valueAsNumber: true })}>
              {periods}
            </SelectField>
            <SelectField label="Longest period" {...bind(form, 'answer.longestMinutes', { valueAsNumber: true })}>
              {periods}
            </SelectField>
          </FieldRow>
          <TextAreaField
            label="Model message"
            hint="Leave it empty for a required test."
            rows={4}
            {...bind(form, 'answer.message')}
          />
          <PhoneAnswer form={form} onPhones={onPhones} />
          <FieldRow>
            <LinesField
              form={form}
              name="answer.keyFacts"
              label="Words it must have"
              hint="One a line. “indoors / inside” accepts either."
            />
            <LinesField
              form={form}
              name="answer.alsoFits"
              label="Other codes that fit"
              hint="One a line, such as HMW."
            />
          </FieldRow>
        </>
      )}
      <TextAreaField label="Lesson" hint="Shown at the top of the debrief." rows={3} {...bind(form, 'answer.lesson')} />
    </>
  );
}
