import { useEffect, useRef, useState, type ReactNode } from 'react';
import styles from './notice-tray.module.css';

/** The notices above every page. A touch screen has no scroll bar, so where some do not fit, a button says so. */
export function NoticeTray({ children }: { children: ReactNode }): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [cutOff, setCutOff] = useState(0);
  const [whole, setWhole] = useState(false);

  useEffect(() => {
    const notices = list.current;
    const tray = notices?.parentElement;
    if (!tray) return;
    const observer = new ResizeObserver(() => {
      setCutOff(tray.scrollHeight > tray.clientHeight + 4 ? notices.childElementCount : 0);
      if (notices.childElementCount === 0) setWhole(false);
    });
    observer.observe(notices);
    observer.observe(tray);
    return () => observer.disconnect();
  }, []);

  return (
    <>
      <div className={styles.tray} data-whole={whole || undefined}>
        <div ref={list} className={styles.notices}>
          {children}
        </div>
      </div>
      {(whole || cutOff > 0) && (
        <button type="button" className={styles.more} aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? 'Show less' : `Show all ${cutOff > 1 ? `${cutOff} notices` : 'of this notice'}`}
        </button>
      )}
    </>
  );
}
