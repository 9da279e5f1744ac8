import { useState, type ReactNode } from 'react';
import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import { listAgencies } from '@shared/api/people';
import { getPlan } from '@shared/api/plans';
import { stationIdOf } from '@shared/plans/signal';
import { findAuthority } from '@shared/plans/standing';
import { capitalized } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { Badge, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { AddAgencyDialog, ChangeAgencyDialog } from './agency-dialogs';
import { AddPersonDialog, ChangePersonDialog, ResetDialog } from './person-dialogs';

function AgencyPanel({ agency }: { agency: Agency & { people: Person[] } }): ReactNode {
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const [{ dialog, news }, show] = useState<{ dialog?: ReactNode; news?: string }>({});
  const open = (next: ReactNode): void => show({ dialog: next });
  const onClose = (): void => show({});
  const closable = { onClose, onDone: (done: string) => show({ news: done }) };

  const stationId = plan && stationIdOf(plan, agency);
  const facts = plan && [
    `${findAuthority(plan, agency.authority)?.name ?? agency.authority} under the ${plan.citeAs}`,
    stationId ? `Station id ${stationId}` : 'No station id',
    agency.requireTotp && 'Authenticators required',
    agency.host && 'Hosts this studio',
  ];
  return (
    <Panel
      title={agency.name}
      lead={facts?.filter(Boolean).join(' · ')}
      actions={
        <>
          <Button onClick={() => open(<ChangeAgencyDialog agency={agency} onClose={onClose} />)}>Edit agency</Button>
          <Button onClick={() => open(<AddPersonDialog agency={agency} {...closable} />)}>Add a person</Button>
        </>
      }
    >
      {news && <Notice tone="good">{news}</Notice>}
      {agency.people.length === 0 ? (
        <Empty>Nobody works here yet.</Empty>
      ) : (
        <Table label={`People of ${agency.name}`} columns={['Name', 'User name', 'Roles', 'Authenticator', '']}>
          {agency.people.map((person) => (
            <tr key={person.id}>
              <th scope="row">
                {person.name} {person.disabled && <Badge tone="warning">Disabled</Badge>}
              </th>
              <td>{person.username}</td>
              <td>{person.roles.map(capitalized).join(', ')}</td>
              <td>{person.hasTotp ? 'On' : 'Off'}</td>
              <td>
                <Button
                  variant="quiet"
                  aria-label={`Edit ${person.name}`}
                  onClick={() => open(<ChangePersonDialog person={person} {...closable} />)}
                >
                  Edit
                </Button>
                <Button
                  variant="quiet"
                  aria-label={`Reset sign-in of ${person.name}`}
                  onClick={() => open(<ResetDialog person={person} {...closable} />)}
                >
                  Reset sign-in
                </Button>
              </td>
            </tr>
          ))}
        </Table>
      )}
      {dialog}
    </Panel>
  );
}

export function PeopleSettings(): ReactNode {
  const query = useApi(listAgencies, {});
  const isHost = useHolds(['host-administrator']);
  // Her own comes first, so that the first "Add a person" does not put a colleague in another agency.
  const ownId = useSession().agency.id;
  const isOther = ({ id }: Agency): number => Number(id !== ownId);
  const [adding, setAdding] = useState(false);
  return (
    <>
      <Loaded query={query}>
        {(agencies) =>
          agencies
            .toSorted((a, b) => isOther(a) - isOther(b))
            .map((agency) => <AgencyPanel key={agency.id} agency={agency} />)
        }
      </Loaded>
      {isHost && (
        <Row>
          <Button onClick={() => setAdding(true)}>Add an agency</Button>
        </Row>
      )}
      {adding && <AddAgencyDialog onClose={() => setAdding(false)} />}
    </>
  );
}
