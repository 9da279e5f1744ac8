import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createSecureContext } from 'node:tls';
import { issueSetUpToken } from '@server/accounts/set-up';
import { openStore } from '@server/database/open';
import { errorCode, errorText, Failure } from '@server/failure';
import type { HttpOptions } from '@server/http/create-app';
import { isLoopback } from '@server/http/origin';
import { createStudio } from '@server/studio';
import { dataLocation, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';

export interface ServeOptions extends DataOptions {
  port: number;
  host: string;
  origin?: string;
  tlsCert?: string;
  tlsKey?: string;
}

async function readTls({ tlsCert, tlsKey }: ServeOptions): Promise<HttpOptions['tls']> {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) throw new Failure('Give --tls-cert and --tls-key together.');
  try {
    const tls = { cert: await readFile(tlsCert), key: await readFile(tlsKey) };
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw new Failure(
      `The certificate and key cannot be used (${errorText(error)}): give a matching pair of PEM files.`,
    );
  }
}

/** Passwords must not cross a network in the clear, and browsers run audio worklets only on loopback or over HTTPS. */
async function httpOptions(options: ServeOptions): Promise<HttpOptions> {
  const origin = options.origin === undefined ? undefined : URL.parse(options.origin);
  if (origin === null || (origin && origin.protocol !== 'https:')) {
    throw new Failure('--origin must be an https address, such as https://studio.example.gov.');
  }
  const tls = await readTls(options);
  if (!isLoopback(options.host) && !(tls && origin)) {
    throw new Failure('Beyond loopback the studio needs HTTPS: give --origin, --tls-cert and --tls-key as well.');
  }
  return { origin, tls };
}

function listenFailure({ host, port }: ServeOptions, error: unknown): Failure {
  return new Failure(
    errorCode(error) === 'EADDRINUSE'
      ? `Port ${port} is in use, perhaps by a studio that is already running: stop that, or choose another with --port.`
      : `The studio cannot listen on ${host} port ${port} (${errorText(error)}): check --host and --port.`,
  );
}

export async function serve(options: ServeOptions): Promise<Exit> {
  const http = await httpOptions(options);
  const location = dataLocation(options);
  const pageDir = fileURLToPath(new URL('../web', import.meta.url));
  const { app, context } = await createStudio(await openStore(location), { ...http, pageDir });

  const listening = await app.listen({ host: options.host, port: options.port }).catch(async (error: unknown) => {
    await app.close();
    throw listenFailure(options, error);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

  const address = http.origin?.origin ?? listening;
  const token = await issueSetUpToken(context);
  const where = location.databaseUrl ? 'PostgreSQL' : location.dataDir;
  const link =
    token === undefined ? '' : `\n\nTo set it up, open this one-time link:\n\n  ${address}/set-up#${token}\n`;
  console.log(`EAS Studio is at ${address}, with its data in ${where}${link}`);
  return EXIT.success;
}
