import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { feedSettingSchema, setFeed, type FeedSetting } from '@shared/api/cap';
import { FEED_PATH } from '@shared/cap/profile';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Facts, Row } from '@web/components/layout';
import { Badge, FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { useHolds } from '@web/state/session';

function TurnOn({ address }: { address: string }): ReactNode {
  const form = useForm({ resolver: zodResolver(feedSettingSchema), defaultValues: { on: true, address } });
  const action = useAction(setFeed);
  return (
    <Form form={form} action={action} submit="Turn the feed on" onSubmit={(body) => action.mutate({ body })}>
      <TextField
        label="Address that stations reach"
        hint="Anyone who can reach it can read the feed, with no sign-in. Live alerts already in force appear at once."
        {...bind(form, 'address')}
      />
    </Form>
  );
}

function TurnOff({ address }: { address: string }): ReactNode {
  const action = useAction(setFeed);
  return (
    <>
      <FailureNotice error={action.error} />
      <Row>
        <Button busy={action.isPending} onClick={() => action.mutate({ body: { on: false, address } })}>
          Turn the feed off
        </Button>
      </Row>
    </>
  );
}

export function FeedPanel({ feed }: { feed: FeedSetting | undefined }): ReactNode {
  const mayChange = useHolds(['host-administrator']);
  const address = feed?.address ?? location.origin;
  return (
    <Panel
      title="CAP feed"
      lead="Stations poll the feed for live alerts in force. Practice never appears on it. It does not reach IPAWS, and no real Sage or DASDEC has polled it yet."
      actions={feed?.on ? <Badge tone="good">On</Badge> : <Badge>Off</Badge>}
    >
      {feed?.on && (
        <>
          <Facts
            facts={{
              'Sage server address': <code>{new URL(address).host}</code>,
              'DASDEC Atom URL': <code>{`${address}${FEED_PATH}/feed`}</code>,
            }}
          />
          {/^(localhost|127\.[\d.]+|\[::1])$/.test(new URL(address).hostname) && (
            <Notice tone="warning">
              Only this computer can reach that address. To serve stations, start the studio with --origin.
            </Notice>
          )}
          {address !== location.origin && (
            <Notice tone="warning">
              You reach the studio at {location.origin}, which is not the feed’s address. Open the Atom URL from a
              station’s network, to see that it leads here.
            </Notice>
          )}
        </>
      )}
      {mayChange && (feed?.on ? <TurnOff address={address} /> : <TurnOn address={address} />)}
      {!mayChange && <small>An administrator of the agency that set up this studio turns the feed on and off.</small>}
    </Panel>
  );
}
