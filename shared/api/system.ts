import { z } from 'zod';
import { operation } from './operation';

export const LIVE_UPDATES_PATH = '/api/live';

/** An empty list of topics. A page sends it back, which one that is frozen or hung cannot. */
export const HEARTBEAT = '[]';

export const getHealth = operation({
  method: 'GET',
  path: '/api/health',
  summary: 'Whether the server can read its database, and its clock',
  access: 'public',
  response: z.object({ status: z.literal('ok'), time: z.iso.datetime() }),
});

export const getOpenApi = operation({
  method: 'GET',
  path: '/api/openapi.json',
  summary: 'This document',
  access: 'public',
  response: z.looseObject({}),
});
