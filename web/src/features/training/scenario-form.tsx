import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useState, type ReactNode } from 'react';
import { useForm, useWatch, type FieldErrors } from 'react-hook-form';
import { useNavigate } from 'react-router';
import type { Sender } from '@shared/alert/draft';
import { getPlan } from '@shared/api/plans';
import { saveScenario } from '@shared/api/training';
import type { Shape } from '@shared/geography/shape';
import type { Plan } from '@shared/plans/plan';
import { scenarioSchema, type Scenario } from '@shared/training/scenario';
import { scenarioFaults } from '@shared/training/solve';
import { TextAreaField, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Columns, FieldRow, Stack } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';
import { serverNow } from '@web/state/now';
import { AnswerFields } from './answer-fields';
import styles from './training.module.css';
import { keepUnsaved, loadUnsaved, type ScenarioInput } from './unsaved-scenario';

interface Area {
  locations: string[];
  onChange: (locations: string[]) => void;
  shapes: Shape[];
  onShapesChange: (shapes: Shape[]) => void;
}

/** The controls that belong to other features, which the page supplies. */
export interface ScenarioControls {
  senderFields: (sender: Sender, onChange: (sender: Sender) => void, faults: FieldErrors<Sender>) => ReactNode;
  countyPicker: (plan: Plan, sender: Sender, area: Area) => ReactNode;
}

interface Props extends ScenarioControls {
  /** Set to change one of the agency's own. */
  id?: string;
  initial: ScenarioInput;
  /** Where the form is kept until it is saved. */
  storageKey: string;
}

const NO_PHONES: NonNullable<ScenarioInput['answer']['phones']> = { stations: true, short: '', long: '', shapes: [] };

export function ScenarioForm({ id, initial, storageKey, senderFields, countyPicker }: Props): ReactNode {
  const navigate = useNavigate();
  const form = useForm<ScenarioInput, unknown, Scenario>({
    resolver: zodResolver(scenarioSchema),
    defaultValues: loadUnsaved(storageKey) ?? initial,
  });
  const sender = useWatch({ control: form.control, name: 'sender' }) as Sender;
  const locations = useWatch({ control: form.control, name: 'answer.locations' }) as string[];
  const phones = useWatch({ control: form.control, name: 'answer.phones' });
  // What is drawn or written for phones while they are not ticked is there when they are.
  const [unticked, setUnticked] = useState(NO_PHONES);
  const act = useWatch({ control: form.control, name: 'answer.act' });
  const { data: plan, error } = useApi(getPlan, { params: { id: sender.plan } });
  const { errors } = form.formState;

  useEffect(
    () => form.subscribe({ formState: { values: true }, callback: ({ values }) => keepUnsaved(storageKey, values) }),
    [form, storageKey],
  );
  const close = (): void => {
    keepUnsaved(storageKey, undefined);
    void navigate('/training');
  };
  const save = useAction(saveScenario, close);

  function submit(scenario: Scenario): void {
    const faults = plan ? scenarioFaults(plan, scenario, serverNow()) : [];
    for (const { field, message } of [...faults].reverse()) form.setError(field, { message }, { shouldFocus: true });
    if (faults.length === 0) save.mutate({ body: { id, scenario } });
  }

  function changePhones(wanted: boolean): void {
    if (phones) setUnticked(phones);
    form.setValue('answer.phones', wanted ? structuredClone(unticked) : undefined);
  }

  function changeShapes(shapes: Shape[]): void {
    if (phones) form.setValue('answer.phones.shapes', shapes);
    else setUnticked({ ...unticked, shapes });
  }

  function changeSender(next: Sender): void {
    if (next.plan !== sender.plan) {
      form.setValue('answer.locations', []);
      changeShapes([]);
    }
    form.setValue('sender', next, { shouldValidate: form.formState.isSubmitted });
  }

  return (
    <Form form={form} action={save} submit="Save scenario" onSubmit={submit} onCancel={close}>
      <Columns wide>
        <Panel
          title="What the trainee is told"
          lead="Make every name plainly fictional, and use 555-01xx phone numbers."
        >
          <TextField label="Title" hint="It should not give the answer away." {...bind(form, 'title')} />
          <TextAreaField label="Briefing" rows={6} {...bind(form, 'briefing')} />
          <FieldRow>
            {senderFields(sender, changeSender, errors.sender ?? {})}
            <TextField
              label="Target in seconds"
              type="number"
              {...bind(form, 'targetSeconds', { valueAsNumber: true })}
            />
          </FieldRow>
          <TextAreaField
            label={act === 'correct' ? 'Words of the false alert' : 'Words already in the draft (optional)'}
            rows={3}
            {...bind(form, 'givenMessage')}
          />
        </Panel>
        <Panel title="The answer" lead="A trainee sees this only in the debrief.">
          <FailureNotice error={error} />
          {plan && (
            <AnswerFields form={form} plan={plan} onPhones={changePhones}>
              <Stack role="group" aria-label="Counties to alert">
                <div className={styles.picker}>
                  {countyPicker(plan, sender, {
                    locations,
                    onChange: (next) =>
                      form.setValue('answer.locations', next, { shouldValidate: form.formState.isSubmitted }),
                    shapes: (phones ?? unticked).shapes ?? [],
                    onShapesChange: changeShapes,
                  })}
                </div>
                {errors.answer?.locations && <Notice tone="warning">{errors.answer.locations.message}</Notice>}
              </Stack>
            </AnswerFields>
          )}
        </Panel>
      </Columns>
      {Object.keys(errors).length > 0 && <FailureNotice error="Not saved. Mend what is marked above." />}
    </Form>
  );
}
