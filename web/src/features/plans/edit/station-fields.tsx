import type { ReactNode } from 'react';
import { STATION_ROLES, type Station } from '@shared/plans/plan';
import { SelectField, TextField } from '@web/components/field';
import { FieldRow, Stack } from '@web/components/layout';
import styles from './edit.module.css';
import { text, type CountyPicking, type Editor, type Part } from './editor';
import { Notice } from '@web/components/notice';

type Picked = Pick<Editor<{ counties: string[] }>, 'set' | 'fault'> & { counties: string[]; picker: CountyPicking };

function CountiesOnMap({ counties, set, fault, picker }: Picked): ReactNode {
  return (
    <Stack role="group" aria-label="Its counties">
      <div className={styles.picker}>{picker(counties, (chosen) => set({ counties: chosen }))}</div>
      {fault('counties') && <Notice tone="warning">{fault('counties')}</Notice>}
    </Stack>
  );
}

export function AreaFields({ picker, ...editor }: Editor<Part<'area'>> & { picker: CountyPicking }): ReactNode {
  const { value, set, fault } = editor;
  return (
    <>
      <TextField label="Name" {...text(editor, 'name', 'required')} />
      <CountiesOnMap counties={value.counties} {...{ set, fault, picker }} />
    </>
  );
}

/** No area can have this name. */
const OWN_COUNTIES = '\n';

export function StationFields({ picker, ...editor }: Editor<Station> & { picker: CountyPicking }): ReactNode {
  const { plan, value, set, fault } = editor;
  const areas = new Set([...plan.areas.map(({ name }) => name), ...plan.stations.flatMap(({ area }) => area ?? [])]);
  const serve = (choice: string): void =>
    set(
      choice === OWN_COUNTIES ? { area: undefined, counties: [] } : { area: choice || undefined, counties: undefined },
    );
  return (
    <>
      <FieldRow>
        <TextField label="Call sign" {...text(editor, 'name', 'required')} />
        <SelectField label="Role" {...text(editor, 'role')}>
          {STATION_ROLES.map((role) => (
            <option key={role}>{role}</option>
          ))}
        </SelectField>
        <TextField label="Frequency or channel" {...text(editor, 'frequency')} />
      </FieldRow>
      <FieldRow>
        <TextField label="City" {...text(editor, 'place')} />
        <SelectField
          label="Serves"
          value={value.counties ? OWN_COUNTIES : (value.area ?? '')}
          onChange={({ target }) => serve(target.value)}
        >
          <option value="">The plan does not say</option>
          {[...areas].map((area) => (
            <option key={area} value={area}>
              {area}
            </option>
          ))}
          <option value={OWN_COUNTIES}>Counties picked on the map</option>
        </SelectField>
      </FieldRow>
      {value.counties && <CountiesOnMap counties={value.counties} {...{ set, fault, picker }} />}
    </>
  );
}
