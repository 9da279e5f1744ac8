import type { ReactNode } from 'react';
import type { UseFormRegisterReturn } from 'react-hook-form';
import type { Particulars } from '@shared/api/requests';
import { TextField } from '@web/components/field';
import { FieldRow } from '@web/components/layout';
import { useDraft } from '@web/state/draft';

/** What the plan asks of a request, however it arrives. */
export function ParticularFields({ field }: { field: (name: keyof Particulars) => UseFormRegisterReturn }): ReactNode {
  const { plan, draft } = useDraft();
  const reason = (
    <TextField
      label={plan.requests ? 'Nature of the event' : 'Note (optional)'}
      placeholder="This is not broadcast"
      autoComplete="off"
      {...field('reason')}
    />
  );
  return (
    <>
      <FieldRow>
        <TextField label="Call-back number" type="tel" autoComplete="tel" {...field('phone')} />
        {plan.requests?.codeword ? (
          <TextField
            label="Codeword"
            type="password"
            autoComplete="one-time-code"
            // A real codeword is never to be typed in a classroom.
            disabled={draft.mode === 'practice'}
            placeholder={draft.mode === 'practice' ? 'Not used in Practice' : undefined}
            {...field('codeword')}
          />
        ) : (
          reason
        )}
      </FieldRow>
      {plan.requests?.codeword && reason}
    </>
  );
}
