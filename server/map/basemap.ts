import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { basemapSchema, type Basemap } from '@shared/geography/basemap';
import type { Store } from '@server/database/store';
import type { Transaction } from '@server/log/record';
import { defineSetting, INSTALLATION } from '@server/settings/setting';

/** The page must open while the database is down, to say so. It then gets the origin that was last read. */
const LONGEST_READ_MS = 250;

const POLICY = 'content-security-policy';

const setting = defineSetting('basemap', basemapSchema.nullable(), null);

export async function readBasemap(store: Store): Promise<Basemap | undefined> {
  return (await setting.read(store, INSTALLATION)) ?? undefined;
}

function originOf(basemap: Basemap | undefined): string | undefined {
  return basemap?.kind === 'tiles' ? new URL(basemap.address).origin : undefined;
}

export async function changeBasemap(tx: Transaction, basemap: Basemap | undefined): Promise<void> {
  await setting.write(tx, INSTALLATION, basemap ?? null);
  // The rest of an address may hold a key.
  const from = originOf(basemap) ?? 'a file';
  await tx.log({ kind: 'setting-changed', summary: `The basemap is ${basemap ? `on, from ${from}` : 'off'}` });
}

/** Lets the page fetch pictures, and nothing else, from the tile server that is on. */
export function admitTileServer(app: FastifyInstance, store: Store): void {
  let origin: string | undefined;
  const read = (): Promise<unknown> => readBasemap(store).then((basemap) => (origin = originOf(basemap)), String);

  app.addHook('onSend', (request, reply, _payload, done) => {
    // An answer of "not modified" has no type, and its policy replaces the one that the browser kept.
    const types = [reply.getHeader('content-type'), request.headers.accept];
    if (!types.join().includes('text/html')) {
      done();
      return;
    }
    void Promise.race([read(), sleep(LONGEST_READ_MS, undefined, { ref: false })]).then(() => {
      if (origin) reply.header(POLICY, String(reply.getHeader(POLICY)).replace('img-src', `img-src ${origin}`));
      done();
    });
  });
}
