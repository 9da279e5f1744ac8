import type { ReactNode } from 'react';
import { inSentence } from '@shared/plans/cite';
import { countyNames } from '@shared/plans/matrix';
import type { Plan } from '@shared/plans/plan';
import { authorityRules, describeGrant } from '@shared/plans/rule-words';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Cited, CitedItems } from './cited';
import { EditButton } from './edit/edit-button';
import { authorityEdit } from './edit/openings';
import styles from './plan.module.css';

export function AuthorityRules({ plan }: { plan: Plan }): ReactNode {
  const { requests } = plan;
  return (
    <Panel
      id="authorities"
      title="Authorities"
      actions={<EditButton edit={authorityEdit()}>Add an authority</EditButton>}
    >
      <div className={styles.entries}>
        {plan.authorities.map((authority) => (
          <article key={authority.id} id={`authority-${authority.id}`}>
            <div>
              <h3>
                {authority.name} <code>{authority.originator}</code>
              </h3>
              <EditButton edit={authorityEdit(authority)} of={authority.name} />
            </div>
            <ul>
              {authority.grants.length === 0 && (
                <li>
                  <Cited section={authority.section}>Sends nothing. {authority.refusal}</Cited>
                </li>
              )}
              {authority.grants.map((grant, index) => (
                <li key={index}>
                  <Cited section={grant.section}>
                    {grant.counties && `For ${countyNames(plan, grant.counties)}: `}
                    {describeGrant(plan, grant)} {grant.warning && <i>{grant.warning}</i>}
                  </Cited>{' '}
                  {grant.reading && <Badge>Interpretation</Badge>}
                </li>
              ))}
              <CitedItems rules={authorityRules(plan, authority)} />
            </ul>
          </article>
        ))}
        {requests && (
          <article>
            <h3>Requests</h3>
            <p>
              <Cited section={requests.section}>
                A request carries: {inSentence([...requests.facts, ...(requests.codeword ? ['a codeword'] : [])])}.
              </Cited>
            </p>
          </article>
        )}
      </div>
    </Panel>
  );
}
