import type { ReactNode } from 'react';
import { Navigate, useRoutes, type RouteObject } from 'react-router';
import { Page } from '@web/components/page';
import { InMode } from './in-mode';
import { InSteps } from './in-steps';
import { lazyPage } from './lazy-page';
import { AlertPage } from './pages/alert-page';
import { ComposePage } from './pages/compose-page';
import { ModePage } from './pages/mode-page';
import { ReviewPage } from './pages/review-page';
import { Shell } from './shell';

// The way to the air is loaded with the page itself. Everything else comes when it is opened.
const ROUTES: RouteObject[] = [
  {
    element: <Shell />,
    children: [
      { index: true, element: <Navigate to="/compose" replace /> },
      { path: 'set-up', element: <Navigate to="/compose" replace /> },
      { path: 'mode', element: <ModePage /> },
      {
        element: <InMode />,
        children: [
          {
            element: <InSteps />,
            children: [
              { path: 'compose', element: <ComposePage /> },
              { path: 'review', element: <ReviewPage /> },
            ],
          },
          { path: 'requests/*', element: lazyPage(async () => (await import('./pages/requests-page')).RequestsPage) },
          { path: 'in-force', element: lazyPage(async () => (await import('./pages/in-force-page')).InForcePage) },
          {
            path: 'follow-up/:id/:kind',
            element: lazyPage(async () => (await import('./pages/follow-up-page')).FollowUpPage),
          },
          { path: 'tests', element: lazyPage(async () => (await import('./pages/tests-page')).TestsPage) },
        ],
      },
      { path: 'alerts/:id', element: <AlertPage /> },
      { path: 'log/*', element: lazyPage(async () => (await import('./pages/log-page')).LogPage) },
      { path: 'monitor', element: lazyPage(async () => (await import('./pages/receiver-page')).ReceiverPage) },
      { path: 'training/*', element: lazyPage(async () => (await import('./pages/training-page')).TrainingPage) },
      { path: 'plans/*', element: lazyPage(async () => (await import('./pages/plans-page')).PlansPage) },
      { path: 'readiness', element: lazyPage(async () => (await import('./pages/readiness-page')).ReadinessPage) },
      { path: 'guide/*', element: lazyPage(async () => (await import('@web/features/guide/guide')).Guide) },
      { path: 'settings/*', element: lazyPage(async () => (await import('./pages/settings-page')).SettingsPage) },
      {
        path: '*',
        element: (
          <Page narrow title="There is no such page" lead="Check the address, or choose a page from the menu." />
        ),
      },
    ],
  },
];

export function AppRoutes(): ReactNode {
  return useRoutes(ROUTES);
}
