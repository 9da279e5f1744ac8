import { CHARACTER_BITS, HEADER_START, leadingHeader, textOf, type HeardBurst } from './heard-burst';

/** A combined header is given up when the chance that any bit of it is wrong is greater than this. */
const MAX_DOUBT = 1e-3;

/** Some equipment does not pad its station id, or leaves off the last dash. */
const IRREGULAR_HEADER = /^ZCZC-[ -*,-~]+\+[ -*,.-~]+-[ -*,.-~]+-(?:[ -~]{0,16}-|[ -~]{8}$)/;

/** Adds the evidence for each bit, as far as at least two bursts reach. */
function bySumming(bursts: readonly HeardBurst[]): string | undefined {
  const [, covered = 0] = bursts.map(({ logOdds }) => logOdds.length).sort((first, second) => second - first);
  const sums = new Float32Array(covered);
  for (const { logOdds } of bursts) {
    for (let index = 0; index < covered; index++) sums[index] = (sums[index] ?? 0) + (logOdds[index] ?? 0);
  }
  const header = leadingHeader(textOf(sums));
  if (header === undefined) return undefined;
  const doubt = sums
    .subarray(0, 8 * (header.length - HEADER_START.length))
    .reduce((sum, odds, index) => (index % 8 < CHARACTER_BITS ? sum + Math.exp(-Math.abs(odds)) : sum), 0);
  return doubt <= MAX_DOUBT ? header : undefined;
}

export function burstHeader({ text }: HeardBurst): string | undefined {
  return leadingHeader(text) ?? IRREGULAR_HEADER.exec(text)?.[0];
}

/** Two identical headers of three, which is the rule for a station's decoder (47 CFR 11.33(a)(10)). */
function byAgreement(bursts: readonly HeardBurst[]): string | undefined {
  return bursts.map(burstHeader).find((header, index, all) => header !== undefined && all.indexOf(header) < index);
}

/** The header that two or three bursts establish. One burst alone never does, and no header is better than a guess. */
export function combineBursts(bursts: readonly HeardBurst[]): string | undefined {
  const header = bySumming(bursts) ?? byAgreement(bursts);
  if (header !== undefined || bursts.length < 3) return header;
  // A burst that slipped a bit is wrong from there on, and is better left out.
  const fromPairs = new Set(bursts.flatMap((_, index) => bySumming(bursts.toSpliced(index, 1)) ?? []));
  return fromPairs.size === 1 ? [...fromPairs][0] : undefined;
}
