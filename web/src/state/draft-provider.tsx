import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import type { z } from 'zod';
import { senderOf } from '@shared/accounts/agency';
import { draftSchema, type Draft, type Mode } from '@shared/alert/draft';
import { isUntouched, keptDraftSchema, newDraft } from '@shared/alert/kept-draft';
import { getPlan } from '@shared/api/plans';
import { check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { Loaded } from '@web/components/loaded';
import { useOutlined } from '@web/components/map/map-queries';
import { useApi } from './api';
import { DraftContext, type DraftChanges, type DraftDesk } from './draft';
import { draftsKey, keepDrafts, loadDrafts, replacements } from './draft-storage';
import { useMoment } from './in-force';
import { useSession } from './session';
import { useVoice } from './voice';

const MAX_SET_ASIDE = 5;

/** Parsing puts the fields in one order. */
function contentOf(values: unknown): string | undefined {
  return JSON.stringify(keptDraftSchema.safeParse(values).data);
}

interface JudgedProps {
  plan: Plan;
  desk: Omit<DraftDesk, 'plan' | 'inForce' | 'followUp' | 'reach' | 'speech' | 'result'>;
  children: ReactNode;
}

/** Runs the check on every edit, with the speech's measured length as soon as there is one. */
function Judged({ plan, desk, children }: JudgedProps): ReactNode {
  const { draft } = desk;
  const moment = useMoment(plan, draft);
  const { inForce, followUp, reach } = moment;
  const speech = useVoice(plan, draft);
  const geography = useOutlined(plan.geography);
  const outlined = useMemo(() => ({ ...plan, geography }), [plan, geography]);
  const result = check(outlined, { ...draft, voiceSeconds: speech.voice?.seconds }, moment);
  return <DraftContext value={{ ...desk, plan, inForce, followUp, reach, speech, result }}>{children}</DraftContext>;
}

/**
 * Holds the one draft that a person has in a mode. It is kept in the browser at every keystroke, so that a reload or
 * an ended sign-in loses nothing. Mount it with the mode as its key: a draft never changes mode.
 */
export function DraftProvider({ mode, children }: { mode: Mode; children: ReactNode }): ReactNode {
  const { person, agency } = useSession();
  const key = draftsKey(person.id, mode);
  const [first] = useState(() => loadDrafts(key)[0] ?? newDraft(mode, senderOf(agency)));
  const [replacedAtFirst] = useState(() => replacements.read().count);
  const [earlier, setEarlier] = useState(() => loadDrafts(key).slice(1));
  const [detached, setDetached] = useState<Draft>();
  const form = useForm<z.input<typeof draftSchema>, unknown, Draft>({
    defaultValues: first,
    resolver: zodResolver(draftSchema),
    mode: 'onChange',
  });
  const values = useWatch({ control: form.control }) as Draft;
  const draft = useMemo(
    (): Draft => ({ ...values, ...(mode === 'live' && senderOf(agency)), mode }),
    [values, mode, agency],
  );

  useEffect(() => keepDrafts(key, [draft, ...earlier]), [key, draft, earlier]);

  // Every tab and device shows the same draft, so one that was sent from another does not linger here to be sent again.
  useLayoutEffect(() => {
    function follow(): void {
      const [changed, ...others] = loadDrafts(key);
      if (!changed) return;
      // A reset would take the caret from a field that she is typing in.
      if (contentOf(changed) !== contentOf(form.getValues())) form.reset(changed);
      setEarlier(others);
    }
    const followTab = (event: StorageEvent): void => {
      if (event.key === key && !document.hasFocus()) follow();
    };
    if (replacements.read().count !== replacedAtFirst) follow();
    const unsubscribe = replacements.use.subscribe(follow);
    addEventListener('storage', followTab);
    return () => {
      unsubscribe();
      removeEventListener('storage', followTab);
    };
  }, [key, form, replacedAtFirst]);

  const planQuery = useApi(getPlan, { params: { id: draft.plan } }, { keepPrevious: true });

  // Kept at once, because the page that asks may be gone before the next render.
  function show(next: Draft, setAside = earlier): void {
    keepDrafts(key, [next, ...setAside]);
    setEarlier(setAside);
    form.reset(next);
  }

  const worthKeeping = isUntouched(draft) ? [] : [draft];
  const actions = {
    edit(given: DraftChanges): void {
      // A follow-up keeps its alert's code, so with another it is a new alert.
      const detaches = draft.follows && given.event !== undefined && given.event !== draft.event;
      if (detaches) setDetached(draft);
      const changes = detaches ? { ...given, follows: undefined } : given;
      for (const [name, value] of Object.entries(changes)) form.setValue(name as keyof DraftChanges, value);
      keepDrafts(key, [form.getValues() as Draft, ...earlier]);
    },
    start: (changes: DraftChanges = {}) =>
      show(
        newDraft(mode, { ...senderOf(changes.plan === undefined ? draft : (changes as Draft)), ...changes }),
        [...worthKeeping, ...earlier].slice(0, MAX_SET_ASIDE),
      ),
    finish(): void {
      if (contentOf(form.getValues()) === contentOf(values)) show(newDraft(mode, senderOf(draft)));
    },
    restore: () => earlier[0] && show(earlier[0], [...earlier.slice(1), ...worthKeeping]),
  };

  return (
    <Loaded query={planQuery}>
      {(plan) => (
        <FormProvider {...form}>
          <Judged
            plan={plan}
            desk={{
              draft,
              setAside: earlier[0],
              detached: detached?.id === draft.id ? detached : undefined,
              ...actions,
            }}
          >
            {children}
          </Judged>
        </FormProvider>
      )}
    </Loaded>
  );
}
