export const HEADER_START = 'ZCZC';

/** The eighth bit of each byte is ignored when receiving (47 CFR 11.31(a)(1)). */
export const CHARACTER_BITS = 7;

/** No one burst is believed beyond these log odds, so a loud wrong one cannot outvote the others. */
const MAX_LOG_ODDS = 12;

/** A header burst as it was received. */
export interface HeardBurst {
  text: string;
  /** The log odds that each bit after ZCZC is a one, eight to a character. */
  logOdds: Float32Array;
  startSeconds: number;
  endSeconds: number;
}

/** Only the frame is held to the rule, so that a header with an invalid field is still read as it was sent. */
const WHOLE_HEADER = /^ZCZC-[ -*,-~]+\+[ -~]{4}-[ -~]{7}-[ -~]{8}-/;

/** The header that `text` begins with. Much equipment sends a few more bytes after it. */
export function leadingHeader(text: string): string | undefined {
  return WHOLE_HEADER.exec(text)?.[0];
}

export function textOf(logOdds: Float32Array): string {
  let text = HEADER_START;
  for (let at = 0; at < logOdds.length; at += 8) {
    let code = 0;
    for (let bit = 0; bit < CHARACTER_BITS; bit++) if ((logOdds[at + bit] ?? 0) > 0) code |= 1 << bit;
    text += String.fromCharCode(code);
  }
  return text;
}

function mean(values: Float32Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * For two tones in noise, the log odds are close to 2 × signal × (mark − space) ÷ noise power. The tone that was not
 * sent measures the noise: over the whole burst, or over one character where a click makes that far worse.
 */
export function weighBits(marks: Float32Array, spaces: Float32Array): Float32Array {
  const louder = marks.map((mark, index) => Math.max(mark, spaces[index] ?? 0) ** 2);
  const quieter = marks.map((mark, index) => Math.min(mark, spaces[index] ?? 0) ** 2);
  const burstNoise = mean(quieter);
  const signal = Math.sqrt(mean(louder) - burstNoise);
  const logOdds = new Float32Array(marks.length);
  for (let at = 0; at < marks.length; at += 8) {
    const noise = Math.max(burstNoise, mean(quieter.subarray(at, at + 8)) / 2);
    for (let index = at; index < at + 8; index++) {
      const odds = (2 * signal * ((marks[index] ?? 0) - (spaces[index] ?? 0))) / noise || 0;
      logOdds[index] = Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, odds));
    }
  }
  return logOdds;
}
