import { MAX_INPUT_NAME_LENGTH, MAX_REPORT_AGE_MS, SILENT_SECONDS } from '@shared/api/heard';
import type { DecoderEvent } from '@shared/same/receive/decoder';
import type { Device } from '@web/same-worklet/device';
import { onReturn, useReturnInput } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { flush, noteEom, noteHeader } from './outbox';
import { reporterFor, type Credential, type Reporter } from './reporter';

const REPORT_EVERY_MS = 30_000;
const RETRY_MS = 3000;

/** −50 dBFS: above a sound card's own noise, and well below a level that the line check calls weak. */
const QUIET_PEAK = 0.003;

function watchHeaders(reporter: Reporter): void {
  function note(event: DecoderEvent): void {
    const inputId = useSoundSettings.getState().returnInput?.id;
    if (event.kind === 'burst' || !inputId) return;
    if (event.kind === 'eom') noteEom();
    else noteHeader({ header: event.text, cleanBursts: event.cleanBursts, inputId });
    void flush(reporter);
  }

  onReturn((message) => {
    if (message.type === 'heard') note(message.event);
  });
  setInterval(() => void flush(reporter), RETRY_MS);
}

function watchInput(reporter: Reporter): void {
  let soundAt = Date.now();
  let last: { condition: string; at: number } | undefined;

  function tell({ id, name }: Device, status: 'listening' | 'lost' | 'off'): void {
    const silentMs = Math.min(Math.max(Date.now() - soundAt, 0), MAX_REPORT_AGE_MS);
    // One that is lost is made good by the next.
    reporter.input({ id, name: name.slice(0, MAX_INPUT_NAME_LENGTH), status, silentMs }).catch(() => undefined);
  }

  /** At once when the input's condition changes, and now and then when it does not. */
  function reportIfDue(): void {
    const { returnInput } = useSoundSettings.getState();
    const { status } = useReturnInput.getState();
    if (!returnInput || (status !== 'listening' && status !== 'lost')) return;
    const now = Date.now();
    const condition = [returnInput.id, status, now - soundAt >= SILENT_SECONDS * 1000].join();
    if (condition === last?.condition && Math.abs(now - last.at) < REPORT_EVERY_MS) return;
    last = { condition, at: now };
    tell(returnInput, status);
  }

  // Readings keep coming in a hidden tab, whose timers do not.
  onReturn((message) => {
    if (message.type !== 'reading') return;
    if (message.reading.peak > QUIET_PEAK) soundAt = Date.now();
    reportIfDue();
  });
  setInterval(reportIfDue, RETRY_MS);
  useReturnInput.subscribe(reportIfDue);
  useSoundSettings.subscribe(({ returnInput }, { returnInput: before }) => {
    if (returnInput?.id === before?.id) return;
    soundAt = Date.now();
    last = undefined;
    if (before) tell(before, 'off');
  });
}

let watching = false;

/** From now until the page closes, tells the server what the return input hears, and whether it hears anything. */
export function keepWatch(credential: Credential): void {
  if (watching) return;
  watching = true;
  const reporter = reporterFor(credential);
  watchHeaders(reporter);
  watchInput(reporter);
}
