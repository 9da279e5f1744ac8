import Markdown from 'markdown-to-jsx/react';
import { createContext, use, useEffect, type ComponentProps, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import styles from './article.module.css';
import { addressOf, anchorOf, follow, isOutside } from './links';
import { FILES, PAGES } from './sources';

/** The page that relative links start from. */
const Here = createContext('');

function Reference({ href = '', children }: ComponentProps<'a'>): ReactNode {
  const { path, hash } = follow(use(Here), href);
  if (!isOutside(href) && PAGES.has(path)) return <Link to={addressOf(path) + hash}>{children}</Link>;
  // Leaving this tab would cut off an alert that it is playing.
  return (
    <a href={isOutside(href) ? href : FILES.get(path)} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

function Picture({ src = '', alt }: ComponentProps<'img'>): ReactNode {
  const address = FILES.get(follow(use(Here), src).path);
  // Nobody in a hurry must take a picture of Abort for the button.
  return (
    <span className={styles.picture}>
      <small>Example picture</small>
      <img src={address} alt={alt} />
    </span>
  );
}

const OPTIONS = {
  wrapper: null,
  disableParsingRawHTML: true,
  slugify: anchorOf,
  // The page has its own title. What scrolls sideways must be reachable by keyboard.
  overrides: { a: Reference, img: Picture, h1: () => null, pre: { props: { tabIndex: 0 } } },
};

export function Article({ path, markdown }: { path: string; markdown: string }): ReactNode {
  const { hash, key } = useLocation();

  useEffect(() => {
    // The shell puts a new page at its top after this effect, so the heading is sought a frame later.
    const frame = requestAnimationFrame(() => document.getElementById(hash.slice(1))?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [hash, key]);

  return (
    <article className={styles.article}>
      <Here value={path}>
        <Markdown options={OPTIONS}>{markdown}</Markdown>
      </Here>
    </article>
  );
}
