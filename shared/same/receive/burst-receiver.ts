import { BitReceiver } from './bit-receiver';
import { CHARACTER_BITS, HEADER_START, leadingHeader, textOf, weighBits, type HeardBurst } from './heard-burst';

/** The last four bytes as they lie in the register, the first of them lowest. */
const PREAMBLE_WORD = 0xabababab;
const HEADER_WORD = 0x435a435a;
const EOM_WORD = 0x4e4e4e4e;
const CHARACTER_MASK = 0x7f7f7f7f;

/** Wrong bits forgiven in a word of 32. Noise comes that near the preamble about once in four hours. */
const PREAMBLE_TOLERANCE = 2;
const START_TOLERANCE = 4;
/** How long after the last sight of the preamble ZCZC or NNNN may end. */
const PREAMBLE_MEMORY_BITS = 96;

/** From the start of the preamble to the end of ZCZC or NNNN: twenty bytes. */
const OPENING_SECONDS = 0.3072;
/** The longest legal header is 252 characters. The rest is room for one that is not legal. */
const MAX_CHARACTERS = 320;
/** A dropout shorter than this many characters, a quarter of a second, does not end a burst. */
const MAX_FADED_CHARACTERS = 16;

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

interface BurstListener {
  onHeader(burst: HeardBurst): void;
  onEom(startSeconds: number): void;
}

/** Finds each burst in the stream of bits: a preamble, then ZCZC and a header's text, or NNNN. */
export class BurstReceiver {
  private readonly bits: BitReceiver;
  private readonly listener: BurstListener;
  private readonly marks = new Float32Array(8 * MAX_CHARACTERS);
  private readonly spaces = new Float32Array(8 * MAX_CHARACTERS);

  private register = 0;
  private preambleBitsLeft = 0;
  /** The size of a bit's tone, averaged over the last few characters. */
  private level = 0;
  private reading = false;
  private startSeconds = 0;
  private text = '';
  private bitsRead = 0;
  private fadedCharacters = 0;

  constructor(sampleRate: number, listener: BurstListener) {
    this.listener = listener;
    this.bits = new BitReceiver(sampleRate, (mark, space) => this.takeBit(mark, space));
  }

  /** No burst that began before this time is still to be reported. */
  get settledSeconds(): number {
    return this.reading ? this.startSeconds : this.bits.seconds - OPENING_SECONDS;
  }

  push(block: Float32Array): void {
    this.bits.push(block);
  }

  finish(): void {
    this.bits.finish();
    if (this.reading) this.endHeader();
  }

  private takeBit(mark: number, space: number): void {
    this.register = (this.register >>> 1) | (mark > space ? 1 << 31 : 0);
    const preambleErrors = bitCount(this.register ^ PREAMBLE_WORD);
    if (preambleErrors <= (this.preambleBitsLeft > 0 ? START_TOLERANCE : PREAMBLE_TOLERANCE)) {
      if (this.reading) this.endHeader();
      this.bits.track('preamble');
      this.preambleBitsLeft = PREAMBLE_MEMORY_BITS;
      this.level = Math.max(mark, space);
    } else if (this.reading) this.readBit(mark, space);
    else if (this.preambleBitsLeft > 0) this.awaitStart(Math.max(mark, space));
  }

  private awaitStart(size: number): void {
    this.level += (size - this.level) / 16;
    const startSeconds = Math.max(0, this.bits.seconds - OPENING_SECONDS);
    if (bitCount((this.register ^ HEADER_WORD) & CHARACTER_MASK) <= START_TOLERANCE) {
      this.bits.track('text');
      this.reading = true;
      this.startSeconds = startSeconds;
      this.text = HEADER_START;
      this.preambleBitsLeft = this.bitsRead = this.fadedCharacters = 0;
      return;
    }
    // One bit stricter, because a preamble byte and three Ns differ from four Ns in just four bits.
    const isEom = bitCount((this.register ^ EOM_WORD) & CHARACTER_MASK) < START_TOLERANCE;
    this.preambleBitsLeft = isEom ? 0 : this.preambleBitsLeft - 1;
    if (this.preambleBitsLeft === 0) this.bits.track('hunting');
    if (isEom) this.listener.onEom(startSeconds);
  }

  private readBit(mark: number, space: number): void {
    this.marks[this.bitsRead] = mark;
    this.spaces[this.bitsRead] = space;
    if (++this.bitsRead % 8 !== 0) return;
    const character = String.fromCharCode((this.register >>> 24) & ((1 << CHARACTER_BITS) - 1));
    this.text += character;
    const isWhole = character === '-' && leadingHeader(this.text) !== undefined;
    this.fadedCharacters = isWhole || this.lastCharacterSounded() ? 0 : this.fadedCharacters + 1;
    if (isWhole || this.fadedCharacters > MAX_FADED_CHARACTERS || this.bitsRead === this.marks.length) this.endHeader();
  }

  /** A character is there if it is about as loud as those before it, or if its tones are distinct at any level. */
  private lastCharacterSounded(): boolean {
    let louder = 0;
    let quieter = 0;
    for (let index = this.bitsRead - 8; index < this.bitsRead; index++) {
      louder += Math.max(this.marks[index] ?? 0, this.spaces[index] ?? 0) / 8;
      quieter += Math.min(this.marks[index] ?? 0, this.spaces[index] ?? 0) / 8;
    }
    const sounded = louder > 0.65 * this.level || (louder > 4 * quieter && louder > 0.05 * this.level);
    if (sounded) this.level += (louder - this.level) / 8;
    return sounded;
  }

  private endHeader(): void {
    this.reading = false;
    this.bits.track('hunting');
    const count = 8 * (Math.floor(this.bitsRead / 8) - this.fadedCharacters);
    const logOdds = weighBits(this.marks.subarray(0, count), this.spaces.subarray(0, count));
    // What is not printable is padding at the end of a burst, and damage within one.
    const text = textOf(logOdds)
      .replace(/(?<![^ -~])[^ -~]+$/, '')
      .replace(/[^ -~]/g, '\ufffd');
    this.listener.onHeader({ text, logOdds, startSeconds: this.startSeconds, endSeconds: this.bits.seconds });
  }
}
