import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './level-meter.module.css';

const FLOOR_DBFS = -60;
const READ_MS = 50;

/** It rises at once and falls slowly, like a peak program meter, so that the figure can be read. */
const FALL_DB = 1.5;

export function describeDbfs(dbfs: number): string {
  return `${String(Math.round(dbfs)).replace('-', '−')} dBFS`;
}

interface Props {
  label: string;
  /** The recent peak, where full scale is 1. */
  readPeak: () => number;
  className?: string;
}

export function LevelMeter({ label, readPeak, className }: Props): ReactNode {
  const id = useId();
  const [dbfs, setDbfs] = useState(FLOOR_DBFS);
  const read = useEffectEvent(() => setDbfs(Math.max(FLOOR_DBFS, dbfs - FALL_DB, 20 * Math.log10(readPeak()))));

  useEffect(() => {
    const timer = setInterval(() => read(), READ_MS);
    return () => clearInterval(timer);
  }, []);

  const words = dbfs > FLOOR_DBFS ? describeDbfs(dbfs) : 'Silent';
  return (
    <div className={classNames(styles.meter, className)}>
      <label htmlFor={id}>{label}</label>
      <span aria-hidden>{words}</span>
      <meter id={id} min={FLOOR_DBFS} max={0} value={dbfs} aria-valuetext={words} />
    </div>
  );
}
