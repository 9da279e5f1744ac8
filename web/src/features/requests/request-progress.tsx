import type { ReactNode } from 'react';
import { describeState } from '@shared/alert/life-cycle';
import {
  awaitsCorrection,
  describeStatus,
  fellShort,
  isOpen,
  reasonToPhone,
  wasDeclined,
} from '@shared/requests/progress';
import type { AlertRequest } from '@shared/requests/request';
import { Button, ButtonLink } from '@web/components/button';
import { CallLink } from '@web/components/call-link';
import { Notice } from '@web/components/notice';
import { useNow } from '@web/state/now';
import { useNumber } from './use-number';
import { useSides } from './use-sides';
import { Waited } from './waited';

/** Where a request stands, and what this side should do about it now. */
export function RequestProgress({ request }: { request: AlertRequest }): ReactNode {
  const { asks, answers } = useSides()(request);
  const reason = reasonToPhone(request, useNow(1000));
  const { from, to, alert, status, madeAt } = request;
  const number = useNumber(request.draft, to);
  const phone = (
    <>
      Phone {to.name} now
      {number && (
        <>
          , at <CallLink number={number} />
        </>
      )}
      .
    </>
  );
  const toAlert = answers && alert && <ButtonLink to={`/alerts/${alert.id}`}>Open the alert</ButtonLink>;

  if (request.corrected) {
    return (
      <Notice tone="info" title={`The alert was false, and ${to.name} has sent a correction.`} actions={toAlert} />
    );
  }
  if (awaitsCorrection(request)) {
    return answers ? (
      <Notice tone="failed" title={`${from.agency} says that this alert was false.`} actions={toAlert}>
        Confirm with {from.person} at <CallLink number={from.phone} />, then open the alert and correct it.
      </Notice>
    ) : (
      <Notice tone="failed" title={phone}>
        Only they can send the correction.{' '}
        {to.agencyId === undefined
          ? 'They do not see your report here.'
          : 'Your report is on their screen, but do not wait for them to see it.'}{' '}
        Meanwhile, tell the public by your own channels, and your 911 center.
      </Notice>
    );
  }
  if (asks && !answers && reason !== undefined) {
    return (
      <Notice tone="warning" title={phone} actions={<Button onClick={() => print()}>Print the request sheet</Button>}>
        {reason} {to.agencyId === undefined && isOpen(request) && 'Nothing has been sent to them.'}{' '}
        {!number && 'No number is saved under Settings, Contacts.'} <Waited since={madeAt} />
      </Notice>
    );
  }
  const tone = fellShort(request) || wasDeclined(request) ? 'warning' : status === 'sent' ? 'good' : 'info';
  return (
    <Notice tone={tone} title={describeStatus(request)} actions={toAlert}>
      {status === 'sent' && alert && `· ${describeState(alert.state)} `}
      {isOpen(request) && (
        <>
          · <Waited since={madeAt} />
        </>
      )}
    </Notice>
  );
}
