import { useId, type ReactNode } from 'react';
import { describeDbfs } from '@web/components/level-meter';
import { LEVEL_DBFS } from '@web/state/sound/settings';
import styles from './sound-settings.module.css';

interface Props {
  label: string;
  dbfs: number;
  onChange: (dbfs: number) => void;
}

export function LevelField({ label, dbfs, onChange }: Props): ReactNode {
  const id = useId();
  return (
    <div className={styles.level}>
      <label htmlFor={id}>{label}</label>
      <code aria-hidden>{describeDbfs(dbfs)}</code>
      <input
        id={id}
        type="range"
        {...LEVEL_DBFS}
        value={dbfs}
        aria-valuetext={describeDbfs(dbfs)}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
