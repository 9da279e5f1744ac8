import { useState, type ReactNode } from 'react';
import { getPolicy, setPolicy } from '@shared/api/approvals';
import { getPlan } from '@shared/api/plans';
import type { Policy } from '@shared/approvals/policy';
import type { Plan } from '@shared/plans/plan';
import { listedCodes } from '@shared/plans/standing';
import { eventName, isTestEvent } from '@shared/same/event-codes';
import { Button } from '@web/components/button';
import { Choice, ChoiceGroup } from '@web/components/field';
import { Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import styles from './approvals.module.css';

function PolicyForm({ plan, saved }: { plan: Plan; saved: Policy }): ReactNode {
  const [edited, setEdited] = useState<Policy>();
  const save = useAction(setPolicy, () => setEdited(undefined));
  const policy = edited ?? saved;
  const { everyAlert, statewide, events } = policy;
  const codes = [...new Set([...listedCodes(plan), ...saved.events])]
    .filter((code) => !isTestEvent(code))
    .sort((a, b) => eventName(a).localeCompare(eventName(b)));

  function choose(code: string, needed: boolean): void {
    setEdited({ ...policy, events: needed ? [...events, code].sort() : events.filter((other) => other !== code) });
  }

  return (
    <>
      <ChoiceGroup label="A second person approves">
        <Choice
          label="Every alert"
          checked={everyAlert}
          onChange={({ target }) => setEdited({ ...policy, everyAlert: target.checked })}
        />
        <Choice
          label="Any statewide alert"
          disabled={everyAlert}
          checked={statewide || everyAlert}
          onChange={({ target }) => setEdited({ ...policy, statewide: target.checked })}
        />
      </ChoiceGroup>
      <ChoiceGroup label="And these, for any area">
        <div className={styles.codes}>
          {codes.map((code) => (
            <Choice
              key={code}
              label={`${eventName(code)} (${code})`}
              disabled={everyAlert}
              checked={events.includes(code) || everyAlert}
              onChange={({ target }) => choose(code, target.checked)}
            />
          ))}
        </div>
      </ChoiceGroup>
      <FailureNotice error={save.error} />
      <Row>
        <Button
          variant="primary"
          disabled={!edited}
          busy={save.isPending}
          onClick={() => save.mutate({ body: policy })}
        >
          Save
        </Button>
        <span role="status">{save.isSuccess && !edited && 'Saved.'}</span>
      </Row>
    </>
  );
}

export function SecondPersonSettings(): ReactNode {
  const { agency } = useSession();
  const planQuery = useApi(getPlan, { params: { id: agency.plan } });
  const policyQuery = useApi(getPolicy, {});
  return (
    <Panel
      title="Which alerts need a second person"
      lead="Tests, practice and prompt corrections never do. Someone who is alone can still send, by giving a reason that the log shows."
    >
      <Loaded query={planQuery}>
        {(plan) => <Loaded query={policyQuery}>{(saved) => <PolicyForm plan={plan} saved={saved} />}</Loaded>}
      </Loaded>
    </Panel>
  );
}
