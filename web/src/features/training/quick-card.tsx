import type { ReactNode } from 'react';
import { getPlan } from '@shared/api/plans';
import { countyLocation, describeLocations } from '@shared/geography/location';
import { criteriaFor, directors, eventChoices, reach, type EventChoice } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { stationIdOf } from '@shared/plans/signal';
import { authorityNames, findAuthority, senderStanding } from '@shared/plans/standing';
import { CONTACT_KINDS, contactsFor, type Contact } from '@shared/requests/contact';
import { listAll, listAny } from '@shared/text/words';
import { Facts } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { SignatureLines } from '@web/components/signature-lines';
import { useApi } from '@web/state/api';
import { describeContacts, useContacts } from '@web/state/contacts';
import { useSession } from '@web/state/session';
import styles from './quick-card.module.css';

function Codes({ title, choices }: { title: string; choices: EventChoice[] }): ReactNode {
  if (choices.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <ul className={styles.codes}>
        {choices.map(({ code, name }) => (
          <li key={code}>
            <code>{code}</code> {name}
          </li>
        ))}
      </ul>
      <small>{[...new Set(choices.map(({ source }) => source))].join('; ')}</small>
    </section>
  );
}

function Card({ plan }: { plan: Plan }): ReactNode {
  const { agency } = useSession();
  const authority = findAuthority(plan, agency.authority);
  const choices = eventChoices(plan, agency).filter(({ standing }) => standing !== 'refused');
  const sent = choices.filter(({ standing }) => standing === 'allowed');
  const isCautioned = ({ code }: EventChoice): boolean =>
    senderStanding(plan, agency, code).grant?.warning !== undefined;
  const takersOf = ({ via }: EventChoice): string => listAny(authorityNames(plan, via));
  const routes = [...new Set(choices.map(takersOf))].filter(Boolean);
  const contacts = useContacts();
  const takers = plan.authorities.filter(({ id }) => choices.some(({ via }) => via.includes(id)));
  const ofKind = (wanted: string): Contact[] => contacts.filter(({ kind }) => kind === wanted);
  const unnumbered = [
    ...takers.filter((taker) => contactsFor(contacts, taker).length === 0).map(({ name }) => name),
    ...(ofKind('station').length > 0 ? [] : ['Local primary station']),
    ...(ofKind('staff').length > 0 ? [] : ['Your director']),
  ];
  const { counties, wholeState } = reach(plan, agency);
  const { maxSeconds, under } = plan.voice;
  const needs = routes.length > 0 ? plan.requests : undefined;
  const directing = directors(plan, agency).map(({ name }) => name);

  return (
    <Panel
      title={`EAS quick card: ${agency.name}`}
      lead={`${plan.name}, ${plan.edition}. Print it again when the plan changes.`}
      className={styles.card}
      actions={<PrintButton />}
    >
      <ol className={styles.steps}>
        <li>Sign in and choose LIVE.</li>
        <li>Choose a template, or what is happening. Choose the counties, and how long.</li>
        <li>Say who you are, the danger and what it can do, where, what to do, and until when.</li>
        <li>
          Press Review and read it through.
          {sent.length > 0 && ' To send, type the event code, press Transmit, and wait for the outcome.'}
          {routes.length > 0 && ' To ask another agency, make the request, and phone if nobody opens it.'}
        </li>
      </ol>
      <Codes title="You send these" choices={sent.filter((choice) => !isCautioned(choice))} />
      <Codes title="You may send these, after reading the studio’s warning" choices={sent.filter(isCautioned)} />
      {routes.map((route) => (
        <Codes
          key={route}
          title={`You ask ${route} for these`}
          choices={choices.filter((choice) => takersOf(choice) === route)}
        />
      ))}
      {choices.length === 0 && <p>The plan gives your agency no code to send or request. {authority?.refusal}</p>}
      <Facts
        facts={{
          'Station id': sent.length > 0 && stationIdOf(plan, agency),
          'Your area':
            !wholeState &&
            describeLocations(
              plan.geography,
              counties.map((fips) => countyLocation(fips)),
            ),
          Voice: `${under ? 'Under' : 'At most'} ${maxSeconds} seconds in all.`,
          'Other codes': directing.length > 0 && `Only at the direction of ${listAny(directing)}.`,
          'A request needs':
            needs && `${listAll([...needs.facts, ...(needs.codeword ? ['your codeword'] : [])]).toLowerCase()}.`,
          ...Object.fromEntries(
            choices.map(({ code }) => [
              `Before ${code}`,
              criteriaFor(plan, code)
                .map(({ text }) => text)
                .join(' '),
            ]),
          ),
          'A false alert':
            sent.length > 0
              ? 'If it is playing, press Abort. Then open In force and correct it at once.'
              : 'Phone the agency that sent it at once, and report it on the request’s page.',
          'If the studio is down':
            sent.length > 0 ? 'Use the encoder’s own panel, or phone.' : 'Make the request by phone.',
          ...Object.fromEntries(
            Object.entries(CONTACT_KINDS).map(([kind, label]) => [label, describeContacts(ofKind(kind))]),
          ),
        }}
      />
      <SignatureLines onScreen labels={[...new Set(unnumbered)].map((name) => `${name}, phone`)} />
    </Panel>
  );
}

/** One page for the wall, from the agency's own plan and authority. */
export function QuickCard(): ReactNode {
  const { agency } = useSession();
  return <Loaded query={useApi(getPlan, { params: { id: agency.plan } })}>{(plan) => <Card plan={plan} />}</Loaded>;
}
