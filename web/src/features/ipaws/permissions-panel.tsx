import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { CHANNEL_NAMES, CHANNELS, type Channel } from '@shared/alert/channel';
import type { Permissions } from '@shared/alert/permissions';
import { setPermissions, testAccount } from '@shared/api/ipaws-account';
import type { AccountSummary } from '@shared/ipaws/account';
import { capitalized } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { ChoiceGroup, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Facts, FieldRow, Row } from '@web/components/layout';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { TestResult } from './test-result';
import { codesAsText, readCodes, whyNotCodes, type CodeKind } from './typed-codes';

type Typed = Record<Channel, Record<CodeKind, string>>;

const LEADS = {
  profile: 'As IPAWS last gave them. Each alert is checked against these.',
  hand: 'Entered by hand. Each alert is checked against these.',
};

function PermissionsDialog({ saved, onClose }: { saved: Permissions; onClose: () => void }): ReactNode {
  const typed = CHANNELS.map((channel) => {
    const { events = [], locations = [] } = saved[channel] ?? {};
    return [channel, { events: codesAsText(events), locations: codesAsText(locations) }] as const;
  });
  const form = useForm<Typed>({ defaultValues: Object.fromEntries(typed) });
  const action = useAction(setPermissions, onClose);

  function submit(values: Typed): void {
    const permitted = CHANNELS.flatMap((channel) => {
      const [events, locations] = [readCodes(values[channel].events), readCodes(values[channel].locations)];
      return events.length > 0 ? [[channel, { events, locations }] as const] : [];
    });
    action.mutate({ body: Object.fromEntries(permitted) });
  }

  const field = (channel: Channel, kind: CodeKind, label: string): ReactNode => (
    <TextField
      label={label}
      {...bind(form, `${channel}.${kind}`, { validate: (_, values) => whyNotCodes(kind, values[channel]) })}
    />
  );

  return (
    <Dialog title="Enter the permissions" onClose={onClose}>
      <p>
        Copy them from FEMA’s letter, with spaces or commas between, or type “all”. Leave a channel empty if the account
        lacks it.
      </p>
      <Form form={form} action={action} submit="Save" onSubmit={submit} onCancel={onClose}>
        {CHANNELS.map((channel) => (
          <ChoiceGroup key={channel} label={capitalized(CHANNEL_NAMES[channel])}>
            <FieldRow>
              {field(channel, 'events', 'Event codes')}
              {field(channel, 'locations', 'SAME location codes')}
            </FieldRow>
          </ChoiceGroup>
        ))}
      </Form>
    </Dialog>
  );
}

function describe(permitted: Permissions[Channel]): string {
  if (!permitted) return 'Not permitted';
  const { events, locations } = permitted;
  return `${events === 'all' ? 'Any event' : codesAsText(events)}, ${locations === 'all' ? 'anywhere' : `in ${codesAsText(locations)}`}`;
}

export function PermissionsPanel({ granted }: { granted: AccountSummary['granted'] }): ReactNode {
  const [editing, setEditing] = useState(false);
  const trial = useAction(testAccount);
  const facts = CHANNELS.map(
    (each) => [capitalized(CHANNEL_NAMES[each]), describe(granted?.permissions[each])] as const,
  );
  return (
    <Panel title="What the live account may send" lead={granted ? LEADS[granted.from] : 'Not known yet.'}>
      {granted && <Facts facts={Object.fromEntries(facts)} />}
      <TestResult trial={trial} />
      <Row>
        <Button onClick={() => setEditing(true)}>Enter by hand</Button>
        {granted?.from === 'hand' && (
          <Button
            busy={trial.isPending}
            onClick={() => trial.mutate({ params: { use: 'live' }, body: { overHand: true } })}
          >
            Take them from IPAWS
          </Button>
        )}
      </Row>
      {editing && <PermissionsDialog saved={granted?.permissions ?? {}} onClose={() => setEditing(false)} />}
    </Panel>
  );
}
