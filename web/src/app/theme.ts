import { useSyncExternalStore } from 'react';
import { z } from 'zod';
import { stored } from '@web/state/stored';

const themeSchema = z.enum(['light', 'dark']);
type Theme = z.infer<typeof themeSchema>;

const appearance = stored('appearance', z.object({ theme: themeSchema.optional() }));
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

// Outside React, so that the screens before sign-in have the theme too.
function apply({ theme }: { theme?: Theme }): void {
  if (theme) document.documentElement.dataset.theme = theme;
}
apply(appearance.read());
appearance.use.subscribe(apply);

function watchSystem(onChange: () => void): () => void {
  systemIsDark.addEventListener('change', onChange);
  return () => systemIsDark.removeEventListener('change', onChange);
}

/** The theme follows the system's until someone chooses. */
export function useTheme(): Theme {
  const system = useSyncExternalStore(watchSystem, () => (systemIsDark.matches ? 'dark' : 'light'));
  return appearance.use(({ theme }) => theme) ?? system;
}

export function chooseTheme(theme: Theme): void {
  appearance.update({ theme });
}
