import { gzipSync } from 'node:zlib';

function varint(number) {
  return number < 128 ? [number] : [(number % 128) + 128, ...varint(Math.floor(number / 128))];
}

/** A Protocol Buffers field: a number, or else text or bytes. */
function field(tag, value) {
  if (typeof value === 'number') return [tag * 8, ...varint(value)];
  return [tag * 8 + 2, ...varint(Buffer.from(value).length), ...Buffer.from(value)];
}

function layer(name, features) {
  const keys = ['kind', 'name'];
  const encoded = features.flatMap(({ points, isArea }, index) => {
    const steps = points.map((point, at) => point.map((number, axis) => number - (points[at - 1]?.[axis] ?? 0)));
    const [first, ...rest] = steps.map((step) => step.map((number) => (number << 1) ^ (number >> 31)));
    const geometry = [9, ...first, rest.length * 8 + 2, ...rest.flat(), ...(isArea ? [15] : [])].flatMap(varint);
    return field(2, [
      ...field(2, [0, 2 * index, 1, 2 * index + 1]),
      ...field(3, isArea ? 3 : 2),
      ...field(4, geometry),
    ]);
  });
  const values = features.flatMap((feature) => keys.flatMap((key) => field(4, field(1, feature[key] ?? ''))));
  return field(3, [...field(15, 2), ...field(1, name), ...encoded, ...keys.flatMap((key) => field(3, key)), ...values]);
}

const path = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** Two made-up roads and a river, in Protomaps' layers. */
export const VECTOR_TILE = Buffer.from([
  ...layer('earth', [{ kind: 'earth', isArea: true, points: path('0,0 4096,0 4096,4096 0,4096') }]),
  ...layer('water', [{ kind: 'river', name: 'Test River', points: path('1000,0 1500,1500 600,2800 1000,4096') }]),
  ...layer('roads', [
    { kind: 'highway', name: 'Test Highway', points: path('0,2000 2000,1700 4096,2000') },
    { kind: 'major_road', name: 'Test Road', points: path('3000,0 2700,2000 3000,4096') },
  ]),
]);

/** A PMTiles file that has the same tile everywhere, from zoom 0 to 14. */
export function pmtiles({ tile = VECTOR_TILE, layers = ['earth', 'water', 'roads'], attribution = '' } = {}) {
  const packed = gzipSync(tile);
  const directory = gzipSync(Buffer.from([1, 0, (4 ** 15 - 1) / 3, packed.length, 1].flatMap(varint)));
  const metadata = gzipSync(JSON.stringify({ attribution, vector_layers: layers.map((id) => ({ id })) }));
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  const pieces = [directory, metadata, Buffer.alloc(0), packed];
  let offset = header.length;
  for (const [index, { length }] of pieces.entries()) {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * index);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * index);
    offset += length;
  }
  // Clustered, gzip twice, the kind of tile, and the zooms.
  header.set([1, 2, 2, layers.length > 0 ? 1 : 2, 0, 14], 96);
  return Buffer.concat([header, ...pieces]);
}
