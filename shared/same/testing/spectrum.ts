/** The amplitude of the line at `hz`, under a Hann window. */
export function amplitudeAt(samples: Float32Array, hz: number, sampleRate: number) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, frame) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * frame) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hz * frame) / sampleRate);
    imaginary += windowed * Math.sin((2 * Math.PI * hz * frame) / sampleRate);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

/** The tallest line outside 200 to 4000 Hz against the tallest of `tonesHz`, in decibels. */
export function outOfBandDb(samples: Float32Array, tonesHz: number[], sampleRate: number) {
  const outside = [10, 60, 130, 199];
  for (let hz = 4001; hz < sampleRate / 2; hz *= 1.03) outside.push(hz);
  // A repeated bit pattern puts its lines at multiples of an eighth of the bit rate.
  for (let line = 62; line < 120; line++) outside.push((line * 3125) / 6 / 8);
  const tallest = (lines: number[]) => Math.max(...lines.map((hz) => amplitudeAt(samples, hz, sampleRate)));
  return 20 * Math.log10(tallest(outside) / tallest(tonesHz));
}
