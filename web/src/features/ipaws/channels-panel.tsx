import { useState, type ReactNode } from 'react';
import { setChannels } from '@shared/api/ipaws';
import type { ChannelChoice } from '@shared/ipaws/reach';
import { Choice, ChoiceGroup } from '@web/components/field';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';

export function ChannelsPanel({ saved, hasAccount }: { saved: ChannelChoice; hasAccount: boolean }): ReactNode {
  const action = useAction(setChannels);
  // Shown until it is saved, so that a second tick does not undo the first.
  const [asked, setAsked] = useState<ChannelChoice>();
  const shown = asked ?? saved;

  function choice(key: keyof ChannelChoice, label: string): ReactNode {
    const change = (): void => {
      const body = { ...shown, [key]: !shown[key] };
      setAsked(body);
      action.mutate({ body }, { onSettled: () => setAsked(undefined) });
    };
    return <Choice label={label} checked={shown[key]} onChange={change} />;
  }

  return (
    <Panel title="Channels">
      <ChoiceGroup
        label="Beside stations, the composer offers"
        hint={
          !hasAccount &&
          'With no live account, an alert is written here and handed over: you copy it into another tool.'
        }
      >
        {choice('phones', 'Phones (Wireless Emergency Alerts)')}
        {choice('weatherRadio', 'Weather radio (NWEM). Agree this with your forecast office first')}
      </ChoiceGroup>
      {hasAccount && (
        <ChoiceGroup label="Stations">
          {choice('stationsByIpaws', 'Post alerts for stations to IPAWS as well, where the plan and the account allow')}
        </ChoiceGroup>
      )}
      <FailureNotice error={action.error} />
    </Panel>
  );
}
