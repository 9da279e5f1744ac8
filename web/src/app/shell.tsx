import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';
import { getPlan } from '@shared/api/plans';
import { signOut } from '@shared/api/session';
import { senderTimeZone } from '@shared/plans/choices';
import { Loading } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Tabs } from '@web/components/tabs';
import { TimeZone } from '@web/components/time';
import { usePhone } from '@web/components/use-phone';
import { ApprovalNotices } from '@web/features/approvals/approval-notices';
import { IpawsAlarms } from '@web/features/ipaws/alarm-notices';
import { OtherDevices } from '@web/features/other-devices/other-devices';
import { RequestNotices } from '@web/features/requests/request-notices';
import { DrillBar } from '@web/features/training/drill-bar';
import { useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { Banner } from './banner';
import { BasemapProvider } from './basemap-provider';
import { NoticeTray } from './notice-tray';
import { PersonTools } from './person-tools';
import { PhoneMenu } from './phone/lazy';
import { ServerNotices } from './server-notices';
import styles from './shell.module.css';
import { WatchNotices } from './watch-notices';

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
  const { agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const leave = useAction(signOut);
  const signOutNow = (): void => leave.mutate({});
  const phone = usePhone();
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();

  // A new page starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    main.current?.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [pathname]);

  return (
    <div className={styles.shell}>
      <TimeZone value={plan && senderTimeZone(plan, agency)}>
        <header className="screen-only">
          <Banner
            menu={
              phone ? (
                <Suspense>
                  <PhoneMenu pages={PAGES} onSignOut={signOutNow} />
                </Suspense>
              ) : undefined
            }
          />
          {!phone && (
            <div className={styles.bar}>
              <Tabs label="Main" tabs={PAGES} />
              <PersonTools onSignOut={signOutNow} />
            </div>
          )}
          <NoticeTray>
            <ServerNotices />
            <IpawsAlarms />
            <WatchNotices />
            <RequestNotices />
            <ApprovalNotices />
            <DrillBar />
            <OtherDevices />
            <FailureNotice error={leave.error} />
          </NoticeTray>
        </header>
        <main ref={main} tabIndex={-1} className={styles.main}>
          <Suspense fallback={<Loading />}>
            <BasemapProvider>
              <Outlet />
            </BasemapProvider>
          </Suspense>
        </main>
      </TimeZone>
    </div>
  );
}
