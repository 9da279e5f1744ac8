import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import type { z } from 'zod';
import { senderOf } from '@shared/accounts/agency';
import { draftSchema, type Draft, type Mode } from '@shared/alert/draft';
import { listAlertsInForce, type AlertInForce } from '@shared/api/alerts';
import { getPlan } from '@shared/api/plans';
import { check } from '@shared/plans/check';
import { Loaded } from '@web/components/loaded';
import { useApi } from './api';
import { DraftContext, isUntouched, type DraftChanges } from './draft';
import { keepDraft, loadDraft } from './draft-storage';
import { useNow } from './now';
import { useSession } from './session';

const DEFAULT_PERIOD_MINUTES = 60;
const NONE_IN_FORCE: AlertInForce[] = [];

function newDraft(mode: Mode, changes: DraftChanges & Pick<Draft, 'plan' | 'authority'>): Draft {
  const blank = { event: '', locations: [], durationMinutes: DEFAULT_PERIOD_MINUTES, message: '', attested: [] };
  return { ...blank, ...changes, id: crypto.randomUUID(), mode, issuedAt: undefined, voiceSeconds: undefined };
}

/**
 * Holds the one draft that a person has in a mode. It is kept in the browser at every keystroke, so that a reload or
 * an ended sign-in loses nothing. Mount it with the mode as its key: a draft never changes mode.
 */
export function DraftProvider({ mode, children }: { mode: Mode; children: ReactNode }): ReactNode {
  const { person, agency } = useSession();
  const key = `draft:${person.id}:${mode}`;
  const asideKey = `${key}:aside`;

  const [first] = useState(() => loadDraft(key) ?? newDraft(mode, senderOf(agency)));
  const [setAside, holdAside] = useState(() => loadDraft(asideKey));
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

  useEffect(() => keepDraft(key, draft), [key, draft]);

  // Every tab shows the same draft, so one that was sent from another tab does not linger here to be sent again.
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      const changed = event.key === key && !document.hasFocus() && loadDraft(key);
      if (changed) form.reset(changed);
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [key, form]);

  const planQuery = useApi(getPlan, { params: { id: draft.plan } }, { keepPrevious: true });
  const inForce = useApi(listAlertsInForce, { query: { mode, plan: draft.plan } }).data ?? NONE_IN_FORCE;
  const now = useNow(60_000);

  function replace(next: Draft): void {
    const aside = isUntouched(draft) ? setAside : draft;
    const kept = aside === next ? undefined : aside;
    keepDraft(asideKey, kept);
    holdAside(kept);
    form.reset(next);
  }

  const actions = {
    edit: (changes: DraftChanges) => form.reset({ ...form.getValues(), ...changes }, { keepErrors: true }),
    start: (changes: DraftChanges = {}) =>
      replace(newDraft(mode, { ...senderOf('plan' in changes ? (changes as Draft) : draft), ...changes })),
    finish: () => form.reset(newDraft(mode, senderOf(draft))),
    restore: () => setAside && replace(setAside),
  };

  return (
    <Loaded query={planQuery}>
      {(plan) => (
        <DraftContext
          value={{ draft, plan, inForce, result: check(plan, draft, { now, inForce }), setAside, ...actions }}
        >
          <FormProvider {...form}>{children}</FormProvider>
        </DraftContext>
      )}
    </Loaded>
  );
}
