import type { ReactNode } from 'react';
import { isUntouched } from '@shared/alert/kept-draft';
import { PHONE_CODES } from '@shared/alert/phone';
import { listTemplates } from '@shared/api/templates';
import { eventChoices } from '@shared/plans/choices';
import { eventName } from '@shared/same/event-codes';
import { phoneWordingFor } from '@shared/templates/phone-wording';
import { readyWording } from '@shared/templates/ready-wording';
import type { Answers } from '@shared/text/blanks';
import { Dialog } from '@web/components/dialog';
import { Loaded } from '@web/components/loaded';
import { useApi } from '@web/state/api';
import { channelsOffered, useDraft } from '@web/state/draft';
import { SaveTemplate } from './save-template';
import { SavedTemplate } from './saved-template';
import styles from './templates.module.css';
import { useTemplate, type TemplateContent } from './use-template';

export function TemplateDialog({ onClose }: { onClose: () => void }): ReactNode {
  const desk = useDraft();
  const { plan, draft } = desk;
  const phones = channelsOffered(desk).includes('phones');
  const apply = useTemplate();
  const query = useApi(listTemplates, {});
  // The server withholds Practice's templates from Live, but its last answer may date from before a change of mode.
  const saved = query.data?.filter(({ plan, mode }) => plan === draft.plan && [draft.mode, 'live'].includes(mode));
  const codes = eventChoices(plan, draft).flatMap(({ code, standing }) => (standing === 'refused' ? [] : code));
  const ready = [...new Set([...codes, ...(phones ? PHONE_CODES : [])])].flatMap((code) => {
    const wording = readyWording(plan, code);
    return wording ? [{ code, name: eventName(code), called: plan.events[code]?.called?.name, ...wording }] : [];
  });

  function choose(content: TemplateContent, examples?: Answers): void {
    apply(content, examples);
    onClose();
  }

  return (
    <Dialog wide title="Templates" onClose={onClose}>
      <h3>Saved by your agency</h3>
      <Loaded query={{ ...query, data: saved }}>
        {(templates) =>
          templates.length === 0 ? (
            <small>
              None yet. Write a draft with its counties and a [BLANK] for what will differ, then save it here.
            </small>
          ) : (
            <ul className={styles.saved}>
              {templates.map((template) => (
                <SavedTemplate key={template.id} template={template} onChoose={() => choose(template.content)} />
              ))}
            </ul>
          )
        }
      </Loaded>
      <h3>Ready wording</h3>
      {ready.length === 0 && <small>The plan gives this agency no code that has ready wording.</small>}
      <div className={styles.ready}>
        {ready.map(({ code, name, called, message, examples }) => (
          <button
            key={code}
            className={styles.template}
            title={message}
            data-current={code === draft.event}
            onClick={() =>
              choose({ event: code, message, phone: phones ? phoneWordingFor(code, message) : undefined }, examples)
            }
          >
            {name} ({code}){called && `: ${called}`}
          </button>
        ))}
      </div>
      {!isUntouched(draft) && <SaveTemplate saved={saved ?? []} />}
    </Dialog>
  );
}
