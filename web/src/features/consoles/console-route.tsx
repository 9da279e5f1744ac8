import type { ReactNode } from 'react';
import { isReady } from '@shared/alert/console-route';
import type { PairedConsole } from '@shared/api/consoles';
import { Notice } from '@web/components/notice';
import { Time } from '@web/components/time';
import { useConsoles } from '@web/state/consoles';

function Proof({ paired: { provedAt, listening, standingBy } }: { paired: PairedConsole }): ReactNode {
  return (
    <>
      {provedAt === undefined ? (
        'It has never been proved.'
      ) : (
        <>
          Last proved <Time at={provedAt} />.
        </>
      )}
      {standingBy && !listening && ' It has no return input that works, so this alert cannot be heard back.'}
    </>
  );
}

/** In Review: which console would play the alert, and how far that can be trusted. */
export function ConsoleRoute(): ReactNode {
  const consoles = useConsoles();
  const ready = consoles.filter(isReady);
  return (
    <>
      {consoles.map((paired) => (
        <Notice
          key={paired.id}
          tone={isReady(paired) ? (paired.provedAt && paired.listening ? 'good' : 'info') : 'warning'}
          title={`Console “${paired.name}”: ${isReady(paired) ? 'ready' : 'not ready'}.`}
        >
          {/* With none ready, the confirmation gives the reasons. */}
          {ready.length > 0 && paired.fault} <Proof paired={paired} />
        </Notice>
      ))}
      {ready.length > 1 && <small>One of them plays it: the first to answer.</small>}
    </>
  );
}
