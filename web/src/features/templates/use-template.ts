import { eventDefaults } from '@shared/plans/choices';
import type { Template } from '@shared/templates/template';
import { fillBlanks, type Answers } from '@shared/text/blanks';
import { useDraft, type DraftChanges } from '@web/state/draft';
import { useSession } from '@web/state/session';
import { useFilling } from './filling';

export type TemplateContent = Pick<Template['content'], 'event'> & Partial<Template['content']>;

/** Returns a function that puts a template in the composer. A message that was already written is set aside. */
export function useTemplate(): (content: TemplateContent, examples?: Answers) => void {
  const { plan, draft, edit, start } = useDraft();
  const { agency } = useSession();

  return ({ locations = [], shapes, message: wording = '', ...content }, examples = {}) => {
    const ownRole =
      draft.plan === agency.plan && draft.authority === agency.authority && draft.county === agency.county;
    const answers = ownRole ? { '[SOURCE]': agency.name } : {};
    const changes: DraftChanges = {
      ...eventDefaults(plan, draft, content.event),
      ...(draft.locations.length > 0 && { locations: draft.locations }),
      ...(locations.length > 0 && { locations, shapes }),
      spanishMessage: undefined,
      ...content,
      message: fillBlanks(wording, answers),
      attested: content.event === draft.event ? draft.attested : [],
      recordingId: undefined,
      // New words can update an alert, but they do not repeat, end or correct it.
      follows: draft.follows?.kind === 'update' && content.event === draft.event ? draft.follows : undefined,
    };
    useFilling.setState({ wording, answers, examples, fresh: true });
    if (draft.message?.trim()) start({ ...draft, ...changes, attested: [] });
    else edit(changes);
  };
}
