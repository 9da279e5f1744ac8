import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { doneSchema, idParamsSchema, operation } from './operation';

export const MOST_CONSOLES = 5;

/** A wired browser that stands by for its agency, with nobody signed in. */
const pairedConsoleSchema = z.object({
  id: z.string(),
  name: z.string(),
  pairedAt: z.iso.datetime(),
  /** When its sound was last heard on its return input. */
  provedAt: z.iso.datetime().optional(),
  seenAt: z.iso.datetime().optional(),
  standingBy: z.boolean(),
  /** Why it could not play. One without is ready. */
  fault: z.string().optional(),
  /** Whether its return input works. */
  listening: z.boolean(),
});

export type PairedConsole = z.infer<typeof pairedConsoleSchema>;

export const listConsoles = operation({
  method: 'GET',
  path: '/api/consoles',
  summary: "The agency's consoles, and whether each is ready. `hereId` is the one that the calling browser is",
  access: ROLES,
  topic: 'settings',
  response: z.object({
    consoles: z.array(pairedConsoleSchema),
    hereId: z.string().optional(),
    /** An alert was lately released to a console, though that may since have been unpaired. */
    usedLately: z.boolean(),
  }),
});

export const pairingSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, 'Give it a name, such as the room that it is in.')
    .max(40, 'Keep the name to 40 characters.')
    .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'A name cannot hold a line break or a control character.'),
});

export const pairConsole = operation({
  method: 'POST',
  path: '/api/consoles',
  summary: "Pair the calling browser as one of the agency's consoles. Its credential comes as a cookie",
  access: ['administrator'],
  topic: 'settings',
  maxPerMinute: 20,
  body: pairingSchema,
  response: z.object({ id: z.string() }),
});

export const unpairConsole = operation({
  method: 'DELETE',
  path: '/api/consoles/:id',
  summary: "End a console's credential, at once",
  access: ['administrator'],
  topic: 'settings',
  params: idParamsSchema,
  response: doneSchema,
});
