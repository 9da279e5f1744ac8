import type { ReactNode } from 'react';
import { listContacts } from '@shared/api/contacts';
import type { Contact, ContactKind } from '@shared/requests/contact';
import { useApi } from './api';
import { useSessionIfAny } from './session';

export function useContacts(): Contact[] {
  return useApi(listContacts, {}, { enabled: Boolean(useSessionIfAny()?.grants.length) }).data ?? [];
}

export function describeContacts(contacts: readonly Contact[]): string {
  return contacts.map(({ name, phone }) => `${name}, ${phone}`).join('; ');
}

/** Follows a sentence that says to phone. Practice shows none, so that no drill rings a real desk. */
export function Numbers({ of }: { of: ContactKind }): ReactNode {
  const mode = useSessionIfAny()?.mode;
  const contacts = useContacts().filter(({ kind }) => kind === of);
  return mode !== 'practice' && contacts.length > 0 && <b> {describeContacts(contacts)}.</b>;
}
