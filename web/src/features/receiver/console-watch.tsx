import { Siren } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { useRoute } from '@web/state/sound/line';
import { useAlarmSound } from '@web/state/sound/use-alarm-sound';
import styles from './console-watch.module.css';
import { keepWatch } from './keep-watch';
import { useReceipt } from './reporter';

/** Listens under the console's credential. Anyone there can hush its alarm, but only someone signed in can end it. */
export function ConsoleWatch(): ReactNode {
  const alarms = useReceipt((receipt) => receipt.alarms);
  const audible = useRoute('cue').ok;
  // How many of the alarms have been hushed. One more sounds again.
  const [hushed, setHushed] = useState(0);
  if (alarms < hushed) setHushed(alarms);
  const sounding = audible && alarms > hushed;
  useAlarmSound(sounding ? String(alarms) : undefined);
  useEffect(() => keepWatch('console'), []);
  return (
    alarms > 0 && (
      <div role="alert" className={styles.alarm}>
        <strong>
          <Siren /> ALARM
        </strong>
        <p>
          <b>An alert with your station id was heard, and this studio did not send it.</b> Sign in, here or anywhere, to
          see what was heard.{!audible && ' This alarm is silent, because the console has no monitor output.'}
        </p>
        {sounding && (
          <Button large onClick={() => setHushed(alarms)}>
            Silence it here
          </Button>
        )}
      </div>
    )
  );
}
