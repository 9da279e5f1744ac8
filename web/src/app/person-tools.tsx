import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { useSession } from '@web/state/session';
import { GuideLink } from './guide-link';
import styles from './shell.module.css';
import { ThemeButton } from './theme-button';

export function PersonTools({ onSignOut }: { onSignOut: () => void }): ReactNode {
  const { person, agency } = useSession();
  return (
    <>
      <span className={styles.person} title={`${person.name}, ${agency.name}`}>
        <span>{person.name}</span> · <b>{agency.name}</b>
      </span>
      <GuideLink />
      <ThemeButton />
      <Button variant="quiet" onClick={onSignOut}>
        Sign out
      </Button>
    </>
  );
}
