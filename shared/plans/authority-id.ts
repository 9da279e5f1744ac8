import { bareWords } from '@shared/text/words';
import type { Plan } from './plan';
import { findAuthority } from './standing';

const MAX_ID_STEM = 28;

/** Drafts name an authority by this, so it is made once from the first name and never changes. */
export function freshAuthorityId(plan: Plan, name: string): string {
  const stem =
    bareWords(name)
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^[^a-z]+/, '')
      .slice(0, MAX_ID_STEM) || 'authority';
  let id = stem;
  for (let number = 2; findAuthority(plan, id); number++) id = `${stem}-${number}`;
  return id;
}
