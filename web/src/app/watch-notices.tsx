import type { ReactNode } from 'react';
import { listHeardAlarms } from '@shared/api/heard-alarms';
import { listReminders } from '@shared/api/reminders';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { lazyNotice } from './lazy-notice';

const HeardAlarms = lazyNotice(
  async () => (await import('@web/features/receiver/heard-alarms')).HeardAlarms,
  <Notice tone="failed">An alert with your station id was heard. Reload the page to see it.</Notice>,
);
const Reminders = lazyNotice(
  async () => (await import('@web/features/in-force/reminders')).Reminders,
  <Notice tone="warning">Reload the page to be reminded before your alert expires.</Notice>,
);

/** What the studio watches for on her behalf: her agency's id on the air, and her alerts running out. */
export function WatchNotices(): ReactNode {
  const alarms = useApi(listHeardAlarms, {}, { enabled: useHolds(listHeardAlarms.access) }).data ?? [];
  const reminders = useApi(listReminders, {}, { enabled: useHolds(listReminders.access) }).data ?? [];
  return (
    <>
      {alarms.length > 0 && <HeardAlarms alarms={alarms} />}
      {reminders.length > 0 && <Reminders reminders={reminders} />}
    </>
  );
}
