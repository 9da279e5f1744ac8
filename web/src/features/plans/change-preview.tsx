import type { ReactNode } from 'react';
import type { Preview } from '@shared/api/plan-changes';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import styles from './plan.module.css';

interface Props {
  preview: Preview;
  action: { isPending: boolean; error: Error | null };
  onApply: () => void;
  onBack: () => void;
}

export function ChangePreview({ preview, action, onApply, onBack }: Props): ReactNode {
  return (
    <>
      <p>Nothing has changed yet. Once applied, this binds every agency under the plan at once.</p>
      <ul aria-label="What would change" tabIndex={0} className={styles.changes}>
        {preview.changes.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
      </ul>
      {preview.cautions.map((caution) => (
        <Notice key={caution} tone="warning">
          {caution}
        </Notice>
      ))}
      <FailureNotice error={action.error} />
      <Row>
        <Button variant="primary" disabled={action.isPending} onClick={onApply}>
          Apply these changes
        </Button>
        <Button onClick={onBack}>Back</Button>
      </Row>
    </>
  );
}
