import { useState } from 'react';
import { readCountyList, type CountyList } from '@shared/geography/read-county-list';
import { Button } from '@web/components/button';
import { TextAreaField } from '@web/components/field';
import styles from './picker.module.css';
import { addInReach, type Picking, type Tool } from './picking';

export function usePasteTool(picking: Picking): Tool & { take: (text: string) => void } {
  const [text, setText] = useState('');
  const [outcome, setOutcome] = useState<{ said: string; unmatched: CountyList['unmatched'] }>();

  function take(pasted: string): void {
    setText(pasted);
    const list = readCountyList(picking.geography, pasted);
    setOutcome(
      list.ok
        ? { said: addInReach(picking, list.value.locations), unmatched: list.value.unmatched }
        : { said: list.reason, unmatched: [] },
    );
  }

  const panel = (
    <>
      <TextAreaField
        label="Names or FIPS codes"
        rows={6}
        spellCheck={false}
        placeholder="From a spreadsheet or an e-mail"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button disabled={text.trim() === ''} onClick={() => take(text)}>
        Choose these
      </Button>
      <div role="status">
        {outcome?.said}
        {outcome && outcome.unmatched.length > 0 && (
          <div className={styles.fault}>
            <strong>Not matched in {picking.geography.name}:</strong>
            <ul>
              {outcome.unmatched.map((entry, index) => (
                <li key={index}>
                  {entry.text}
                  {entry.hint && ` (${entry.hint})`}
                </li>
              ))}
            </ul>
          </div>
        )}
      </div>
    </>
  );
  return { panel, take };
}
