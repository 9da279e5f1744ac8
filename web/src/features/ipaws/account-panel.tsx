import { useState, type ReactNode } from 'react';
import { removeAccount, testAccount } from '@shared/api/ipaws-account';
import { expiresSoon, type AccountSummary, type AccountUse } from '@shared/ipaws/account';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Facts, Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { useAction } from '@web/state/api';
import { useNow } from '@web/state/now';
import { AccountDialog } from './account-dialog';
import { TestResult } from './test-result';

const WORDS: Record<AccountUse, { title: string; lead: string; loss: string }> = {
  live: {
    title: 'Live account',
    lead: 'Real alerts are posted with it. Its key is kept encrypted, and is never given out.',
    loss: 'The studio will post no more alerts, and cannot cancel those in force.',
  },
  lab: {
    title: 'Lab account',
    lead: 'It posts FEMA’s monthly proficiency message, from the Tests page, and nothing else.',
    loss: 'The studio will post no more proficiency messages.',
  },
};

/** Second-hand, FEMA's numbers for production begin with this. */
const PRODUCTION = '2';

function AccountFacts({ use, account }: { use: AccountUse; account: AccountSummary }): ReactNode {
  const { address, cog, name, certificate, authority, contact, fault } = account;
  const now = useNow(60_000);
  return (
    <>
      <Facts
        facts={{
          COG: `${cog}, ${name}`,
          Address: <code>{address}</code>,
          'Trusted for it': authority,
          Certificate: certificate.subject,
          'Valid until': <Time at={certificate.expiresAt} />,
          'Last good contact': contact.goodAt ? <Time at={contact.goodAt} /> : 'None yet',
        }}
      />
      <FailureNotice error={fault} />
      {fault === undefined && expiresSoon(certificate.expiresAt, now) && (
        <Notice tone="warning">The certificate expires soon. Get a new key from FEMA, and load it.</Notice>
      )}
      {use === 'live' && !String(cog).startsWith(PRODUCTION) && (
        <Notice tone="warning">
          Production COG numbers begin with {PRODUCTION}. If this one is for testing, what IPAWS accepts reaches nobody.
        </Notice>
      )}
      {contact.failure && (
        <Notice tone="failed" title="The last try failed.">
          {contact.failure.reason} <Time at={contact.failure.at} />
        </Notice>
      )}
    </>
  );
}

function RemoveDialog({ use, onClose }: { use: AccountUse; onClose: () => void }): ReactNode {
  const action = useAction(removeAccount, onClose);
  return (
    <Dialog title={`Remove the ${use} account?`} onClose={onClose}>
      <p>Its key is discarded. {WORDS[use].loss}</p>
      <FailureNotice error={action.error} />
      <Row>
        <Button variant="primary" busy={action.isPending} onClick={() => action.mutate({ params: { use } })}>
          Remove the account
        </Button>
        <Button onClick={onClose}>Keep it</Button>
      </Row>
    </Dialog>
  );
}

export function AccountPanel({ use, account }: { use: AccountUse; account: AccountSummary | undefined }): ReactNode {
  const [dialog, setDialog] = useState<'edit' | 'remove'>();
  const trial = useAction(testAccount);
  const test = (): void => trial.mutate({ params: { use }, body: {} });
  const close = (): void => setDialog(undefined);
  const saved = (): void => {
    close();
    test();
  };

  return (
    <Panel title={WORDS[use].title} lead={WORDS[use].lead}>
      {account && <AccountFacts use={use} account={account} />}
      {account && <TestResult trial={trial} byHand={account.granted?.from === 'hand'} />}
      <Row>
        {account && (
          <Button busy={trial.isPending} onClick={test}>
            Test the connection
          </Button>
        )}
        <Button onClick={() => setDialog('edit')}>
          {account ? 'Change, or load a key' : `Add the ${use} account`}
        </Button>
        {account && (
          <Button variant="quiet" onClick={() => setDialog('remove')}>
            Remove
          </Button>
        )}
      </Row>
      {dialog === 'edit' && <AccountDialog use={use} account={account} onSaved={saved} onClose={close} />}
      {dialog === 'remove' && <RemoveDialog use={use} onClose={close} />}
    </Panel>
  );
}
