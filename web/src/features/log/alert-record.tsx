import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { describeSecondPerson, type Alert } from '@shared/alert/alert';
import { goesTo } from '@shared/alert/channel';
import { phoneFacts } from '@shared/alert/phone';
import { listLog, type LogRow } from '@shared/api/log';
import { getPlanVersion } from '@shared/api/plans';
import { criteriaFor } from '@shared/plans/choices';
import { bareWords } from '@shared/text/words';
import { History } from '@web/components/history';
import { Facts } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { SaveAnswer } from '@web/components/save-answer';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { Outcome } from './outcome';

/** In the words of the plan as it stood at the release. */
function Attested({ alert: { draft, planVersion } }: { alert: Alert }): ReactNode {
  const plan = useApi(getPlanVersion, { params: { id: draft.plan, version: planVersion } }).data;
  const criteria = plan ? criteriaFor(plan, draft.event) : [];
  return draft.attested.map((id) => <p key={id}>{criteria.find((criterion) => criterion.id === id)?.text ?? id}</p>);
}

export function AlertRecord({ alert }: { alert: Alert }): ReactNode {
  const { draft, secondPerson, warnings } = alert;
  return (
    <>
      {secondPerson.kind === 'alone' && <Notice tone="warning" title={describeSecondPerson(secondPerson)} />}
      <Facts
        facts={{
          Outcome: (
            <span role="status">
              <Outcome alert={alert} />
            </span>
          ),
          Area: alert.area,
          Issued: <Time at={alert.issuedAt} />,
          Expires: <Time at={alert.expiresAt} />,
          Message: alert.text || (goesTo(draft, 'weather-radio') && draft.message),
          'Spoken as': alert.spoken !== undefined && bareWords(alert.spoken) !== bareWords(alert.text) && alert.spoken,
          'In Spanish': draft.spanishMessage && <span lang="es">{draft.spanishMessage}</span>,
          ...(goesTo(draft, 'phones') && phoneFacts(draft)),
          Header: alert.headers.length > 0 && <code>{alert.headers.join('\n')}</code>,
          'Sent by': `${alert.person.name}, ${alert.agency.name}`,
          'Second person': secondPerson.kind !== 'alone' && describeSecondPerson(secondPerson),
          Confirmed: draft.attested.length > 0 && <Attested alert={alert} />,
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
          'Voice SHA-256': alert.voice && (
            <small>
              <code>{alert.voice.id}</code>
            </small>
          ),
        }}
      />
    </>
  );
}

/** The page names the alert and its sender already, so a step names only someone else. */
function describeStep(alert: Alert, { kind, summary, person }: LogRow): string {
  if (kind === 'alert-released') return `Released by ${alert.person.name}`;
  const words = summary.replace(/^[^:]*: /, '');
  return person && person !== alert.person.name ? `${words} (${person})` : words;
}

export function AlertHistory({ alert }: { alert: Alert }): ReactNode {
  const query = useApi(listLog, { query: { mode: alert.draft.mode, subjectId: alert.id } });
  return (
    <Loaded query={query}>
      {({ rows }) => (
        <History
          steps={rows.toReversed().map((row) => ({
            at: row.at,
            words: (
              <>
                {describeStep(alert, row)} <SaveAnswer answer={row.details.answer} />
              </>
            ),
          }))}
        />
      )}
    </Loaded>
  );
}
