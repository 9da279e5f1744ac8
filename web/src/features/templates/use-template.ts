import { eventDefaults } from '@shared/plans/choices';
import { endBlanks } from '@shared/templates/end-time';
import type { Template } from '@shared/templates/template';
import { reworded, textsIn } from '@shared/templates/texts';
import { fillBlanks, type Answers } from '@shared/text/blanks';
import { useDraft, type DraftChanges } from '@web/state/draft';
import { useSession } from '@web/state/session';
import { useFilling } from './filling';
import { endTimeOf } from './use-end-time';

export type TemplateContent = Pick<Template['content'], 'event'> & Partial<Template['content']>;

/** Returns a function that puts a template in the composer. Words that were already written are set aside. */
export function useTemplate(): (content: TemplateContent, examples?: Answers) => void {
  const { plan, draft, edit, start } = useDraft();
  const { agency } = useSession();

  return ({ locations = [], shapes, message = '', phone, channels, ...content }, examples = {}) => {
    const ownRole =
      draft.plan === agency.plan && draft.authority === agency.authority && draft.county === agency.county;
    const defaults = eventDefaults(plan, draft, content.event);
    const durationMinutes = content.durationMinutes ?? defaults.durationMinutes ?? draft.durationMinutes;
    const end = endTimeOf(plan, { ...draft, durationMinutes, ...(locations.length > 0 && { locations }) });
    const answers = {
      ...(ownRole && { '[SOURCE]': agency.name }),
      ...Object.fromEntries(
        endBlanks(Object.values(textsIn({ message, phone })).join('\n')).map((blank) => [blank, end.words]),
      ),
    };
    const changes: DraftChanges = {
      ...defaults,
      ...(draft.locations.length > 0 && { locations: draft.locations }),
      ...(locations.length > 0 && { locations, shapes }),
      spanishMessage: undefined,
      ...content,
      ...(channels && { channels }),
      ...reworded({ message, phone }, (wording) => fillBlanks(wording, answers)),
      attested: content.event === draft.event ? draft.attested : [],
      recordingId: undefined,
      spanishRecordingId: undefined,
      // New words can update an alert, but they do not repeat, end or correct it.
      follows: draft.follows?.kind === 'update' && content.event === draft.event ? draft.follows : undefined,
    };
    useFilling.setState({ wordings: textsIn({ message, phone }), answers, examples, fresh: true, end });
    if (Object.values(textsIn(draft)).join('').trim() !== '') start({ ...draft, ...changes, attested: [] });
    else edit(changes);
  };
}
