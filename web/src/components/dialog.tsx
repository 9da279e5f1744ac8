import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './button';
import { classNames } from './class-names';
import styles from './dialog.module.css';
import { focusPage } from './focus-page';
import { Stack } from './layout';
import { isPhone } from './use-phone';

interface Props {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog makes the rest of the page inert. What must stay in reach goes into the last of these, while there is one. */
export const useDialogSlots = create<{ slots: HTMLElement[] }>(() => ({ slots: [] }));

function offerSlot(slot: HTMLDivElement): () => void {
  useDialogSlots.setState(({ slots }) => ({ slots: [...slots, slot] }));
  return () => useDialogSlots.setState(({ slots }) => ({ slots: slots.filter((other) => other !== slot) }));
}

/** Open for as long as it is rendered. */
export function Dialog({ title, wide, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    if (!element) return;
    element.showModal();
    // A field takes the focus only if it is in sight. Scrolling to it would hide what must be read first, and so would
    // the keyboard that it raises on a phone.
    const field = !isPhone() && element.querySelector<HTMLElement>('input:not([hidden]), select, textarea');
    if (field && field.getBoundingClientRect().bottom <= element.getBoundingClientRect().bottom) field.focus();
    return () => {
      // Closing, unlike removing, gives the focus back to the opener. Where that has gone too, the page takes it.
      element.close();
      queueMicrotask(() => {
        if (document.activeElement === document.body) focusPage();
      });
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      className={classNames(styles.dialog, wide && styles.wide)}
      onCancel={(event) => event.target === dialog.current && onClose()}
    >
      <div className={styles.title}>
        <h2 id={titleId}>{title}</h2>
        <Button variant="quiet" aria-label="Close" onClick={onClose}>
          <X />
        </Button>
      </div>
      <div ref={offerSlot} className={styles.slot} />
      <Stack>{children}</Stack>
    </dialog>
  );
}
