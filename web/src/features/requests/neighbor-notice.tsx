import type { ReactNode } from 'react';
import { staysIn } from '@shared/plans/territory';
import { Notice } from '@web/components/notice';
import { Numbers, useContacts } from '@web/state/contacts';
import { useDraft } from '@web/state/draft';

/** In Review: whom to tell of a real alert that leaves the agency's own county. */
export function NeighborNotice(): ReactNode {
  const { mode, county, locations } = useDraft().draft;
  const hasNeighbors = useContacts().some(({ kind }) => kind === 'neighbor');
  if (mode !== 'live' || !hasNeighbors || county === undefined || staysIn([county], locations)) return null;
  return (
    <Notice tone="info">
      This leaves your county. To tell your neighbors:
      <Numbers of="neighbor" />
    </Notice>
  );
}
