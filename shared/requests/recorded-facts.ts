import type { StoredRequest } from './request';

export const CODEWORD_OUTCOMES: Record<StoredRequest['codeword'], string> = {
  'not-needed': '',
  accepted: 'Approved',
  unchecked: 'Not checked, since no list is loaded',
  practice: 'Not checked in Practice',
};

/** The six facts that North Carolina's plan has a local primary station record when it sends on request. */
export function recordedFacts(request: StoredRequest, activatedAt: string): Record<string, string> {
  const { from, madeAt, reason, answer, draft, codeword } = request;
  return {
    'Requested by': `${from.person}, ${from.agency}`,
    'Time of request': madeAt,
    'Reason for request': reason,
    'FIPS codes entered': (answer ?? draft).locations.join(' '),
    'Time of activation': activatedAt,
    Codeword: CODEWORD_OUTCOMES[codeword],
  };
}
