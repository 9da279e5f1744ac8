import { Suspense, type ReactNode } from 'react';
import { useMatch, useNavigate } from 'react-router';
import { lazyPage } from '@web/app/lazy-page';
import { Page } from '@web/components/page';
import { ModeChoice } from '@web/features/account/mode-choice';
import { SoundNotices } from '@web/features/sound/sound-notices';
import { useSession } from '@web/state/session';

const totpPanel = lazyPage(async () => (await import('@web/features/account/totp-panel')).TotpPanel);
const firstSteps = lazyPage(async () => (await import('@web/app/first-steps')).FirstSteps);
const welcome = lazyPage(async () => (await import('@web/features/training/welcome')).Welcome);

export function ModePage(): ReactNode {
  const { agency, grants } = useSession();
  const navigate = useNavigate();
  // Elsewhere this stands in for the page that was asked for, which appears once the choice is made.
  const onOwnAddress = useMatch('/mode') !== null;

  if (grants.length === 0) {
    return (
      <Page narrow title="One step first" lead={`${agency.name} requires an authenticator on every account.`}>
        {totpPanel}
      </Page>
    );
  }
  return (
    <Page narrow title="What are you here to do?" lead="You can change mode at any time. Each keeps its own draft.">
      <ModeChoice onChosen={() => onOwnAddress && navigate('/compose')} />
      <SoundNotices />
      <Suspense>{grants.includes('administrator') ? firstSteps : welcome}</Suspense>
    </Page>
  );
}
