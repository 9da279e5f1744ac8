import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from '@bjorn3/browser_wasi_shim';
import { readWav, type Audio } from '@shared/audio/wav';
import { forFlite, LEXICON } from './flite-words';

export interface FliteJob {
  program: WebAssembly.Module;
  text: string;
}

/** Of Flite's voices, this is by far the best understood through noise. It is slowed a little, as an announcer slows. */
const VOICE = ['-voice', 'rms', '--setf', 'duration_stretch=1.04'];

/** Runs Flite on files in memory, so that a message is never an argument and never touches the disk. */
export function runFlite({ program, text }: FliteJob): { audio: Audio; phones: string } {
  const output = new File([]);
  const files = new Map([
    ['in.txt', new File(new TextEncoder().encode(forFlite(text)))],
    ['lexicon.txt', new File(new TextEncoder().encode(LEXICON))],
    ['out.wav', output],
  ]);
  let printed = '';
  const console = new ConsoleStdout((bytes) => (printed += new TextDecoder().decode(bytes)));
  const wasi = new WASI(
    ['flite', ...VOICE, '-add_lex', 'lexicon.txt', '-ps', '-f', 'in.txt', '-o', 'out.wav'],
    [],
    [new OpenFile(new File([])), console, console, new PreopenDirectory('.', files)],
    { debug: false },
  );
  const { exports } = new WebAssembly.Instance(program, { wasi_snapshot_preview1: wasi.wasiImport });
  const status = wasi.start({ exports: exports as { memory: WebAssembly.Memory; _start: () => unknown } });
  const audio = readWav(output.data);
  if (status !== 0 || !audio.ok) throw new Error(`Flite stopped with status ${status}: ${printed.slice(-200)}`);
  return { audio: audio.value, phones: printed.replace(/\s+/g, ' ').trim() };
}
