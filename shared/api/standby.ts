import { z } from 'zod';
import { playableSchema } from '@shared/alert/alert';
import { alertEventSchema } from '@shared/alert/life-cycle';
import { doneSchema, idParamsSchema, operation } from './operation';

/** A WebSocket. The server sends a `Duty` at each change and each beat, and the console answers with its `Status`. */
export const STANDBY_PATH = '/api/standby/live';
export const BEAT_MS = 2000;
/** Either end gives the connection up after this long without a word. */
export const SILENCE_MS = 3.5 * BEAT_MS;

/** With the rest of a status, this many characters of any kind fit in one message. */
export const MAX_FAULT_LENGTH = 240;

const namedAlertSchema = z.object({ alertId: z.uuid(), title: z.string() });

/** All that a console is told. It says how things stand and not what changed, so one that is missed costs nothing. */
export const dutySchema = z.object({
  version: z.string(),
  /** Released and not yet started. Every ready console is offered it, and one is granted the start. */
  play: namedAlertSchema.extend({ ...playableSchema.shape, lapsesInSeconds: z.number() }).optional(),
  /** The alert that this console is to cut short. */
  abort: z.uuid().optional(),
  eom: namedAlertSchema.extend({ askedAt: z.string() }).optional(),
  /** The alert of the status's `owes`, once its EOM has been sent from elsewhere. */
  settled: z.uuid().optional(),
});

export const statusSchema = z.object({
  /** Why it could not play. */
  fault: z.string().max(MAX_FAULT_LENGTH).optional(),
  listening: z.boolean(),
  playing: z.object({ alertId: z.uuid(), elapsedSeconds: z.number().min(-60).max(86_400).optional() }).optional(),
  owes: z.uuid().optional(),
});

export type Duty = z.infer<typeof dutySchema>;
export type Status = z.infer<typeof statusSchema>;

export const getOwnConsole = operation({
  method: 'GET',
  path: '/api/standby',
  summary: 'Which console this browser is. It renews the cookie',
  access: 'console',
  response: z.object({ name: z.string(), agency: z.string() }),
});

export const getReleasedVoice = operation({
  method: 'GET',
  path: '/api/standby/alerts/:id/voice',
  summary: "The voice of an alert that waits for the agency's consoles",
  access: 'console',
  params: idParamsSchema,
  response: 'file',
});

export const reportConsoleEvent = operation({
  method: 'POST',
  path: '/api/standby/alerts/:id/events',
  summary: 'Report what happened to an alert that was released to the consoles. `started` is granted to one, once',
  access: 'console',
  params: idParamsSchema,
  body: alertEventSchema,
  response: doneSchema,
});

export const takeEom = operation({
  method: 'POST',
  path: '/api/standby/alerts/:id/eom',
  summary: 'Take on an EOM that a person has asked this console for. It is granted once, and not late',
  access: 'console',
  params: idParamsSchema,
  response: doneSchema,
});
