import { ArrowRight, Check, Minus, TriangleAlert, UserCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { Sender } from '@shared/alert/draft';
import { cellOf, countyNames, matrixColumns, type Cell, type Column } from '@shared/plans/matrix';
import type { Plan } from '@shared/plans/plan';
import { RELAY_DUTIES, relayDuty } from '@shared/plans/relays';
import { listedCodes } from '@shared/plans/standing';
import { eventName, findEvent, type EventKind } from '@shared/same/event-codes';
import { Panel } from '@web/components/page';
import { byName } from './by-name';
import { EditButton } from './edit/edit-button';
import styles from './plan.module.css';

const MARKS = {
  send: { Icon: Check, label: 'Sends' },
  warned: { Icon: TriangleAlert, label: 'Sends, with a warning' },
  directed: { Icon: UserCheck, label: 'Sends if directed' },
  request: { Icon: ArrowRight, label: 'Requests' },
  none: { Icon: Minus, label: 'May not send' },
};

const KINDS: [EventKind, string][] = [
  ['civil', 'Civil'],
  ['weather', 'Weather'],
  ['test', 'Tests'],
];

function Mark({ mark }: Pick<Cell, 'mark'>): ReactNode {
  const { Icon } = MARKS[mark];
  return (
    <span className={styles.mark} data-mark={mark}>
      <Icon />
    </span>
  );
}

function ownColumn(columns: Column[], { authority, county = '' }: Sender): Column | undefined {
  return columns.findLast((each) => each.authority.id === authority && (each.counties?.includes(county) ?? true));
}

export function AuthorityMatrix({ plan, viewer }: { plan: Plan; viewer: Sender }): ReactNode {
  const { search } = useLocation();
  const columns = matrixColumns(plan);
  const own = viewer.plan === plan.id ? ownColumn(columns, viewer) : undefined;
  const codes = byName(listedCodes(plan));
  const lead = plan.codes.listed
    ? `These are the only codes in use (${plan.codes.section}).`
    : `This copy lacks the plan’s own list (${plan.codes.section}), so these are the FCC’s codes.`;

  return (
    <Panel
      id="codes"
      title="Who may send what"
      lead={`${lead} Nobody originates a national code.`}
      actions={<EditButton edit={{ kind: 'codes', to: plan.codes }}>Edit the codes</EditButton>}
    >
      <ul className={styles.legend}>
        {Object.entries(MARKS).map(([mark, { label }]) => (
          <li key={mark}>
            <Mark mark={mark as Cell['mark']} /> {label}
          </li>
        ))}
      </ul>
      <div role="group" aria-label="Who may send what" tabIndex={0} className={styles.matrix}>
        <table>
          {/* A browser leaves a link that is only partly in view where it is. */}
          <thead onFocus={({ target }) => target.scrollIntoView({ block: 'nearest', inline: 'nearest' })}>
            <tr>
              <th scope="col">Event</th>
              {columns.map((column, index) => (
                <th key={index} scope="col" data-own={column === own || undefined}>
                  <Link to={{ hash: `authority-${column.authority.id}`, search }}>{column.authority.name}</Link>
                  {column.counties && <div>{countyNames(plan, column.counties)}</div>}
                  {column === own && <div>(you)</div>}
                </th>
              ))}
              <th scope="col">For stations</th>
            </tr>
          </thead>
          {KINDS.map(([kind, label]) => (
            <tbody key={kind}>
              <tr>
                <th scope="rowgroup" colSpan={columns.length + 2}>
                  {label}
                </th>
              </tr>
              {codes
                .filter((code) => findEvent(code)?.kind === kind)
                .map((code) => (
                  <tr key={code}>
                    <th scope="row">
                      <code>{code}</code> {eventName(code)}
                    </th>
                    {columns.map((column, index) => {
                      const { mark, words } = cellOf(plan, column.authority, code, column.counties?.[0]);
                      return (
                        <td
                          key={index}
                          title={`${column.authority.name} ${words}`}
                          data-own={column === own || undefined}
                        >
                          <Mark mark={mark} />
                          <span className="visually-hidden">{words}</span>
                        </td>
                      );
                    })}
                    <td>
                      <small>{RELAY_DUTIES[relayDuty(plan, code)].label}</small>
                    </td>
                  </tr>
                ))}
            </tbody>
          ))}
        </table>
      </div>
    </Panel>
  );
}
