import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { authorityNames } from '@shared/plans/standing';
import { withBlanks } from '@shared/plans/required-tests/script';
import { listAny } from '@shared/text/words';
import { Panel } from '@web/components/page';
import { Cited } from './cited';
import { EditButton } from './edit/edit-button';
import styles from './plan.module.css';

export function MessageRules({ plan }: { plan: Plan }): ReactNode {
  const { section, maxSeconds, under, opening, closing } = plan.voice;
  const prescribed = [
    { title: 'Every message opens', section, text: opening, note: undefined },
    { title: 'Every message closes', section, text: closing, note: undefined },
    ...plan.tests.scripts.map(({ authorities, ...script }) => ({
      ...script,
      title: `Monthly test${authorities ? ` from ${listAny(authorityNames(plan, authorities))}` : ''}`,
    })),
  ];
  return (
    <Panel
      id="message"
      title="Message and scripts"
      actions={
        <EditButton edit={{ kind: 'message', to: { voice: plan.voice, scripts: plan.tests.scripts } }}>
          Edit the scripts
        </EditButton>
      }
    >
      <p>
        <Cited section={section}>
          All that is spoken {under ? 'must stay under' : 'may last at most'} {maxSeconds} seconds.
        </Cited>
      </p>
      <div className={styles.entries}>
        {prescribed.map(
          ({ title, section: source, text, note }) =>
            text && (
              <article key={title}>
                <h3>{title}</h3>
                <p>
                  <Cited section={source}>
                    <q>{withBlanks(text)}</q> {note}
                  </Cited>
                </p>
              </article>
            ),
        )}
      </div>
    </Panel>
  );
}
