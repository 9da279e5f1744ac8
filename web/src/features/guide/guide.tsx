import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { Page } from '@web/components/page';
import { Tabs } from '@web/components/tabs';
import { Article } from './article';
import { addressOf } from './links';
import { PAGES } from './sources';

const FIRST = '/guide/operator';

const GUIDES = [
  { to: FIRST, label: 'Operator' },
  { to: '/guide/administrator', label: 'Administrator' },
  { to: '/guide/maintainer', label: 'Maintainer' },
];

/** The pages of docs/, as they were when the studio was built. */
export function Guide(): ReactNode {
  const { pathname } = useLocation();
  const page = [...PAGES].find(([path]) => addressOf(path) === pathname);
  if (!page) return <Navigate to={FIRST} replace />;
  const [path, markdown] = page;
  return (
    <Page narrow title={/^# (.+)/.exec(markdown)?.[1] ?? 'Guide'}>
      <Tabs label="Guides" tabs={GUIDES} />
      <Article key={path} path={path} markdown={markdown} />
    </Page>
  );
}
