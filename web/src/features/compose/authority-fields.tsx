import type { ReactNode } from 'react';
import { criteriaFor, directors } from '@shared/plans/choices';
import { Choice, ChoiceGroup, SelectField } from '@web/components/field';
import { useDraft } from '@web/state/draft';

/** What the plan asks of this sender beyond the alert itself: criteria to attest, and at whose direction it acts. */
export function AuthorityFields(): ReactNode {
  const { plan, draft, edit } = useDraft();
  const criteria = criteriaFor(plan, draft.event);
  const mayDirect = directors(plan, draft);

  function attest(id: string, holds: boolean): void {
    const others = draft.attested.filter((attested) => attested !== id);
    edit({ attested: holds ? [...others, id] : others });
  }

  return (
    <>
      {mayDirect.length > 0 && (
        <SelectField
          label="At the direction of"
          value={draft.directedBy ?? ''}
          onChange={({ target }) => edit({ directedBy: target.value || undefined })}
        >
          <option value="">Nobody</option>
          {mayDirect.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {criteria.length > 0 && (
        <ChoiceGroup label="Confirm each of these">
          {criteria.map(({ id, text }) => (
            <Choice
              key={id}
              label={text}
              checked={draft.attested.includes(id)}
              onChange={({ target }) => attest(id, target.checked)}
            />
          ))}
        </ChoiceGroup>
      )}
    </>
  );
}
