import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';

/** A notice whose code is fetched when first needed. If that fails, the page goes on with `instead` in its place. */
export function lazyNotice<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  instead: ReactNode = null,
): (props: Props) => ReactNode {
  const Loaded = lazy(async () => ({ default: await load().catch(() => () => instead) }));
  return function LazyNotice(props) {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
