import { getPlan } from '@shared/api/plans';
import type { Draft } from '@shared/alert/draft';
import { findAuthority } from '@shared/plans/standing';
import { contactsFor } from '@shared/requests/contact';
import type { Taker } from '@shared/requests/request';
import { useApi } from '@web/state/api';
import { useContacts } from '@web/state/contacts';

/** Where to phone an agency that is asked: its own duty phone, or else what this agency's contacts have. */
export function useNumber({ plan: id, mode }: Draft, to: Taker | undefined): string | undefined {
  const plan = useApi(getPlan, { params: { id } }).data;
  const contacts = useContacts();
  const authority = plan && findAuthority(plan, to?.authority);
  if (to?.phone !== undefined || !authority || mode !== 'live') return to?.phone;
  const found = contactsFor(contacts, authority);
  return found.map(({ name, phone }) => (name === to?.name ? phone : `${phone} (${name})`)).join(' or ') || undefined;
}
