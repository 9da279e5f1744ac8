import { ROLES } from '@shared/accounts/roles';
import { channelChoiceSchema, reachSchema } from '@shared/ipaws/reach';
import { doneSchema, operation } from './operation';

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
