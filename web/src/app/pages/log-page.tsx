import type { ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { LOG_ROLES } from '@shared/accounts/roles';
import { Page } from '@web/components/page';
import { LogBrowser } from '@web/features/log/log-browser';
import { WeeklyLog } from '@web/features/log/weekly-log';
import { WeekHeard } from '@web/features/receiver/week-heard';
import { useHolds, useSession } from '@web/state/session';

const LIVE = { to: '/log/live', label: 'Live' };
const PRACTICE = { to: '/log/practice', label: 'Practice' };
const WEEK = { to: '/log/week', label: 'Weekly log' };

export function LogPage(): ReactNode {
  const { mode } = useSession();
  const readsLive = useHolds(LOG_ROLES);
  return (
    <Page title="Log" tabs={readsLive ? [LIVE, PRACTICE, WEEK] : [PRACTICE]}>
      <Routes>
        <Route path="live" element={<LogBrowser key="live" mode="live" />} />
        <Route path="practice" element={<LogBrowser key="practice" mode="practice" />} />
        <Route path="week" element={<WeeklyLog Heard={WeekHeard} />} />
        <Route path="*" element={<Navigate to={readsLive && mode !== 'practice' ? LIVE.to : PRACTICE.to} replace />} />
      </Routes>
    </Page>
  );
}
