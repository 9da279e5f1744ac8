import { diffWordsWithSpace } from 'diff';
import type { ReactNode } from 'react';
import type { Plan } from '@shared/plans/plan';
import { changesBetween, type Change } from '@shared/requests/changes';
import type { AlertRequest } from '@shared/requests/request';
import { Facts } from '@web/components/layout';
import { Panel } from '@web/components/page';
import styles from './requests.module.css';

/** Past this many edits, the two texts are easier to read whole. */
const MOST_EDITS = 60;

function Difference({ name, asked, now }: Change): ReactNode {
  const isProse = name === 'Message' || name === 'In Spanish';
  const byWord = isProse ? diffWordsWithSpace(asked, now, { maxEditLength: MOST_EDITS }) : undefined;
  const pieces = byWord ?? [
    { value: `${asked}\n`, added: false, removed: true },
    { value: now, added: true, removed: false },
  ];
  return (
    <span className={styles.words}>
      {pieces.map(({ value, added, removed }, index) => {
        const Mark = added ? 'ins' : removed ? 'del' : 'span';
        return <Mark key={index}>{value}</Mark>;
      })}
    </span>
  );
}

export function ChangesPanel({ plan, request }: { plan: Plan; request: AlertRequest }): ReactNode {
  if (!request.answer) return null;
  const changes = changesBetween(plan, request.draft, request.answer);
  return (
    <Panel
      title={`What ${request.to.name} changed`}
      lead={changes.length > 0 ? 'Struck words were removed, and underlined words added.' : 'Nothing.'}
    >
      <Facts
        facts={Object.fromEntries(changes.map((change) => [change.name, <Difference key={change.name} {...change} />]))}
      />
    </Panel>
  );
}
