import { useId, type ReactNode } from 'react';
import { classNames } from './class-names';
import { Row } from './layout';
import styles from './page.module.css';
import { Tabs, type Tab } from './tabs';

interface Titled {
  title: string;
  /** A sentence under the title. */
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ heading, lead, actions }: Omit<Titled, 'title'> & { heading: ReactNode }): ReactNode {
  return (
    <div className={styles.heading}>
      <div>
        {heading}
        {lead && <p className={styles.lead}>{lead}</p>}
      </div>
      {actions && <Row className="screen-only">{actions}</Row>}
    </div>
  );
}

interface PageProps extends Titled {
  narrow?: boolean;
  /** The page's sections, shown beside its title. */
  tabs?: readonly Tab[];
}

export function Page({ title, narrow, tabs, children, ...rest }: PageProps): ReactNode {
  return (
    <div className={classNames(styles.page, narrow && styles.narrow)}>
      <title>{`${title} – EAS Studio`}</title>
      {tabs ? (
        <div className={styles.tabbed}>
          <h1>{title}</h1>
          <Tabs label={title} tabs={tabs} />
        </div>
      ) : (
        <Heading heading={<h1>{title}</h1>} {...rest} />
      )}
      {children}
    </div>
  );
}

export function Panel({
  title,
  id,
  className,
  children,
  ...rest
}: Titled & { id?: string; className?: string }): ReactNode {
  const headingId = useId();
  return (
    <section id={id} aria-labelledby={headingId} className={classNames(styles.panel, className)}>
      <Heading heading={<h2 id={headingId}>{title}</h2>} {...rest} />
      {children}
    </section>
  );
}
