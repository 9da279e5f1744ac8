import { LayoutTemplate } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from '@web/components/button';

const TemplateDialog = lazy(async () => ({ default: (await import('./template-dialog')).TemplateDialog }));

export function TemplateTools(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" onClick={() => setOpen(true)}>
        <LayoutTemplate /> Templates
      </Button>
      <Suspense>{open && <TemplateDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
