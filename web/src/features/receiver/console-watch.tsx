import { useEffect, type ReactNode } from 'react';
import { Notice } from '@web/components/notice';
import { keepWatch } from './keep-watch';
import { useReceipt } from './reporter';

/** Listens under the console's credential. Its alarm has no sound, since nobody at the console could end it. */
export function ConsoleWatch(): ReactNode {
  const alarmed = useReceipt(({ alarms }) => alarms > 0);
  useEffect(() => keepWatch('console'), []);
  return (
    alarmed && (
      <Notice tone="failed" title="An alert with your station id was heard, and this studio did not send it.">
        Sign in, here or anywhere, to see what was heard.
      </Notice>
    )
  );
}
