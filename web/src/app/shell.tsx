import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';
import { getPlan } from '@shared/api/plans';
import { signOut } from '@shared/api/session';
import { senderTimeZone } from '@shared/plans/choices';
import { Button } from '@web/components/button';
import { Loading } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Tabs } from '@web/components/tabs';
import { TimeZone } from '@web/components/time';
import { ApprovalNotices } from '@web/features/approvals/approval-notices';
import { IpawsAlarms } from '@web/features/ipaws/alarm-notices';
import { RequestNotices } from '@web/features/requests/request-notices';
import { DrillBar } from '@web/features/training/drill-bar';
import { useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { Banner } from './banner';
import { BasemapProvider } from './basemap-provider';
import { GuideLink } from './guide-link';
import { ServerNotices } from './server-notices';
import styles from './shell.module.css';
import { ThemeButton } from './theme-button';

const PAGES = [
  { to: '/compose', label: 'Compose', also: ['/review'] },
  { to: '/requests', label: 'Requests' },
  { to: '/in-force', label: 'In force' },
  { to: '/log', label: 'Log', also: ['/alerts'] },
  { to: '/monitor', label: 'Receiver' },
  { to: '/tests', label: 'Tests' },
  { to: '/training', label: 'Training' },
  { to: '/plans', label: 'Plan' },
  { to: '/settings', label: 'Settings' },
];

export function Shell(): ReactNode {
  const { person, agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const leave = useAction(signOut);
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();

  // A new page starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    main.current?.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [pathname]);

  return (
    <div className={styles.shell}>
      <header className="screen-only">
        <Banner />
        <div className={styles.bar}>
          <Tabs label="Main" tabs={PAGES} />
          <span className={styles.person}>{person.name}</span>
          <GuideLink />
          <ThemeButton />
          <Button variant="quiet" onClick={() => leave.mutate({})}>
            Sign out
          </Button>
        </div>
        <div className={styles.notices}>
          <ServerNotices />
          <IpawsAlarms />
          <RequestNotices />
          <ApprovalNotices />
          <DrillBar />
          <FailureNotice error={leave.error} />
        </div>
      </header>
      <main ref={main} tabIndex={-1} className={styles.main}>
        <Suspense fallback={<Loading />}>
          <TimeZone value={plan && senderTimeZone(plan, agency)}>
            <BasemapProvider>
              <Outlet />
            </BasemapProvider>
          </TimeZone>
        </Suspense>
      </main>
    </div>
  );
}
