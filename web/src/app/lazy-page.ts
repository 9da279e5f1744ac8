import { createElement, lazy, type ComponentType, type ReactNode } from 'react';

/** A page whose code is fetched when it is first opened. */
export function lazyPage(load: () => Promise<ComponentType>): ReactNode {
  return createElement(lazy(async () => ({ default: await load() })));
}
