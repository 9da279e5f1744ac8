import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { PULSE_RATE_HZ, Recording } from './pulse-recording';

const run = promisify(execFile);
const START_ATTEMPTS = 200;

/** The names that the browser shows. Nothing is wired to the microphone but what a test plays into `room`. */
export const DEVICES = { speakers: 'Speakers', encoder: 'Encoder', loopBack: 'Return', microphone: 'Microphone' };

type Sink = 'speakers' | 'encoder' | 'room';

function nullSink(name: Sink, description: string) {
  const format = `rate=${PULSE_RATE_HZ} channels=2 format=float32le norewinds=1`;
  return ['module-null-sink', `sink_name=${name} ${format} sink_properties=device.description=${description}`];
}

/** Chromium hides a sink's monitor, but lists a source that is remapped from one. */
function tap(sink: Sink, description: string) {
  const source = `source_name=${sink}_tap source_properties=device.description=${description}`;
  return ['module-remap-source', `master=${sink}.monitor ${source}`];
}

/**
 * A PulseAudio server of the test's own, with virtual devices only, so that no alert tone can reach a person's speakers.
 * A browser that is launched with `env` hears and sounds nothing else. Speakers and Microphone are the defaults.
 */
export async function startPulse() {
  const folder = await mkdtemp(join(tmpdir(), 'eas-pulse-'));
  const socket = join(folder, 'socket');
  const env = { ...process.env, PULSE_SERVER: `unix:${socket}`, PULSE_COOKIE: join(folder, 'cookie') };
  // Chromium runs at the server's default rate. With the sinks at the same one, they carry its samples unchanged.
  const config = join(folder, 'daemon.conf');
  await writeFile(config, `default-sample-rate = ${PULSE_RATE_HZ}\n`);
  const server = spawn(
    'pulseaudio',
    [
      ...['-n', '--daemonize=no', '--exit-idle-time=-1', '--use-pid-file=no', '--disable-shm=yes'],
      `--load=module-native-protocol-unix socket=${socket} auth-anonymous=1 auth-cookie-enabled=0`,
    ],
    {
      env: { ...env, HOME: folder, PULSE_CONFIG: config, PULSE_RUNTIME_PATH: folder, PULSE_STATE_PATH: folder },
      stdio: 'ignore',
    },
  );
  await once(server, 'spawn');
  const closed = once(server, 'close');
  const pactl = async (...words: string[]) => (await run('pactl', words, { env })).stdout.trim();

  for (let attempt = 1; ; attempt++) {
    try {
      await pactl('info');
      break;
    } catch (cause) {
      if (attempt < START_ATTEMPTS && server.exitCode === null) await sleep(50);
      else {
        server.kill();
        throw new Error('The private PulseAudio server did not start.', { cause });
      }
    }
  }

  const recordings: { sink: Sink; recording: Recording }[] = [];
  let encoderModule: string | undefined;

  async function plugEncoder() {
    if (encoderModule !== undefined) return;
    encoderModule = await pactl('load-module', ...nullSink('encoder', DEVICES.encoder));
    await pactl('load-module', ...tap('encoder', DEVICES.loopBack));
  }

  await pactl('load-module', ...nullSink('speakers', DEVICES.speakers));
  await pactl('load-module', ...nullSink('room', 'Room'));
  await pactl('load-module', ...tap('room', DEVICES.microphone));
  await plugEncoder();
  await pactl('set-default-sink', 'speakers');
  await pactl('set-default-source', 'room_tap');

  return {
    env,
    pid: server.pid,
    plugEncoder,

    /** Resolves once samples are arriving. */
    async record(sink: Sink) {
      const recording = new Recording(sink, env);
      recordings.push({ sink, recording });
      return recording.started();
    },

    /** Plays a sound file to its end: into `room` for the microphone, or into `encoder` for the return input. */
    async play(sink: Sink, file: string) {
      await run('paplay', [`--device=${sink}`, file], { env });
    },

    /** Pulls out the encoder's sound card, and the return input with it. */
    async unplugEncoder() {
      if (encoderModule === undefined) return;
      // PulseAudio would move these recorders to another device.
      await Promise.all(recordings.filter(({ sink }) => sink === 'encoder').map(({ recording }) => recording.cut()));
      await pactl('unload-module', encoderModule);
      encoderModule = undefined;
    },

    async stop() {
      await Promise.all(recordings.map(({ recording }) => recording.cut()));
      server.kill();
      await closed;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
