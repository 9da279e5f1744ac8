import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { describeSecondPerson, type Alert } from '@shared/alert/alert';
import { listLog } from '@shared/api/log';
import { Facts } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { Outcome } from './outcome';

export function AlertRecord({ alert }: { alert: Alert }): ReactNode {
  const { draft, secondPerson, warnings } = alert;
  return (
    <>
      {secondPerson.kind === 'alone' && <Notice tone="warning" title={describeSecondPerson(secondPerson)} />}
      <Facts
        facts={{
          Outcome: (
            <span role="status">
              <Outcome state={alert.state} />
            </span>
          ),
          Area: alert.area,
          Issued: <Time at={alert.issuedAt} />,
          Expires: <Time at={alert.expiresAt} />,
          Message: alert.text,
          'In Spanish': draft.spanishMessage && <span lang="es">{draft.spanishMessage}</span>,
          Header: <code>{alert.headers.join('\n')}</code>,
          'Sent by': `${alert.person.name}, ${alert.agency.name}`,
          'Second person': secondPerson.kind !== 'alone' && describeSecondPerson(secondPerson),
          Attested: draft.attested.join(', '),
          'Warnings accepted':
            warnings.length > 0 &&
            warnings.map(({ message, source }) => (
              <p key={message}>
                {message} ({source})
              </p>
            )),
          'Plan version': (
            <Link
              to={`/plans/${draft.plan}?version=${encodeURIComponent(alert.planVersion)}`}
            >{`${draft.plan} ${alert.planVersion}`}</Link>
          ),
          'Voice SHA-256': alert.voice && <code>{alert.voice.id}</code>,
        }}
      />
    </>
  );
}

export function AlertHistory({ alert }: { alert: Alert }): ReactNode {
  const query = useApi(listLog, { query: { mode: alert.draft.mode, subjectId: alert.id } });
  return (
    <Loaded query={query}>
      {({ rows }) => (
        <ol>
          {rows.toReversed().map(({ seq, at, kind, summary, person }) => (
            <li key={seq}>
              {kind === 'alert-released' ? 'Released' : summary}{' '}
              <small>
                <Time at={at} />, {person}
              </small>
            </li>
          ))}
        </ol>
      )}
    </Loaded>
  );
}
