import type { ReactNode } from 'react';
import { authorityNames } from '@shared/plans/standing';
import { listAny } from '@shared/text/words';
import { CheckGrid } from '@web/components/check-grid';
import { Choice, TextAreaField, TextField } from '@web/components/field';
import { authorityOptions, flag, several, text, type Editor, type Part } from './editor';
import { Entries } from './entries';
import { NEW } from './openings';

type Message = Part<'message'>;

export function MessageFields({ plan, value, set, fault }: Editor<Message>): ReactNode {
  const voice: Editor<Message['voice']> = {
    plan,
    value: value.voice,
    set: (change) => set({ voice: { ...value.voice, ...change } }),
    fault: (path) => fault(`voice.${path}`),
  };
  return (
    <>
      <TextField
        label="Longest voice, in seconds"
        type="number"
        value={value.voice.maxSeconds || ''}
        error={voice.fault('maxSeconds') && 'Give a whole number from 10 to 120. Decoders store no more.'}
        onChange={({ target }) => voice.set({ maxSeconds: Number(target.value) })}
      />
      <Choice label="It must stay under that" {...flag(voice, 'under')} />
      <TextField label="Every message opens" {...text(voice, 'opening')} />
      <TextField label="Every message closes" {...text(voice, 'closing')} />
      <Entries<Message['scripts'][number]>
        plan={plan}
        noun="test script"
        entries={value.scripts}
        blank={{ ...NEW, text: '' }}
        onChange={(scripts) => set({ scripts })}
        fault={(path) => fault(`scripts.${path}`)}
        summary={({ authorities }) =>
          `Monthly test from ${authorities ? listAny(authorityNames(plan, authorities)) : 'anyone'}`
        }
        fields={(script) => (
          <>
            <TextAreaField
              label="Script"
              rows={4}
              hint="{county} and {station} stand for the sender’s county and station role."
              {...text(script, 'text', 'required')}
            />
            <CheckGrid
              label="Who reads it"
              hint="With none, anyone."
              options={authorityOptions(plan)}
              {...several(script, 'authorities')}
            />
            <TextField label="Note" {...text(script, 'note')} />
          </>
        )}
      />
    </>
  );
}
