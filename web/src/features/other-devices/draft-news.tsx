import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { senderOf } from '@shared/accounts/agency';
import type { Mode } from '@shared/alert/draft';
import { isUntouched } from '@shared/alert/kept-draft';
import type { DraftNews as News } from '@shared/drafts/merge';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { draftsKey, loadDrafts, replaceDrafts } from '@web/state/draft-storage';
import { useSession } from '@web/state/session';
import { memoryOf } from './exchange';
import { keepInStep } from './keep-in-step';

const WORDS: Record<News['kind'], { title: string; kept: string; action: string }> = {
  sent: {
    title: 'Your draft was sent from another device.',
    kept: 'A version that differs from what was sent is kept.',
    action: 'Open that version',
  },
  'changed-twice': {
    title: 'This draft was also changed on another device.',
    kept: 'Both versions are kept.',
    action: 'Open the other version',
  },
  arrived: {
    title: 'You have another draft, from another device.',
    kept: 'Both are kept.',
    action: 'Open that draft',
  },
};

/** Keeps the drafts in step with her other devices, and says beside the draft what that has done. */
export function DraftNews({ mode }: { mode: Mode }): ReactNode {
  const { person, agency } = useSession();
  const { pathname } = useLocation();
  const key = draftsKey(person.id, mode);
  const memory = memoryOf(key);
  const news = memory.use((known) => known.news);
  const begin = useEffectEvent(() => keepInStep(key, mode, senderOf(agency)));
  useEffect(() => begin(), [key]);

  if (!news || !['/compose', '/review'].includes(pathname)) return null;

  function dismiss(): void {
    memory.update({ news: undefined });
    focusPage();
  }

  function open(id: string): void {
    const drafts = loadDrafts(key);
    const other = drafts.find((draft) => draft.id === id);
    if (other) replaceDrafts(key, [other, ...drafts.filter((draft) => draft !== other && !isUntouched(draft))]);
    dismiss();
  }

  const { other } = news;
  const { title, kept, action } = WORDS[news.kind];
  const actions = (
    <>
      {other && <Button onClick={() => open(other)}>{action}</Button>}
      <Button onClick={dismiss}>Dismiss</Button>
    </>
  );
  return (
    <Notice tone={news.kind === 'changed-twice' ? 'warning' : 'info'} title={title} actions={actions}>
      {other && kept}
    </Notice>
  );
}
