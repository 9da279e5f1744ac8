/** Writes the many kinds of WAV file that other programs do. */
export function wavFile(channels, options = {}) {
  const { sampleRate = 8000, bits = 16, float = false, extensible = false, bigEndian = false } = options;
  const integer = (value, bytes) => {
    const buffer = Buffer.alloc(bytes);
    buffer[`write${value < 0 ? '' : 'U'}Int${bigEndian ? 'BE' : 'LE'}`](value, 0, bytes);
    return buffer;
  };
  const sample = (value) => {
    if (float) return Buffer.from((bits === 32 ? Float32Array : Float64Array).of(value).buffer);
    return integer(Math.round(value * 2 ** (bits - 1)) + (bits === 8 ? 128 : 0), bits / 8);
  };
  const chunk = (tag, body, size = body.length) =>
    Buffer.concat([Buffer.from(tag), integer(size, 4), body, Buffer.alloc(body.length % 2)]);

  const encoding = options.encoding ?? (float ? 3 : 1);
  const frameBytes = (channels.length * bits) / 8;
  const format = [
    integer(extensible ? 0xfffe : encoding, 2),
    integer(channels.length, 2),
    integer(sampleRate, 4),
    integer(sampleRate * frameBytes, 4),
    integer(frameBytes, 2),
    integer(bits, 2),
    ...(extensible ? [integer(22, 2), integer(bits, 2), integer(0, 4), integer(encoding, 2), Buffer.alloc(14)] : []),
  ];
  const data = Array.from(channels[0], (_, index) => channels.map((channel) => sample(channel[index]))).flat();
  const chunks = [
    Buffer.from('WAVE'),
    ...(options.tagged ? [chunk('LIST', Buffer.from('odd length.'))] : []),
    chunk('fmt ', Buffer.concat(format)),
    chunk('data', options.data ?? Buffer.concat(data), options.statedBytes),
    ...(options.tagged ? [chunk('id3 ', Buffer.alloc(64, 0x7f))] : []),
  ];
  return chunk(bigEndian ? 'RIFX' : 'RIFF', Buffer.concat(chunks));
}
