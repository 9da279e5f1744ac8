import type { AudioBlock } from '@shared/audio/wav-reader';
import { Decoder, type DecoderEvent } from './decoder';

/** Two channels that heard one alert can differ by this much about its start, where one lost a burst. */
const SAME_ALERT_SECONDS = 7;
const SAME_BURST_SECONDS = 0.5;
/** The longest header, sent three times, lasts 15 s. */
const HEADERS_SECONDS = 18;

interface HeardAlert {
  header: string;
  /** How many of its three bursts equalled the header by themselves. */
  cleanBursts: number;
  atSeconds: number;
  /** Whether an EOM came before any other header. */
  ended: boolean;
}

export interface Heard {
  alerts: HeardAlert[];
  /** Header bursts that no second burst bore out. A station's decoder would ignore them. */
  strayBursts: { text: string; atSeconds: number }[];
  endsOfMessage: number;
}

function alertsOf(events: readonly DecoderEvent[]): HeardAlert[] {
  const marks = events.filter(({ kind }) => kind !== 'burst');
  return marks.flatMap((event, index) => {
    if (event.kind !== 'header') return [];
    const { text: header, cleanBursts, atSeconds } = event;
    return { header, cleanBursts, atSeconds, ended: marks[index + 1]?.kind === 'eom' };
  });
}

/** In order of time, less any that repeats the one kept before it. */
function merged<Item extends { atSeconds: number }>(
  items: Item[],
  repeats: (kept: Item, item: Item) => boolean,
): Item[] {
  const kept: Item[] = [];
  for (const item of items.sort((first, second) => first.atSeconds - second.atSeconds)) {
    if (!kept.slice(-8).some((earlier) => repeats(earlier, item))) kept.push(item);
  }
  return kept;
}

function within(seconds: number): (first: { atSeconds: number }, second: { atSeconds: number }) => boolean {
  return (first, second) => Math.abs(first.atSeconds - second.atSeconds) < seconds;
}

/**
 * Decodes a recording with any number of channels. Each has a decoder of its own, since mixing them would cancel a
 * pair that is out of phase, and garble a logger's file with a different station on each.
 */
export class RecordingDecoder {
  private readonly channels: { decoder: Decoder; events: DecoderEvent[] }[] = [];

  push({ sampleRate, channels }: AudioBlock): void {
    channels.forEach((samples, index) => {
      const events: DecoderEvent[] = [];
      this.channels[index] ??= { decoder: new Decoder(sampleRate, (event) => events.push(event)), events };
      this.channels[index].decoder.push(samples);
    });
  }

  finish(): Heard {
    for (const { decoder } of this.channels) decoder.finish();
    const everyAlert = this.channels.flatMap(({ events }) => alertsOf(events));
    const isSameAlert = (first: HeardAlert, second: HeardAlert): boolean =>
      first.header === second.header && within(SAME_ALERT_SECONDS)(first, second);
    const alerts = merged(everyAlert, isSameAlert).map((alert) => {
      const copies = everyAlert.filter((other) => isSameAlert(alert, other));
      const cleanBursts = Math.max(...copies.map((copy) => copy.cleanBursts));
      return { ...alert, cleanBursts, ended: copies.some(({ ended }) => ended) };
    });

    const events = this.channels.flatMap((channel) => channel.events);
    const strays = events.flatMap((event) => {
      if (event.kind !== 'burst' || event.text === 'NNNN') return [];
      const isOfAlert = alerts.some(
        (alert) => event.atSeconds >= alert.atSeconds - SAME_BURST_SECONDS && within(HEADERS_SECONDS)(alert, event),
      );
      return isOfAlert ? [] : { text: event.text, atSeconds: event.atSeconds };
    });
    return {
      alerts,
      strayBursts: merged(strays, within(SAME_BURST_SECONDS)),
      endsOfMessage: merged(
        events.filter(({ kind }) => kind === 'eom'),
        within(3),
      ).length,
    };
  }
}
