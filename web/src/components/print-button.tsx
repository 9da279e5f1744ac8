import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';

export function PrintButton(): ReactNode {
  return (
    <Button onClick={() => print()}>
      <Printer /> Print
    </Button>
  );
}
