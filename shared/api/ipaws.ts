import { z } from 'zod';
import { LIVE_ROLES, ROLES } from '@shared/accounts/roles';
import { alertSchema } from '@shared/alert/alert';
import { channelChoiceSchema, reachSchema } from '@shared/ipaws/reach';
import { doneSchema, idParamsSchema, operation } from './operation';

const ADMINISTRATION = { access: ['administrator'], topic: 'settings' } as const;

export const getReach = operation({
  method: 'GET',
  path: '/api/ipaws/reach',
  summary: "The channels that the caller's agency has turned on, and what its IPAWS account may send",
  access: ROLES,
  topic: 'settings',
  response: reachSchema,
});

export const setChannels = operation({
  ...ADMINISTRATION,
  method: 'PUT',
  path: '/api/ipaws/channels',
  summary: "Turn channels on or off for the caller's agency",
  body: channelChoiceSchema,
  response: doneSchema,
});

export const listIpawsAlarms = operation({
  method: 'GET',
  path: '/api/ipaws/alarms',
  summary: "The agency's alerts that IPAWS refused or left in doubt, of which nobody has yet taken note",
  access: LIVE_ROLES,
  topic: 'alerts',
  response: z.array(alertSchema),
});

export const silenceIpawsAlarm = operation({
  method: 'DELETE',
  path: '/api/ipaws/alarms/:id',
  summary: "Take note of an alert's alarm, which ends it for the whole agency",
  access: LIVE_ROLES,
  topic: 'alerts',
  params: idParamsSchema,
  response: doneSchema,
});
