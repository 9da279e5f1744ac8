import { Menu as MenuIcon, TriangleAlert } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { Clock } from '@web/app/clock';
import { PersonTools } from '@web/app/person-tools';
import { Statuses } from '@web/app/statuses';
import { ButtonLink } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Tabs, type Tab } from '@web/components/tabs';
import { useSession } from '@web/state/session';
import styles from './menu.module.css';

/** All of the banner and the main menu but the mode, on a sheet that opens under the thumb. */
export function Menu({ pages, onSignOut }: { pages: readonly Tab[]; onSignOut: () => void }): ReactNode {
  const { mode } = useSession();
  const [open, setOpen] = useState(false);

  function closeAfterLink({ target }: MouseEvent): void {
    if ((target as Element).closest('a')) setOpen(false);
  }

  function signOut(): void {
    setOpen(false);
    onSignOut();
  }

  return (
    <>
      <button type="button" className={styles.opener} onClick={() => setOpen(true)}>
        <MenuIcon className={styles.sign} /> Menu
        <TriangleAlert role="img" aria-label="with a warning" className={styles.warning} />
      </button>
      {open && (
        <Dialog title="Menu" onClose={() => setOpen(false)}>
          <div className={styles.sheet} onClick={closeAfterLink}>
            <Clock />
            <Statuses />
            <div className={styles.person}>
              <PersonTools onSignOut={signOut} />
            </div>
            <ButtonLink to="/mode">{mode ? 'Change mode' : 'Choose Live or Practice'}</ButtonLink>
            <Tabs label="Main" tabs={pages} />
          </div>
        </Dialog>
      )}
    </>
  );
}
