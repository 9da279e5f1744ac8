import { Moon, Sun } from 'lucide-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { z } from 'zod';
import { Button } from '@web/components/button';
import { stored } from '@web/state/stored';

const appearance = stored('appearance', z.object({ theme: z.enum(['light', 'dark']).optional() }));

/** The theme follows the system's until someone chooses. */
export function ThemeButton(): ReactNode {
  const { theme } = appearance.use();
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);

  const dark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const other = dark ? 'light' : 'dark';
  return (
    <Button variant="quiet" aria-label={`Use the ${other} theme`} onClick={() => appearance.update({ theme: other })}>
      {dark ? <Sun /> : <Moon />}
    </Button>
  );
}
