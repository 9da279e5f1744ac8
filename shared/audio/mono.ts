function dot(first: Float32Array, second: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += (first[index] ?? 0) * (second[index] ?? 0);
  return sum;
}

/** Averages the channels, turning over any that is wired out of phase with the loudest and would cancel it. */
export function toMono(channels: readonly Float32Array[]): Float32Array {
  if (channels.length <= 1) return channels[0] ?? new Float32Array();
  const loudest = channels.reduce((best, channel) => (dot(channel, channel) > dot(best, best) ? channel : best));
  const mono = new Float32Array(loudest.length);
  for (const channel of channels) {
    const gain = (dot(channel, loudest) < 0 ? -1 : 1) / channels.length;
    for (let index = 0; index < mono.length; index++) mono[index] = (mono[index] ?? 0) + gain * (channel[index] ?? 0);
  }
  return mono;
}
