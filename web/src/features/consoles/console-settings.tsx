import { useState, type ReactNode } from 'react';
import { listConsoles, unpairConsole, type PairedConsole } from '@shared/api/consoles';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row, Stack } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Badge, FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useAction, useApi } from '@web/state/api';
import { useConsoles, WATCH_MS } from '@web/state/consoles';
import { ThisBrowser } from './this-browser';

function UnpairButton({ paired: { id, name } }: { paired: PairedConsole }): ReactNode {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const unpair = useAction(unpairConsole, close);
  return (
    <>
      <Button aria-label={`Unpair ${name}`} onClick={() => setAsking(true)}>
        Unpair
      </Button>
      {asking && (
        <Dialog title={`Unpair “${name}”?`} onClose={close}>
          <p>
            It gets no more alerts, from this moment. One that it is playing runs to its EOM, but cannot be aborted from
            elsewhere or logged as sent. To pair it again, an administrator must go to that computer.
          </p>
          <FailureNotice error={unpair.error} />
          <Row>
            <Button variant="primary" busy={unpair.isPending} onClick={() => unpair.mutate({ params: { id } })}>
              Unpair it
            </Button>
            <Button onClick={close}>Keep it</Button>
          </Row>
        </Dialog>
      )}
    </>
  );
}

function PairedConsoles(): ReactNode {
  const consoles = useConsoles(WATCH_MS);
  if (consoles.length === 0) return null;
  return (
    <Panel title="Paired consoles" lead="Where several are ready, exactly one plays each alert.">
      <Table label="Consoles" columns={['Name', 'State', 'Last proved', '']}>
        {consoles.map((paired) => (
          <tr key={paired.id}>
            <th scope="row">{paired.name}</th>
            <td>
              {paired.fault === undefined ? <Badge tone="good">Ready</Badge> : <Badge tone="warning">Not ready</Badge>}{' '}
              {paired.fault}
            </td>
            <td>{paired.provedAt === undefined ? 'Never' : <Time at={paired.provedAt} />}</td>
            <td>
              <UnpairButton paired={paired} />
            </td>
          </tr>
        ))}
      </Table>
    </Panel>
  );
}

export function ConsoleSettings(): ReactNode {
  return (
    <Loaded query={useApi(listConsoles, {})}>
      {({ consoles, hereId }) => (
        <Stack>
          <ThisBrowser paired={consoles.find(({ id }) => id === hereId)} />
          <PairedConsoles />
        </Stack>
      )}
    </Loaded>
  );
}
