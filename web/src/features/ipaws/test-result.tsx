import type { ReactNode } from 'react';
import type { testAccount } from '@shared/api/ipaws-account';
import type { OutputOf } from '@shared/api/request-for';
import { FailureNotice, Notice } from '@web/components/notice';
import { SaveAnswer } from '@web/components/save-answer';

interface Trial {
  isPending: boolean;
  error: Error | null;
  data: OutputOf<typeof testAccount> | undefined;
}

interface Props {
  trial: Trial;
  /** The permissions have been entered, so it no longer matters that IPAWS's were not understood. */
  byHand?: boolean;
}

/** A failure to connect is not shown here, as it stays with the account's facts. */
export function TestResult({ trial: { isPending, error, data }, byHand }: Props): ReactNode {
  if (isPending) return <Notice tone="info">Asking IPAWS…</Notice>;
  if (!data || data.failure !== undefined) return <FailureNotice error={error} />;
  const { notice, answer } = data;
  return notice === undefined || byHand ? (
    <Notice tone="good" title="IPAWS answered." />
  ) : (
    <Notice tone="warning" title="IPAWS answered." actions={<SaveAnswer answer={answer} />}>
      {notice}
    </Notice>
  );
}
