import { listContacts, setContacts } from '@shared/api/contacts';
import { contactsSchema } from '@shared/requests/contact';
import { counted } from '@shared/text/words';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

export const contacts = defineSetting('contacts', contactsSchema, []);

export function contactRoutes({ route, context }: Api): void {
  route(listContacts, ({ caller }) => contacts.read(context, caller.agency.id));

  route(setContacts, ({ caller, body }) =>
    record(context, caller, async (tx) => {
      await contacts.write(tx, caller.agency.id, body.contacts);
      const summary = `The agency has ${counted(body.contacts.length, 'contact')}`;
      await tx.log({ kind: 'setting-changed', summary, details: body });
      return {};
    }),
  );
}
