import type { ReactNode } from 'react';
import type { HeardAlert, Origin } from '@shared/heard/heard-alert';
import { stationOf } from '@shared/heard/read-heard';
import { listAll } from '@shared/text/words';
import { Badge, type Tone } from '@web/components/notice';

const BADGES: Record<Origin, [Tone | undefined, string]> = {
  own: ['good', 'Yours'],
  relay: ['good', 'Yours, relayed'],
  monitor: [undefined, 'A preview or Practice'],
  other: ['info', 'Another sender’s'],
  unsent: ['failed', 'Your id, not sent here'],
};

/** The header with the agency's id need not have been the first one heard. */
export function isUnsent(alert: HeardAlert): boolean {
  return [alert, ...alert.relays].some(({ origin }) => origin === 'unsent');
}

export function OriginBadge({ alert }: { alert: HeardAlert }): ReactNode {
  const [tone, words] = BADGES[isUnsent(alert) ? 'unsent' : alert.origin];
  return <Badge tone={tone}>{words}</Badge>;
}

export function Relays({ alert: { relays } }: { alert: HeardAlert }): ReactNode {
  return relays.length > 0 && <small>Also heard from {listAll(relays.map(({ header }) => stationOf(header)))}.</small>;
}
