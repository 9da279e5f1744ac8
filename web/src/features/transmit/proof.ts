import type { Proof } from '@shared/alert/life-cycle';
import { splitHeader, withoutStationId } from '@shared/same/header';
import { END_OF_MESSAGE } from '@shared/same/modulator';

/** 47 CFR 11.33: a decoder acts on two identical headers of the three. */
const BURSTS_NEEDED = 2;

/** The bursts before each EOM. What follows the last EOM has not ended, and proves nothing. */
function endedMessages(bursts: readonly string[]): string[][] {
  const messages: string[][] = [];
  let open: string[] = [];
  for (const burst of bursts) {
    if (burst !== END_OF_MESSAGE) open.push(burst);
    else {
      messages.push(open);
      open = [];
    }
  }
  return messages;
}

/** The header as it came back, if it did: the same, or with another station's id. */
function echoOf(header: string, message: readonly string[]): string | undefined {
  const echoes = message.filter((burst) => splitHeader(burst) && withoutStationId(burst) === withoutStationId(header));
  const echo = echoes.find((burst) => echoes.filter((other) => other === burst).length >= BURSTS_NEEDED);
  if (echo === undefined) return undefined;
  // If another alert began in between, the EOM was that one's.
  const later = message.slice(message.lastIndexOf(echo) + 1);
  return new Set(later).size === later.length ? echo : undefined;
}

/** What `bursts`, heard since a transmission began, prove of it. Every one of its headers has to come back. */
export function judgeProof(headers: readonly string[], bursts: readonly string[]): Proof {
  const messages = endedMessages(bursts);
  let station: string | undefined;
  for (const header of headers) {
    const echo = messages.map((message) => echoOf(header, message)).find((found) => found !== undefined);
    if (echo === undefined) return { kind: 'not-heard' };
    if (echo !== header) station = splitHeader(echo)?.stationId;
  }
  return { kind: 'heard-back', station };
}
