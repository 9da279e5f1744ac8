import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { chooseTheme, useTheme } from './theme';

export function ThemeButton(): ReactNode {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <Button variant="quiet" aria-label={`Use the ${other} theme`} onClick={() => chooseTheme(other)}>
      {other === 'light' ? <Sun /> : <Moon />}
    </Button>
  );
}
