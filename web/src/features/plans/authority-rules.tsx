import type { ReactNode } from 'react';
import { findCounty } from '@shared/geography/state';
import type { Authority, Grant } from '@shared/plans/authority';
import { inSentence } from '@shared/plans/cite';
import { countyNames, describeLimit } from '@shared/plans/matrix';
import type { Plan } from '@shared/plans/plan';
import { authorityNames } from '@shared/plans/standing';
import { describeWindow } from '@shared/plans/required-tests/window';
import { listAll, listAny } from '@shared/text/words';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Cited, CitedItems, type CitedRule } from './cited';
import styles from './plan.module.css';

const GROUPS: Record<string, string> = {
  civil: 'civil codes',
  weather: 'weather codes',
  test: 'the weekly and monthly tests',
  warnings: 'warnings',
  watches: 'watches',
};

function describeEvents(events: readonly string[]): string {
  return listAll(events.map((name) => GROUPS[name] ?? name));
}

function describeGrant(plan: Plan, grant: Grant): string {
  const events = describeEvents(grant.events) + (grant.except ? ` (other than ${describeEvents(grant.except)})` : '');
  const limit = describeLimit(plan, grant);
  switch (grant.may) {
    case 'send':
      return `Sends ${events}${limit && `, within ${limit}`}.`;
    case 'send-if-directed':
      return `Sends ${events} at the direction of ${listAny(authorityNames(plan, grant.by))}${grant.withinTheirReach ? ', no further than that agency may alert itself' : ''}.`;
    case 'request':
      return `Requests ${events} through ${listAny(authorityNames(plan, grant.via))}.`;
    case 'not-send':
      return `Does not send ${events}, whatever is said below.`;
  }
}

function describeStationIds(plan: Plan, { fixed, endsWith }: NonNullable<Authority['stationIds']>): string {
  const ids = fixed.map(({ id, county }) =>
    county ? `${id} (${findCounty(plan.geography, county)?.name ?? county})` : id,
  );
  return ids.length > 0 ? `Station id: ${listAny(ids)}.` : `Its station id ends in ${endsWith ?? 'anything'}.`;
}

function* otherRules(plan: Plan, authority: Authority): Iterable<CitedRule> {
  const { reach, listeningArea, byIpaws, stationIds, officials, testArea, weeklyTest, records } = authority;
  if (reach) yield [reach.section, `Alerts only ${countyNames(plan, reach.counties)}.`];
  if (listeningArea) {
    const beyond = listeningArea.beyond === 'warn' ? 'gets a warning' : 'is refused';
    yield [listeningArea.section, `Alerts its own listening area. A county beyond that ${beyond}.`];
  }
  if (byIpaws) {
    const what = byIpaws.events ? `only ${describeEvents(byIpaws.events)}` : 'its alerts';
    yield [
      byIpaws.section,
      `By IPAWS, sends stations ${what}${byIpaws.ownCountyOnly ? ' for its own county alone' : ''}.`,
    ];
  }
  if (stationIds) {
    const sections = new Set([stationIds.section, ...stationIds.fixed.flatMap(({ section }) => section ?? [])]);
    yield [[...sections].join('; '), describeStationIds(plan, stationIds)];
  }
  if (officials) yield [officials.section, `Who may act for it: ${officials.titles.join('; ')}.`];
  if (testArea) {
    yield [
      testArea.section,
      `Its tests ${testArea.covers === 'state' ? 'go to the whole state' : 'name the counties it serves'}.`,
    ];
  }
  if (weeklyTest?.window) yield [weeklyTest.section, `Its weekly test goes out ${describeWindow(weeklyTest.window)}.`];
  if (weeklyTest?.attentionSeconds) {
    yield [weeklyTest.section, `Its weekly test has a tone of ${weeklyTest.attentionSeconds} seconds, and a script.`];
  }
  if (records) yield [records.section, `When it sends for another agency, it records: ${inSentence(records.facts)}.`];
}

export function AuthorityRules({ plan }: { plan: Plan }): ReactNode {
  const { requests } = plan;
  return (
    <Panel id="authorities" title="Authorities">
      <div className={styles.entries}>
        {plan.authorities.map((authority) => (
          <article key={authority.id} id={`authority-${authority.id}`}>
            <h3>
              {authority.name} <code>{authority.originator}</code>
            </h3>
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
              <CitedItems rules={otherRules(plan, authority)} />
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
