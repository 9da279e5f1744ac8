import { isIPv4 } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { Refusal } from './refusal';

export function isLoopback(hostname: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(hostname) || (isIPv4(hostname) && hostname.startsWith('127.'));
}

/**
 * Refuses a foreign Host, which is how a page elsewhere would reach a loopback server through its own DNS name, and
 * any call to the API that another site started. `origin` is the studio's address beyond loopback, if it has one.
 */
export function requireOwnSite({ headers, url, method }: FastifyRequest, origin: URL | undefined): void {
  const host = URL.parse(`${origin?.protocol ?? 'http:'}//${headers.host ?? ''}`);
  if (!host || !(isLoopback(host.hostname) || host.host === origin?.host)) {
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
