import { useState, type ReactNode } from 'react';
import { nameSchema } from '@shared/accounts/agency';
import { saveTemplate } from '@shared/api/templates';
import { withEnd } from '@shared/templates/end-time';
import type { Template } from '@shared/templates/template';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { Row, Stack } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useFilling } from './filling';
import styles from './templates.module.css';

export function SaveTemplate({ saved }: { saved: Template[] }): ReactNode {
  const { draft } = useDraft();
  const [name, setName] = useState('');
  const [nameFault, setNameFault] = useState<string>();
  const save = useAction(saveTemplate, () => setName(''));
  const replaces = saved.some((template) => template.name === name.trim() && template.mode === draft.mode);

  function submit(): void {
    const fault = nameSchema.safeParse(name).error?.issues[0]?.message;
    setNameFault(fault);
    // Next time, the period will end at another time.
    const { end } = useFilling.getState();
    if (fault === undefined)
      save.mutate({ body: { name, draft: { ...draft, ...(end && withEnd(draft, end.words, '[TIME]')) } } });
  }

  return (
    <details className={styles.save}>
      <summary>Save this draft as a template</summary>
      <form action={submit}>
        <Stack>
          <small>
            It keeps the event, counties, period and words. Write [LIKE THIS] for a field to fill in.
            {draft.mode === 'practice' && ' Saved in Practice, it is never offered in Live.'}
          </small>
          <TextField
            label="Template name"
            value={name}
            error={nameFault}
            onChange={({ target }) => setName(target.value)}
          />
          <FailureNotice error={save.error} />
          {save.data && <Notice tone="good">Saved “{save.data.name}”.</Notice>}
          <Row>
            <Button type="submit" variant="primary" busy={save.isPending}>
              {replaces ? 'Replace template' : 'Save template'}
            </Button>
          </Row>
        </Stack>
      </form>
    </details>
  );
}
