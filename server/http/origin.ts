import { isIPv4 } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { Refusal } from './refusal';

/** Whether the route at `path` also answers to this host name, which is not the studio's own. */
type GuestHost = (hostname: string, path: string | undefined) => Promise<boolean>;

declare module 'fastify' {
  interface FastifyInstance {
    guestHosts: GuestHost[];
  }
}

async function isGuestHost({ server, routeOptions }: FastifyRequest, hostname: string): Promise<boolean> {
  return (await Promise.all(server.guestHosts.map((admits) => admits(hostname, routeOptions.url)))).includes(true);
}

export function isLoopback(hostname: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(hostname) || (isIPv4(hostname) && hostname.startsWith('127.'));
}

/**
 * Refuses a foreign Host, which is how a page elsewhere would reach a loopback server through its own DNS name, and
 * any call to the API that another site started. `origin` is the studio's address beyond loopback, if it has one.
 */
export async function requireOwnSite(request: FastifyRequest, origin: URL | undefined): Promise<void> {
  const { headers, url, method } = request;
  const host = URL.parse(`${origin?.protocol ?? 'http:'}//${headers.host ?? ''}`);
  if (
    !host ||
    !(isLoopback(host.hostname) || host.host === origin?.host || (await isGuestHost(request, host.hostname)))
  ) {
    throw new Refusal(403, 'The studio does not answer to that host name. Start it with --origin to add one.');
  }

  // A link from elsewhere may open a page, which changes nothing.
  if (method === 'GET' && headers['sec-fetch-mode'] === 'navigate' && !url.startsWith('/api/')) return;
  const site = headers['sec-fetch-site'] ?? 'none';
  const from = headers.origin === undefined ? host : URL.parse(headers.origin);
  if (!['none', 'same-origin'].includes(site) || !from || ![host.host, origin?.host].includes(from.host)) {
    throw new Refusal(403, 'The studio takes no request from another site.');
  }
}
