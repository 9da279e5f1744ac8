import type { ReactNode } from 'react';
import { describeChannels } from '@shared/alert/channel';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { useAir } from './air';

function buttonFor(label: string, act: () => void): ReactNode {
  const press = (): void => {
    act();
    focusPage();
  };
  return <Button onClick={press}>{label}</Button>;
}

export function WaitNotices(): ReactNode {
  const { waiting, failure } = useAir();
  return (
    <>
      {waiting && (
        <Notice
          tone="warning"
          title={`${waiting.mode.toUpperCase()}: Waiting for the server.`}
          actions={waiting.callOff && buttonFor('Do not play it', waiting.callOff)}
        >
          {waiting.callOff
            ? `Nothing has played yet. When the server answers, the ${waiting.title} plays as you confirmed it.`
            : `The ${waiting.title} may ${waiting.routing.toStations && !waiting.routing.byConsole ? 'be on the feed' : 'go out'} at any moment, as you confirmed it.`}
          {waiting.callOff &&
            waiting.routing.posted.length > 0 &&
            ` It goes by IPAWS to ${describeChannels(waiting.routing.posted)} whether or not it is played.`}
        </Notice>
      )}
      {failure && (
        <Notice
          tone="failed"
          title={`${failure.mode.toUpperCase()}: ${failure.title}.`}
          actions={buttonFor('Dismiss', () => useAir.setState({ failure: undefined }))}
        >
          {failure.reason}
        </Notice>
      )}
    </>
  );
}
