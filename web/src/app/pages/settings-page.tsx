import type { ReactNode } from 'react';
import { Navigate, Route, Routes } from 'react-router';
import { holdsAny, ROLES, type Grant } from '@shared/accounts/roles';
import { ZONE_ROLES } from '@shared/api/map';
import { Page } from '@web/components/page';
import { AccountSettings } from '@web/features/account/account-settings';
import { SecondPersonSettings } from '@web/features/approvals/second-person-settings';
import { CapSettings } from '@web/features/cap/cap-settings';
import { ConsoleSettings } from '@web/features/consoles/console-settings';
import { IpawsSettings } from '@web/features/ipaws/ipaws-settings';
import { MapSettings } from '@web/features/map-settings/map-settings';
import { PeopleSettings } from '@web/features/people/people-settings';
import { ContactSettings } from '@web/features/requests/contact-settings';
import { RequestSettings } from '@web/features/requests/request-settings';
import { SoundSettings } from '@web/features/sound/sound-settings';
import { PronunciationSettings } from '@web/features/voice/pronunciation-settings';
import { useSession } from '@web/state/session';

const SECTIONS: { path: string; label: string; element: ReactNode; shownTo?: readonly Grant[] }[] = [
  { path: 'sound', label: 'Sound', element: <SoundSettings />, shownTo: ROLES },
  { path: 'console', label: 'Console', element: <ConsoleSettings />, shownTo: ['administrator'] },
  { path: 'account', label: 'My account', element: <AccountSettings /> },
  { path: 'pronunciations', label: 'Pronunciations', element: <PronunciationSettings />, shownTo: ROLES },
  { path: 'map', label: 'Map', element: <MapSettings />, shownTo: ZONE_ROLES },
  { path: 'people', label: 'Agencies and people', element: <PeopleSettings />, shownTo: ['administrator'] },
  { path: 'second-person', label: 'Second person', element: <SecondPersonSettings />, shownTo: ['administrator'] },
  { path: 'contacts', label: 'Contacts', element: <ContactSettings />, shownTo: ['administrator'] },
  { path: 'requests', label: 'Requests', element: <RequestSettings />, shownTo: ['administrator'] },
  { path: 'ipaws', label: 'Phones and IPAWS', element: <IpawsSettings />, shownTo: ['administrator'] },
  { path: 'cap', label: 'CAP feed', element: <CapSettings />, shownTo: ['administrator'] },
];

export function SettingsPage(): ReactNode {
  const { grants } = useSession();
  const sections = SECTIONS.filter(({ shownTo }) => !shownTo || holdsAny(grants, shownTo));
  return (
    <Page title="Settings" tabs={sections.map(({ path, label }) => ({ to: `/settings/${path}`, label }))}>
      <Routes>
        {sections.map(({ path, element }) => (
          <Route key={path} path={path} element={element} />
        ))}
        <Route path="*" element={<Navigate to={`/settings/${sections[0]?.path ?? ''}`} replace />} />
      </Routes>
    </Page>
  );
}
