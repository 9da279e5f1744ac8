import './zod-config';
import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './theme.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Watch } from '@web/features/receiver/watch';
import { OnAir } from '@web/features/transmit/on-air';
import { queryClient } from '@web/state/api';
import { STANDBY_PAGE } from '@web/state/consoles';
import { FaultBoundary } from './fault-boundary';
import { Gate } from './gate';
import { getHeadStart } from './head-start';
import { lazyPage } from './lazy-page';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no root element');

const standingBy = location.pathname.replace(/\/$/, '') === STANDBY_PAGE;
const standbyPage = lazyPage(async () => (await import('./pages/standby-page')).StandbyPage);

const studio = (
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <BrowserRouter>
        <FaultBoundary unattended={standingBy}>
          {standingBy ? <Suspense>{standbyPage}</Suspense> : <Gate />}
        </FaultBoundary>
      </BrowserRouter>
      {/* Outside the gate and the boundary: neither an ended sign-in nor a broken page may take Abort away. */}
      <OnAir />
      {!standingBy && <Watch />}
    </QueryClientProvider>
  </StrictMode>
);

void getHeadStart().then(() => createRoot(root).render(studio));
