import type { ReactNode } from 'react';
import { EVENT_GROUPS, type Grant } from '@shared/plans/authority';
import { GROUP_NAMES } from '@shared/plans/rule-words';
import { listedCodes } from '@shared/plans/standing';
import { capitalized } from '@shared/text/words';
import { CheckGrid, codeOptions, countyOptions } from '@web/components/check-grid';
import { Choice, SelectField, TextField } from '@web/components/field';
import { FieldRow, Stack } from '@web/components/layout';
import { authorityOptions, flag, several, text, type Editor } from './editor';

type GrantTo<May> = Extract<Grant, { may: May }>;

const NO_LIMIT = { ownCountyOnly: undefined, ownAreaOnly: undefined, within: undefined };
const LIMITS = {
  anywhere: { label: 'Anywhere in its reach', keys: {} },
  ownCountyOnly: { label: 'Its own county', keys: { ownCountyOnly: true } },
  ownAreaOnly: { label: 'Its own operational area', keys: { ownAreaOnly: true } },
  within: { label: 'Certain counties', keys: { within: [] } },
};

const ACTS = {
  send: { label: 'Sends', keys: {} },
  'send-if-directed': { label: 'Sends when directed', keys: { by: [] } },
  request: { label: 'Asks another agency', keys: { via: [] } },
  'not-send': { label: 'Does not send', keys: {} },
};

function LimitField({ value, set, local }: Editor<GrantTo<'send'>> & { local: boolean }): ReactNode {
  const limit = (['ownCountyOnly', 'ownAreaOnly', 'within'] as const).find((key) => value[key]) ?? 'anywhere';
  const offered = Object.entries(LIMITS).filter(([key]) => local || key === limit || !key.startsWith('own'));
  return (
    <SelectField
      label="Where"
      value={limit}
      onChange={({ target }) => set({ ...NO_LIMIT, ...LIMITS[target.value as keyof typeof LIMITS].keys })}
    >
      {offered.map(([key, { label }]) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}

function OwnFields(editor: Editor<Grant>): ReactNode {
  const { plan, value } = editor;
  if (value.may === 'request') {
    return (
      <CheckGrid
        label="Whom it asks"
        options={authorityOptions(plan)}
        {...several({ ...editor, value }, 'via', 'required')}
      />
    );
  }
  if (value.may === 'send-if-directed') {
    return (
      <>
        <CheckGrid
          label="Who may direct it"
          options={authorityOptions(plan)}
          {...several({ ...editor, value }, 'by', 'required')}
        />
        <Choice
          label="No further than that agency may alert itself"
          {...flag({ ...editor, value }, 'withinTheirReach')}
        />
      </>
    );
  }
  return (
    value.may === 'send' &&
    value.within && (
      <CheckGrid
        label="Counties that it may alert"
        options={countyOptions(plan.geography.counties)}
        {...several({ ...editor, value }, 'within', 'required')}
      />
    )
  );
}

export function GrantFields({ local, ...editor }: Editor<Grant> & { local: boolean }): ReactNode {
  const { plan, value, set } = editor;
  const groups = EVENT_GROUPS.map((group) => [group, `All: ${capitalized(GROUP_NAMES[group] ?? group)}`] as const);
  const codes = [...groups, ...codeOptions(listedCodes(plan))];
  const changeAct = (may: Grant['may']): void =>
    set({
      ...NO_LIMIT,
      by: undefined,
      via: undefined,
      withinTheirReach: undefined,
      may,
      ...ACTS[may].keys,
    });

  return (
    <>
      <FieldRow>
        <SelectField
          label="What it does"
          value={value.may}
          onChange={({ target }) => changeAct(target.value as Grant['may'])}
        >
          {Object.entries(ACTS).map(([may, { label }]) => (
            <option key={may} value={may}>
              {label}
            </option>
          ))}
        </SelectField>
        {value.may === 'send' && <LimitField {...editor} value={value} local={local} />}
      </FieldRow>
      <CheckGrid label="Codes" options={codes} {...several(editor, 'events', 'required')} />
      <OwnFields {...editor} />
      <details>
        <summary>Exceptions and warning</summary>
        <Stack>
          <CheckGrid label="Other than these codes" options={codes} {...several(editor, 'except')} />
          {(local || value.counties) && (
            <CheckGrid
              label="Only for the agencies of"
              hint="With none, for every county’s."
              options={countyOptions(plan.geography.counties)}
              {...several(editor, 'counties')}
            />
          )}
          <TextField label="Warning to the sender" {...text(editor, 'warning')} />
        </Stack>
      </details>
    </>
  );
}
