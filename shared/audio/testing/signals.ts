export function tone(hz, seconds, sampleRate, peak = 0.5) {
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  return samples.map((_, index) => peak * Math.sin((2 * Math.PI * hz * index) / sampleRate));
}

export function mix(first, second) {
  return first.map((sample, index) => sample + (second[index] ?? 0));
}

export function peakOf(samples) {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

export function largestDifference(first, second) {
  return peakOf(first.map((sample, index) => sample - second[index]));
}
