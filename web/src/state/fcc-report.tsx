import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { channelsOf, goesTo, type Channel } from '@shared/alert/channel';
import type { Draft, Mode } from '@shared/alert/draft';
import { listAll } from '@shared/text/words';
import { listLog } from '@shared/api/log';
import { logFccReport } from '@shared/api/requests';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { Time } from '@web/components/time';
import { useAction, useApi } from './api';
import { Numbers } from './contacts';
import { useHolds } from './session';

const FCC_OPERATIONS_CENTER = 'FCCOPS@fcc.gov';
const SYSTEMS: Record<Channel, string> = { eas: 'EAS', phones: 'WEA', 'weather-radio': 'weather radio' };

interface Props {
  mode: Mode;
  falseAlert: Pick<Alert, 'id' | 'headers' | 'issuedAt'> & { draft?: Pick<Draft, 'channels'> };
  /** Who reports it. */
  agency: string;
  correctedAt?: string;
  /** Where another agency sent the alert: the request that it answered. */
  requestId?: string;
}

/** The step that follows a false alert. In Practice there is no link, so that no drill is reported. */
export function FccReport({ mode, falseAlert, agency, correctedAt, requestId }: Props): ReactNode {
  const logged = useApi(listLog, { query: { mode, kind: 'fcc-reported', subjectId: falseAlert.id, limit: 1 } }).data
    ?.rows[0];
  const log = useAction(logFccReport);
  const mayLog = useHolds(logFccReport.access) && mode === 'live';
  if (logged) {
    return (
      <Notice tone="good" title="Reported to the FCC.">
        Logged by {logged.person}, <Time at={logged.at} />.
      </Notice>
    );
  }

  const { draft = {} } = falseAlert;
  const system = listAll(channelsOf(draft).map((channel) => SYSTEMS[channel]));
  const body = [
    `${agency} reports a false ${system} alert.`,
    `Issued: ${falseAlert.issuedAt}`,
    ...falseAlert.headers.map((header) => `Header: ${header}`),
    `Corrected: ${correctedAt ?? ''}`,
    'Cause: ',
    'Contact: ',
  ].join('\r\n');
  const link = `mailto:${FCC_OPERATIONS_CENTER}?subject=${encodeURIComponent(`False ${system} alert`)}&body=${encodeURIComponent(body)}`;
  return (
    <Notice
      tone="warning"
      actions={
        mayLog && (
          <Button busy={log.isPending} onClick={() => log.mutate({ body: { alertId: falseAlert.id, requestId } })}>
            I have sent it: log that
          </Button>
        )
      }
      title={`${mode === 'live' ? 'Next' : 'In Live, you would next'}: report the false alert to the FCC.`}
    >
      {goesTo(draft, 'eas') &&
        'A station must do so within 24 hours of discovering it, and an agency is encouraged to (47 CFR 11.45). '}
      {mode === 'live' && (
        <>
          Email the FCC Operations Center, with the times and header filled in:{' '}
          <a href={link}>{FCC_OPERATIONS_CENTER}</a>.
          {goesTo(draft, 'eas') && (
            <>
              {' '}
              Tell the stations that relayed it, too.
              <Numbers of="station" />
            </>
          )}
        </>
      )}
      {log.error && ` Not logged: ${log.error.message}`}
    </Notice>
  );
}
