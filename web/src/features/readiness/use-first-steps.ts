import { listContacts } from '@shared/api/contacts';
import { getBackups, type ReadinessLine } from '@shared/api/readiness';
import { getTownNamesHeard } from '@shared/api/town-names';
import { getTrainingRecord } from '@shared/api/training';
import { GUIDED_SCENARIO_ID } from '@shared/training/drill';
import { weakTopics } from '@shared/training/marks';
import { useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { BACKUP_PANEL_ID } from './backup-panel';

export interface Step {
  title: string;
  why: string;
  link: { to: string; label: string };
  done: boolean;
}

/**
 * What an administrator has to do after set-up, or nothing until all of it is known. Each step is ticked by the fact
 * itself.
 */
export function useFirstSteps(sound: readonly ReadinessLine[]): Step[] | undefined {
  const keepsBackups = useHolds(getBackups.access);
  const contacts = useApi(listContacts, {}).data;
  const names = useApi(getTownNamesHeard, {}).data;
  const backups = useApi(getBackups, {}, { enabled: keepsBackups }).data;
  const record = useApi(getTrainingRecord, { params: { id: useSession().person.id } }).data;
  if (!contacts || !names || !record || (keepsBackups && !backups)) return undefined;

  const encoder = sound.find(({ id }) => id === 'encoder');
  const steps: (Step | undefined)[] = [
    encoder && {
      title: 'Sound',
      why: 'An alert needs the output that is wired to your encoder.',
      link: { to: '/settings/sound', label: 'Set up sound' },
      done: encoder.level === 'good' || encoder.level === 'info',
    },
    {
      title: 'Contacts',
      why: 'Their numbers appear wherever the studio says to phone.',
      link: { to: '/settings/contacts', label: 'Add contacts' },
      done: contacts.length > 0,
    },
    {
      title: 'Place names',
      why: 'The voice may say some of yours wrongly.',
      link: { to: '/settings/pronunciations', label: 'Hear your towns' },
      done: names.at !== undefined,
    },
    backups && {
      title: 'Backup',
      why: 'Without one, a failed disk takes the log with it.',
      link: { to: `/readiness#${BACKUP_PANEL_ID}`, label: 'Choose a folder' },
      done: backups.folder !== '' && backups.fault === undefined,
    },
    {
      title: 'A drill',
      why: 'Pass one: make an alert and hear it. Nothing reaches the air.',
      link: { to: `/training/scenarios/${GUIDED_SCENARIO_ID}`, label: 'Take the guided drill' },
      done: record.drills.some(({ debrief }) => debrief && weakTopics(debrief).length === 0),
    },
  ];
  return steps.filter((step) => step !== undefined);
}
