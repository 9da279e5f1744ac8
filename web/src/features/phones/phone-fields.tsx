import { useState, type ReactNode } from 'react';
import { handlingOf, handlingsFor, PHONE_TEXTS, phoneLength, type PhoneTextKey } from '@shared/alert/phone';
import { blanksIn } from '@shared/text/blanks';
import { capitalized } from '@shared/text/words';
import { SelectField, TextAreaField } from '@web/components/field';
import { Stack } from '@web/components/layout';
import { PhonePreview } from '@web/components/phone-preview';
import { useDraft } from '@web/state/draft';

/** It takes any length, since cutting what is typed or pasted would change what is said. */
function PhoneText({ name, optional }: { name: PhoneTextKey; optional?: boolean }): ReactNode {
  const { draft, edit } = useDraft();
  const { name: label, limit } = PHONE_TEXTS[name];
  const text = draft.phone?.[name] ?? '';
  const length = phoneLength(text);
  const count = `${length} of ${limit} characters`;
  const open = blanksIn(text).length > 0;
  return (
    <TextAreaField
      label={capitalized(label)}
      rows={name.toLowerCase().endsWith('short') ? 2 : 4}
      lang={name.startsWith('spanish') ? 'es' : undefined}
      hint={
        open ? `Up to ${limit} characters, once its blanks are filled.` : `${count}.${optional ? ' Optional.' : ''}`
      }
      error={length > limit && !open ? `${count}: ${length - limit} too many.` : undefined}
      value={text}
      onChange={({ target }) => edit({ phone: { ...draft.phone, [name]: target.value } })}
    />
  );
}

function HandlingField(): ReactNode {
  const { draft, edit } = useDraft();
  const [handlings, handling] = [handlingsFor(draft.event), handlingOf(draft)];
  if (draft.event === '' || (handlings.length === 1 && handling !== undefined)) return null;
  return (
    <SelectField
      label="Class on phones"
      hint="People can turn each class off. Keep Imminent Threat for danger to life or property."
      value={handling ?? ''}
      onChange={({ target }) => edit({ phone: { ...draft.phone, handling: target.value } })}
    >
      {handling === undefined && (
        <option value="" disabled>
          Choose…
        </option>
      )}
      {handlings.map((each) => (
        <option key={each}>{each}</option>
      ))}
    </SelectField>
  );
}

export function PhoneFields({ advice }: { advice: ReactNode }): ReactNode {
  const { draft } = useDraft();
  const hasSpanish = [draft.phone?.spanishShort, draft.phone?.spanishLong].some(Boolean);
  const [open, setOpen] = useState(false);
  if (hasSpanish && !open) setOpen(true);
  return (
    <>
      <PhoneText name="short" />
      <PhoneText name="long" optional />
      {advice}
      <PhonePreview draft={draft} />
      <details open={open}>
        <summary>Spanish phone text{hasSpanish ? '' : ' (optional)'}</summary>
        <Stack>
          <PhoneText name="spanishShort" />
          <PhoneText name="spanishLong" optional />
        </Stack>
      </details>
      <HandlingField />
    </>
  );
}
