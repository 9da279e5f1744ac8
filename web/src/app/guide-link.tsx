import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@web/components/button';

export function GuideLink(): ReactNode {
  return (
    <ButtonLink variant="quiet" to="/guide" aria-label="Guide" title="Guide">
      <CircleHelp />
    </ButtonLink>
  );
}
