import { create } from 'zustand';
import { holdsAny } from '@shared/accounts/roles';
import { reportConsoleHeard, reportConsoleInput, reportHeard, reportReturnInput } from '@shared/api/heard';
import type { InputOf } from '@shared/api/request-for';
import { getSession } from '@shared/api/session';
import { call, queryClient, queryFor } from '@web/state/api';

const CREDENTIALS = {
  person: { heard: reportHeard, input: reportReturnInput },
  console: { heard: reportConsoleHeard, input: reportConsoleInput },
};

export type Credential = keyof typeof CREDENTIALS;

export interface Reporter {
  heard: (body: InputOf<typeof reportHeard>['body']) => Promise<void>;
  input: (body: InputOf<typeof reportReturnInput>['body']) => Promise<void>;
}

/** What the server answered to the last report. */
export const useReceipt = create(() => ({ alarms: 0 }));

/** What is heard while a trainee is at the desk waits for someone who may report it, as it does while nobody is. */
async function requireReporter(credential: Credential): Promise<void> {
  if (credential === 'console') return;
  const { session } = await queryClient.query({ ...queryFor(getSession, {}), staleTime: 'static' });
  if (!holdsAny(session?.grants ?? [], reportHeard.access)) throw new Error('Nobody here may report what is heard.');
}

export function reporterFor(credential: Credential): Reporter {
  const { heard, input } = CREDENTIALS[credential];
  return {
    async heard(body) {
      await requireReporter(credential);
      useReceipt.setState(await call(heard, { body }));
    },
    async input(body) {
      await requireReporter(credential);
      useReceipt.setState(await call(input, { body }));
    },
  };
}
