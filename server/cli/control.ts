/** How `start` and `stop` reach a studio in the background. Unlike a saved process number, it cannot name a stranger. */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { errorCode, errorText, Failure } from '@server/failure';

/** Long enough for a first start while a virus scanner reads every file. */
const LONGEST_ANSWER_MS = 120_000;

const NOBODY_THERE = ['ENOENT', 'ECONNREFUSED', 'ECONNRESET', 'EPIPE'];

export interface Controls {
  /** The address to open, which until the studio is set up is the one-time link. */
  link: () => Promise<string>;
  stop: () => void;
}

/** Only the user who started the studio may write to either kind. */
function controlPath(dataDir: string): string {
  if (process.platform !== 'win32') return join(dataDir, 'control');
  return `\\\\.\\pipe\\eas-studio-${createHash('sha256').update(dataDir.toLowerCase()).digest('hex')}`;
}

/** The answer of the studio that runs on this folder: empty if there is none. `stop` is answered once it has ended. */
export async function ask(dataDir: string, request: keyof Controls): Promise<string> {
  const socket = connect(controlPath(dataDir)).setEncoding('utf8');
  socket.setTimeout(LONGEST_ANSWER_MS, () => socket.destroy(new Error('it is silent')));
  socket.write(request);
  let answer = '';
  try {
    for await (const piece of socket) answer += String(piece);
  } catch (error) {
    if (NOBODY_THERE.includes(errorCode(error) ?? '')) return answer;
    throw new Failure(`The studio in ${dataDir} cannot be reached (${errorText(error)}): restart the computer.`);
  }
  return answer;
}

/** Takes the folder's control before starting, so that of two started at once only one opens the database. */
export async function underControl(dataDir: string, start: () => Promise<Controls>): Promise<void> {
  const server = createServer();
  const listen = (): Promise<unknown> => once(server.listen(controlPath(dataDir)), 'listening');
  const listening = listen().catch(async (error: unknown) => {
    if (errorCode(error) !== 'EADDRINUSE') {
      throw new Failure(`The data folder ${dataDir} cannot be used (${errorText(error)}): name another with --data.`);
    }
    if (await ask(dataDir, 'link')) throw new Failure(`A studio is already running on ${dataDir}.`);
    // A socket's file outlives a crash. A Windows pipe does not.
    if (process.platform !== 'win32') await rm(controlPath(dataDir), { force: true });
    await listen();
  });
  const started = listening.then(start);

  server.unref().on('connection', (socket) => {
    const hangUp = (): void => void socket.destroy();
    async function answer(request: string): Promise<void> {
      const { link, stop } = await started;
      if (request === 'link') socket.end(await link());
      else if (request === 'stop') socket.write('stopping', stop);
      else hangUp();
    }
    socket.unref().on('error', hangUp);
    socket.once('data', (request) => void answer(String(request)).catch(hangUp));
  });
  await started;
}
