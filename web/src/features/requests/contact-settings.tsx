import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useFieldArray, useForm, useWatch } from 'react-hook-form';
import { listContacts, setContacts } from '@shared/api/contacts';
import { getPlan } from '@shared/api/plans';
import { eventChoices } from '@shared/plans/choices';
import { findAuthority } from '@shared/plans/standing';
import { CONTACT_KINDS, MAX_CONTACTS, type Contact } from '@shared/requests/contact';
import { Button } from '@web/components/button';
import { SelectField, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import styles from './requests.module.css';

function ContactForm({ saved }: { saved: Contact[] }): ReactNode {
  const { agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const form = useForm({ resolver: zodResolver(setContacts.body), defaultValues: { contacts: saved } });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'contacts' });
  const contacts = useWatch({ control: form.control, name: 'contacts' });
  const [stored, setStored] = useState<string>();
  const action = useAction(setContacts, () => setStored(JSON.stringify(form.getValues('contacts'))));

  // The agencies that the plan has this one ask come first, and the first with no number is offered.
  const asked = plan ? [...new Set(eventChoices(plan, agency).flatMap(({ via }) => via))] : [];
  const authorities =
    plan?.authorities.toSorted((a, b) => Number(asked.includes(b.id)) - Number(asked.includes(a.id))) ?? [];
  const next =
    plan &&
    findAuthority(
      plan,
      asked.find((id) => !contacts.some(({ authority }) => authority === id)),
    );
  const blank: Contact = next
    ? { kind: 'agency', authority: next.id, name: next.name, phone: '' }
    : { kind: 'station', name: '', phone: '' };

  return (
    <Form form={form} action={action} submit="Save" onSubmit={(body) => action.mutate({ body })}>
      {fields.map(({ id }, index) => (
        <div key={id} role="group" aria-label={`Contact ${index + 1}`} className={styles.contact}>
          <SelectField label="Who" {...bind(form, `contacts.${index}.kind`)}>
            {Object.entries(CONTACT_KINDS).map(([kind, label]) => (
              <option key={kind} value={kind}>
                {label}
              </option>
            ))}
          </SelectField>
          {contacts[index]?.kind === 'agency' && plan ? (
            <SelectField label="In the plan" {...bind(form, `contacts.${index}.authority`)}>
              <option value="">Choose…</option>
              {authorities.map((authority) => (
                <option key={authority.id} value={authority.id}>
                  {authority.name}
                </option>
              ))}
            </SelectField>
          ) : (
            <span />
          )}
          <TextField label="Name" autoComplete="off" {...bind(form, `contacts.${index}.name`)} />
          <TextField label="Number" type="tel" autoComplete="off" {...bind(form, `contacts.${index}.phone`)} />
          <Button onClick={() => remove(index)}>Remove</Button>
        </div>
      ))}
      <Row>
        <Button disabled={fields.length >= MAX_CONTACTS} onClick={() => append(blank)}>
          Add a contact
        </Button>
        <small role="status">{stored === JSON.stringify(contacts) && 'Saved.'}</small>
      </Row>
    </Form>
  );
}

export function ContactSettings(): ReactNode {
  return (
    <Panel
      title="Contacts"
      lead="These numbers appear wherever the studio says to phone, and on the quick card. It comes with none."
    >
      <Loaded query={useApi(listContacts, {})}>{(saved) => <ContactForm saved={saved} />}</Loaded>
    </Panel>
  );
}
