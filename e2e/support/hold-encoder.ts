import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { PULSE_RATE_HZ } from './pulse-recording';

const ATTEMPTS = 60;
const FORMAT = ['--format=float32le', `--rate=${PULSE_RATE_HZ}`, '--channels=2'];

/** Takes the virtual encoder for one silent program alone, as exclusive mode does. Gives the function that lets it go. */
export async function holdEncoder({ env }) {
  // It is refused while the browser keeps an earlier test's stream.
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const holder = spawn('pacat', ['--verbose', '--passthrough', '--device=encoder', ...FORMAT, '/dev/zero'], { env });
    const ended = once(holder, 'close');
    const held = await new Promise((resolve) => {
      holder.stderr.on('data', (words) => String(words).includes('Connected to device') && resolve(true));
      void ended.then(() => resolve(false));
    });
    if (held) return () => holder.kill() && ended;
    await sleep(250);
  }
  throw new Error('The encoder could not be held.');
}
