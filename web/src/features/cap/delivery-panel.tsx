import type { ReactNode } from 'react';
import { setFeedOnly } from '@shared/api/cap';
import { Choice, ChoiceGroup } from '@web/components/field';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';

const WAYS = [
  { only: false, label: 'Through the encoder, and on the feed while it is on' },
  { only: true, label: 'By the feed alone. No sound is played, so only stations that poll will air it' },
];

export function DeliveryPanel({ feedIsOn, feedOnly }: { feedIsOn: boolean; feedOnly: boolean }): ReactNode {
  const { agency } = useSession();
  const mayChange = useHolds(['administrator']);
  const action = useAction(setFeedOnly);
  return (
    <Panel title="How live alerts leave">
      <ChoiceGroup
        label={`${agency.name} sends`}
        hint={!feedIsOn && 'Sending by the feed alone needs the feed to be on.'}
      >
        {WAYS.map(({ only, label }) => (
          <Choice
            key={label}
            type="radio"
            name="delivery"
            label={label}
            checked={only === feedOnly}
            disabled={!mayChange || (only && !feedIsOn)}
            onChange={() => action.mutate({ body: { feedOnly: only } })}
          />
        ))}
      </ChoiceGroup>
      <FailureNotice error={action.error} />
    </Panel>
  );
}
