import { BurstReceiver } from './burst-receiver';
import { burstHeader, combineBursts } from './combine-bursts';
import type { HeardBurst } from './heard-burst';

const BURSTS_PER_ALERT = 3;
/** The pause between bursts should be one second. This allows for equipment that is slow about it. */
const MAX_PAUSE_SECONDS = 2;
/** The first and third EOM of one alert begin 2.6 s apart. */
const EOM_GROUP_SECONDS = 4.5;

/** `atSeconds` is when the burst, or the first of the bursts, began, counted from the first sample pushed. */
export type DecoderEvent =
  /** Every burst, as soon as it ends: NNNN, or a header's text with whatever damage it took. */
  | { kind: 'burst'; text: string; atSeconds: number }
  /** Once an alert, when its third burst ends or is overdue. `cleanBursts` of them equalled `text` by themselves. */
  | { kind: 'header'; text: string; cleanBursts: number; atSeconds: number }
  /** Once an alert, at its first NNNN. */
  | { kind: 'eom'; atSeconds: number };

/** A streaming SAME decoder for one channel, in constant memory, at any sample rate from 8 kHz. */
export class Decoder {
  private readonly receiver: BurstReceiver;
  private readonly onEvent: (event: DecoderEvent) => void;
  private bursts: HeardBurst[] = [];
  private overdueSeconds = Infinity;
  private eomSeconds = -Infinity;

  constructor(sampleRate: number, onEvent: (event: DecoderEvent) => void) {
    this.onEvent = onEvent;
    this.receiver = new BurstReceiver(sampleRate, {
      onHeader: (burst) => this.takeHeader(burst),
      onEom: (atSeconds) => this.takeEom(atSeconds),
    });
  }

  /** Takes a block of any length. The events do not depend on how the sound is cut into blocks. */
  push(block: Float32Array): void {
    this.receiver.push(block);
    if (this.receiver.settledSeconds > this.overdueSeconds) this.closeGroup();
  }

  /** Reports what is still waiting for a further burst. */
  finish(): void {
    this.receiver.finish();
    this.closeGroup();
  }

  private takeHeader(burst: HeardBurst): void {
    const { text, startSeconds, endSeconds } = burst;
    if (startSeconds > this.overdueSeconds) this.closeGroup();
    this.onEvent({ kind: 'burst', text, atSeconds: startSeconds });
    this.eomSeconds = -Infinity;
    this.bursts.push(burst);
    // Long enough for the next burst to be lost altogether and the one after it to begin.
    this.overdueSeconds = endSeconds + (endSeconds - startSeconds) + 2 * MAX_PAUSE_SECONDS;
    if (this.bursts.length < BURSTS_PER_ALERT) return;

    const header = this.reportHeader();
    if (header === undefined) this.bursts.shift();
    // A third burst that says something else may be the first of another alert.
    else this.bursts = (burstHeader(burst) ?? header) === header ? [] : [burst];
  }

  private takeEom(atSeconds: number): void {
    this.closeGroup();
    this.onEvent({ kind: 'burst', text: 'NNNN', atSeconds });
    if (atSeconds - this.eomSeconds < EOM_GROUP_SECONDS) return;
    this.eomSeconds = atSeconds;
    this.onEvent({ kind: 'eom', atSeconds });
  }

  private closeGroup(): void {
    this.reportHeader();
    this.bursts = [];
    this.overdueSeconds = Infinity;
  }

  private reportHeader(): string | undefined {
    const [first, second] = this.bursts;
    const text = second && combineBursts(this.bursts);
    if (!first || text === undefined) return undefined;
    const cleanBursts = this.bursts.filter((burst) => burstHeader(burst) === text).length;
    this.onEvent({ kind: 'header', text, cleanBursts, atSeconds: first.startSeconds });
    return text;
  }
}
