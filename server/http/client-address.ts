import type { FastifyRequest } from 'fastify';

/** The address that a named proxy gives, or else the one that connected. Some proxies add the client's port to it. */
export function clientAddress({ ip }: FastifyRequest): string {
  return ip.replace(/^([\d.]+):\d+$|^\[([^\]]+)\]:\d+$/, '$1$2');
}
