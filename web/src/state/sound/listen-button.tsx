import { useMutation } from '@tanstack/react-query';
import { Play, Square } from 'lucide-react';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Audio } from '@shared/audio/wav';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { playVoiceOnMonitor, stopMonitor } from './monitor';

interface Props extends ComponentProps<typeof Button> {
  load: () => Promise<Audio>;
}

/** Plays a voice on the monitor output. It stops when the button goes away, so that it is never heard in a new take. */
export function ListenButton({ load, children, ...button }: Props): ReactNode {
  const playing = useRef<AbortController>(undefined);
  const listen = useMutation({
    async mutationFn(signal: AbortSignal) {
      const audio = await load();
      if (signal.aborted) return;
      signal.addEventListener('abort', stopMonitor);
      await playVoiceOnMonitor(audio).finally(() => signal.removeEventListener('abort', stopMonitor));
    },
  });
  useEffect(() => () => playing.current?.abort(), []);

  function start(): void {
    playing.current = new AbortController();
    listen.mutate(playing.current.signal);
  }

  return (
    <>
      {listen.isPending ? (
        <Button {...button} aria-label="Stop" onClick={() => playing.current?.abort()}>
          <Square /> Stop
        </Button>
      ) : (
        <Button {...button} onClick={start}>
          <Play /> {children}
        </Button>
      )}
      <FailureNotice error={listen.error} />
    </>
  );
}
