import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { Notice } from './notice';

const FCC_OPERATIONS_CENTER = 'FCCOPS@fcc.gov';

interface Props {
  mode: Mode;
  falseAlert: Pick<Alert, 'headers' | 'issuedAt'>;
  /** Who reports it. */
  agency: string;
  correctedAt?: string;
}

/** The step that follows a false alert. In Practice there is no link, so that no drill is reported. */
export function FccReport({ mode, falseAlert, agency, correctedAt }: Props): ReactNode {
  const body = [
    `${agency} reports a false EAS alert.`,
    `Issued: ${falseAlert.issuedAt}`,
    ...falseAlert.headers.map((header) => `Header: ${header}`),
    `Corrected: ${correctedAt ?? ''}`,
    'Cause: ',
    'Contact: ',
  ].join('\r\n');
  const link = `mailto:${FCC_OPERATIONS_CENTER}?subject=False%20EAS%20alert&body=${encodeURIComponent(body)}`;
  return (
    <Notice
      tone="warning"
      title={`${mode === 'live' ? 'Next' : 'In Live, you would next'}: report the false alert to the FCC.`}
    >
      A station must do so within 24 hours of discovering it, and an agency is encouraged to (47 CFR 11.45).{' '}
      {mode === 'live' && (
        <>
          Email the FCC Operations Center, with the times and header filled in:{' '}
          <a href={link}>{FCC_OPERATIONS_CENTER}</a>. Tell the stations that relayed it, too.
        </>
      )}
    </Notice>
  );
}
