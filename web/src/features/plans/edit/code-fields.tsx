import type { ReactNode } from 'react';
import { STATE_CODES } from '@shared/plans/fields';
import { listedCodes } from '@shared/plans/standing';
import { CheckGrid, codeOptions } from '@web/components/check-grid';
import { SelectField, TextAreaField, TextField } from '@web/components/field';
import type { Editor, Part } from './editor';
import { LinesField } from './lines-field';
import { NEW } from './openings';

export function CodeListFields({ plan, value, set }: Editor<Part<'codes'>>): ReactNode {
  const listed = value.listed ?? listedCodes(plan);
  const { mandatory = [], recommended = [] } = value.relay ?? {};
  function setRelay(codes: readonly string[], must: string[], should: string[]): Partial<Part<'codes'>> {
    const kept = {
      mandatory: must.filter((code) => codes.includes(code)),
      recommended: should.filter((code) => codes.includes(code)),
    };
    return {
      relay: kept.mandatory.length + kept.recommended.length > 0 ? { ...NEW, ...value.relay, ...kept } : undefined,
    };
  }
  return (
    <>
      <CheckGrid
        label="Codes in use"
        options={codeOptions(STATE_CODES)}
        chosen={listed}
        onChange={(codes) => set({ listed: codes, ...setRelay(codes, mandatory, recommended) })}
      />
      <CheckGrid
        label="Stations must carry"
        options={codeOptions(listed)}
        chosen={mandatory}
        onChange={(codes) => set(setRelay(listed, codes, recommended))}
      />
      <CheckGrid
        label="Recommended to stations"
        options={codeOptions(listed)}
        chosen={recommended}
        onChange={(codes) => set(setRelay(listed, mandatory, codes))}
      />
    </>
  );
}

/** A criterion keeps its id while its words stay, since drafts and the log name it by that. */
function criteriaFrom(
  lines: string[],
  before: readonly { id: string; text: string }[],
): { id: string; text: string }[] {
  const taken = before.map(({ id }) => id);
  const free = Array.from({ length: taken.length + lines.length }, (_, index) => `criterion-${index + 1}`).filter(
    (id) => !taken.includes(id),
  );
  return lines.map((text, index) => before.find((old) => old.text === text) ?? { id: free[index] ?? '', text });
}

export function EventFields({ plan, value, set, fault }: Editor<Part<'event'>>): ReactNode {
  const { code, use, caution, criteria } = value;
  const unruled = listedCodes(plan).filter((each) => !plan.events[each]);
  const before = plan.events[code];
  return (
    <>
      <SelectField
        label="Code"
        value={code}
        disabled={before !== undefined}
        error={fault('code') && 'Choose a code.'}
        onChange={({ target }) => set({ code: target.value })}
      >
        <option value="">Choose…</option>
        {codeOptions(before ? [code] : unruled).map(([each, label]) => (
          <option key={each} value={each}>
            {label}
          </option>
        ))}
      </SelectField>
      <TextAreaField
        label="When to use it"
        hint="The composer shows this."
        value={use?.text ?? ''}
        error={fault('use')}
        onChange={({ target: { value: text } }) => set({ use: text ? { ...NEW, text } : undefined })}
      />
      <LinesField
        label="What the sender must attest"
        lines={criteria?.all.map(({ text }) => text)}
        error={fault('criteria')}
        onChange={(lines) =>
          set({
            criteria: lines.length > 0 ? { ...NEW, all: criteriaFrom(lines, before?.criteria?.all ?? []) } : undefined,
          })
        }
      />
      <TextField
        label="Warning to the sender"
        value={caution?.text ?? ''}
        error={fault('caution')}
        onChange={({ target: { value: text } }) =>
          set({ caution: text ? { ...NEW, field: caution?.field ?? 'event', text } : undefined })
        }
      />
    </>
  );
}
