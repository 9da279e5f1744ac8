import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createSecureContext } from 'node:tls';
import { z } from 'zod';
import { findHostAgency } from '@server/accounts/agencies';
import { issueSetUpToken } from '@server/accounts/set-up';
import { describeLocation, explainFault, openStore, type DatabaseLocation } from '@server/database/open';
import { errorCode, errorText, Failure } from '@server/failure';
import type { HttpOptions } from '@server/http/create-app';
import { isLoopback } from '@server/http/origin';
import { createStudio } from '@server/studio';
import { underControl, type Controls } from './control';
import { dataLocation, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';
import { tellKeeper } from './keeper';

const LONGEST_CLOSE_MS = 3000;

export interface ServeOptions extends DataOptions {
  port: number;
  host: string;
  origin?: string;
  tlsCert?: string;
  tlsKey?: string;
  proxy?: string;
  /** Given by `start`, so that it and `stop` can reach this server. */
  controlled?: boolean;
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

const proxiesSchema = z.array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).refine((at) => !at.endsWith('/0')));

function readProxies({ proxy }: ServeOptions): string[] | undefined {
  if (proxy === undefined) return undefined;
  const proxies = proxiesSchema.safeParse(proxy.split(',').map((address) => address.trim()));
  if (proxies.success) return proxies.data;
  throw new Failure("--proxy takes the proxy's own addresses or ranges, such as 127.0.0.1 or 10.0.0.5,10.1.0.0/24.");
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
  return { origin, tls, proxies: readProxies(options) };
}

function listenFailure({ host, port }: ServeOptions, error: unknown): Failure {
  return new Failure(
    errorCode(error) === 'EADDRINUSE'
      ? `Port ${port} is in use, perhaps by a studio that is already running: stop that, or choose another with --port.`
      : `The studio cannot listen on ${host} port ${port} (${errorText(error)}): check --host and --port.`,
  );
}

const besideThis = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** An upgrade replaces the whole of an installed package. Of a clone, which alone has the lock file, only `dist`. */
function programFolder(): string {
  return besideThis(existsSync(besideThis('../../package-lock.json')) ? '..' : '../..');
}

async function start(options: ServeOptions, location: DatabaseLocation): Promise<Controls> {
  const http = await httpOptions(options);
  const folders = { pageDir: besideThis('../web'), programDir: programFolder() };
  const store = await openStore(location);
  const { app, context } = await createStudio(store, { ...http, ...folders, location }).catch(
    async (error: unknown) => {
      await store.db.destroy();
      throw error;
    },
  );
  async function closing(error: unknown): Promise<never> {
    await app.close();
    throw error;
  }

  await app.ready().then(undefined, closing);
  const listening = await app
    .listen({ host: options.host, port: options.port })
    .catch((error: unknown) => closing(listenFailure(options, error)));
  function stop(): void {
    if (options.controlled) tellKeeper('stopping');
    // Closing waits for the database, which may be what has stopped. All that was acknowledged is on disk.
    setTimeout(() => process.exit(), LONGEST_CLOSE_MS).unref();
    void app.close();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);

  const address = http.origin?.origin ?? listening;
  // Only now, since a second start on a busy port must not void the first one's link.
  const token = await issueSetUpToken(context).catch(closing);
  const link = token === undefined ? address : `${address}/set-up#${token}`;
  const invitation = token === undefined ? '' : `\n\nTo set it up, open this one-time link:\n\n  ${link}\n`;
  console.log(`EAS Studio is at ${address}, with its data in ${describeLocation(location)}${invitation}`);
  if (options.controlled) tellKeeper('serving');
  return { link: async () => ((await findHostAgency(context)) ? address : link), stop };
}

export async function serve(options: ServeOptions): Promise<Exit> {
  const location = dataLocation(options);
  const run = (): Promise<Controls> => start(options, location).catch(explainFault(location));
  await (options.controlled ? underControl(location.dataDir, run) : run());
  return EXIT.success;
}
