import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { channelsOf, describeChannels, isForStationsAlone } from '@shared/alert/channel';
import { deleteTemplate } from '@shared/api/templates';
import { describeLocations } from '@shared/geography/location';
import { eventName } from '@shared/same/event-codes';
import { describePeriod } from '@shared/same/period';
import type { Template } from '@shared/templates/template';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import styles from './templates.module.css';

export function SavedTemplate({ template, onChoose }: { template: Template; onChoose: () => void }): ReactNode {
  const { plan, draft } = useDraft();
  const [doomed, setDoomed] = useState(false);
  const remove = useAction(deleteTemplate);
  const { id, name, mode, content } = template;
  const area = describeLocations(plan.geography, content.locations) || 'counties to be chosen';

  return (
    <li>
      <button className={styles.template} title={content.message} onClick={onChoose}>
        <strong>{name}</strong>
        <small>
          {mode === 'practice' && 'Practice only. '}
          {eventName(content.event)}, {describePeriod(content.durationMinutes)}, {area}
          {!isForStationsAlone(content) && `, to ${describeChannels(channelsOf(content))}`}
        </small>
      </button>
      {mode === draft.mode && (
        <Button variant="quiet" aria-label={`Delete ${name}`} aria-expanded={doomed} onClick={() => setDoomed(!doomed)}>
          <Trash2 />
        </Button>
      )}
      {doomed && <Button onClick={() => remove.mutate({ params: { id } })}>Delete for everyone</Button>}
      <FailureNotice error={remove.error} />
    </li>
  );
}
