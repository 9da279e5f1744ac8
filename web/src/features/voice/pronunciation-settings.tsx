import { useState, type ReactNode } from 'react';
import { listPronunciations, PRONUNCIATION_ROLES, removePronunciation } from '@shared/api/voices';
import type { Pronunciation } from '@shared/speech/pronunciations';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Table } from '@web/components/table';
import { useAction, useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { ListenButton } from '@web/state/sound/listen-button';
import { PronunciationForm } from './pronunciation-form';
import { loadSample } from './sample';
import { TownNames } from './town-names';
import styles from './voice.module.css';

function AgencyPronunciations(): ReactNode {
  const { agency } = useSession();
  const mayChange = useHolds(PRONUNCIATION_ROLES);
  const pronunciations = useApi(listPronunciations, {});
  const remove = useAction(removePronunciation);
  const [changing, setChanging] = useState<Pronunciation>();

  const row = (entry: Pronunciation): ReactNode => (
    <tr key={entry.written}>
      <td>{entry.written}</td>
      <td>{entry.spoken}</td>
      <td>
        <Row className={styles.rowActions}>
          <ListenButton variant="quiet" aria-label={`Listen to ${entry.written}`} load={() => loadSample(entry)}>
            Listen
          </ListenButton>
          {mayChange && (
            <>
              <Button variant="quiet" aria-label={`Edit ${entry.written}`} onClick={() => setChanging(entry)}>
                Edit
              </Button>
              <Button
                variant="quiet"
                aria-label={`Remove ${entry.written}`}
                onClick={() => remove.mutate({ query: { written: entry.written } })}
              >
                Remove
              </Button>
            </>
          )}
        </Row>
      </td>
    </tr>
  );

  return (
    <Panel
      title="Pronunciations"
      lead={`How the voice says local names for ${agency.name}. An alert’s written text does not change.`}
    >
      {mayChange ? (
        <PronunciationForm key={changing?.written} start={changing} onDone={() => setChanging(undefined)} />
      ) : (
        <small>An originator or administrator can change these.</small>
      )}
      <FailureNotice error={remove.error} />
      <Loaded query={pronunciations}>
        {(entries) =>
          entries.length === 0 ? (
            <Empty>None yet. Listen to your towns, roads and rivers now, before an alert needs them.</Empty>
          ) : (
            <Table label="Pronunciations" columns={['Written', 'Sounds like', '']}>
              {entries.map(row)}
            </Table>
          )
        }
      </Loaded>
    </Panel>
  );
}

export function PronunciationSettings(): ReactNode {
  return (
    <>
      <AgencyPronunciations />
      <TownNames />
    </>
  );
}
