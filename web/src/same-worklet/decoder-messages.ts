import type { Reading } from '@shared/same/receive/line-check';
import type { DecoderEvent } from '@shared/same/receive/decoder';

export const DECODER_PROCESSOR = 'same-decoder';

export type FromDecoder = { type: 'heard'; event: DecoderEvent } | { type: 'reading'; reading: Reading };
