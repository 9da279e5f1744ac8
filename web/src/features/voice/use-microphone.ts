import { useEffect, useState } from 'react';
import { refreshDevices } from '@web/state/sound/devices';
import { openMicrophone, type Microphone } from './microphone';

const LOST = 'The microphone was disconnected. Plug it in or choose another, then record again.';

interface Opened {
  microphone?: Microphone;
  fault?: string;
}

/** Holds an input open while the component is mounted. */
export function useMicrophone(deviceId: string): Opened & { reopen: () => void } {
  const [attempt, setAttempt] = useState(0);
  const [opened, setOpened] = useState<Opened>({});

  useEffect(() => {
    let report = setOpened;
    const opening = openMicrophone(deviceId, () => report({ fault: LOST })).then(
      (microphone) => {
        report({ microphone });
        // Inputs have names only once one has been allowed.
        void refreshDevices();
        return microphone;
      },
      (error: unknown) => report({ fault: (error as Error).message }),
    );
    return () => {
      report({});
      report = () => undefined;
      void opening.then((microphone) => microphone?.close());
    };
  }, [deviceId, attempt]);

  return { ...opened, reopen: () => setAttempt(attempt + 1) };
}
