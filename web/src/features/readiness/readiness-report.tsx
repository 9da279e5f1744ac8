import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { statusOf, type ReadinessLine } from '@shared/api/readiness';
import { counted, listAll } from '@shared/text/words';
import { Badge, Notice } from '@web/components/notice';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { Numbers } from '@web/state/contacts';
import styles from './readiness.module.css';

/** The worst first. */
const LEVELS = { failed: 'Failed', warning: 'Check', info: 'Note', good: 'Good' };
const rank = ({ level }: ReadinessLine): number => Object.keys(LEVELS).indexOf(level);

function Answer({ lines }: { lines: ReadinessLine[] }): ReactNode {
  const titles = (level: ReadinessLine['level']): string[] =>
    lines.filter((line) => line.level === level).map(({ title }) => title);
  switch (statusOf(lines)) {
    case 'not-ready':
      return (
        <Notice tone="failed" title="No.">
          See {listAll(titles('failed'))} below. In an emergency, use the encoder’s own panel or phone your primary
          station.
          <Numbers of="station" />
        </Notice>
      );
    case 'needs-attention':
      return (
        <Notice tone="warning" title="Yes, as far as can be told.">
          But there {titles('warning').length === 1 ? 'is' : 'are'} {counted(titles('warning').length, 'thing')} to
          check.
        </Notice>
      );
    case 'ready':
      return (
        <Notice tone="good" title="Yes.">
          Nothing was found that would stop an alert.
        </Notice>
      );
  }
}

/** `children` stand between the answer and its lines. */
export function ReadinessReport({ lines, children }: { lines: ReadinessLine[]; children?: ReactNode }): ReactNode {
  return (
    <>
      <Answer lines={lines} />
      {children}
      <div className={styles.lines}>
        <Table label="Readiness" columns={['Part', 'State', 'What was found', 'What to do']}>
          {lines
            .toSorted((first, second) => rank(first) - rank(second))
            .map(({ id, title, level, found, at, advice, link }) => (
              <tr key={id} className={styles.line}>
                <th scope="row">{title}</th>
                <td>
                  <Badge tone={level}>{LEVELS[level]}</Badge>
                </td>
                <td>
                  {found}{' '}
                  {at && (
                    <small>
                      <Time at={at} />
                    </small>
                  )}
                </td>
                <td>
                  {advice ?? <small>Nothing.</small>} {link && <Link to={link.to}>{link.label}</Link>}
                </td>
              </tr>
            ))}
        </Table>
      </div>
    </>
  );
}
