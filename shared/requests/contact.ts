import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import type { Authority } from '@shared/plans/authority';
import { phoneSchema } from './request';

export const MAX_CONTACTS = 60;

export const CONTACT_KINDS = {
  agency: 'An agency that you ask',
  station: 'A local primary station',
  weather: 'The Weather Service',
  neighbor: 'A neighbor',
  staff: 'Your own staff',
};

export type ContactKind = keyof typeof CONTACT_KINDS;

const contactSchema = z
  .object({
    kind: z.enum(Object.keys(CONTACT_KINDS) as ContactKind[]),
    /** For an agency that is asked: which of the plan's authorities it is. */
    authority: z.string().max(64).optional(),
    name: nameSchema,
    phone: phoneSchema,
  })
  .refine(({ kind, authority }) => kind !== 'agency' || authority, { path: ['authority'], error: 'Choose which.' });

export const contactsSchema = z.array(contactSchema).max(MAX_CONTACTS, `Keep to ${MAX_CONTACTS} contacts.`);

export type Contact = z.infer<typeof contactSchema>;

/** A station or a Weather Service office is the same one, whether it is being asked or told. */
export function contactsFor(contacts: readonly Contact[], { id, originator }: Authority): Contact[] {
  const alike = { EAS: 'station', WXR: 'weather', CIV: undefined }[originator];
  return contacts.filter(({ kind, authority }) => (kind === 'agency' ? authority === id : kind === alike));
}
