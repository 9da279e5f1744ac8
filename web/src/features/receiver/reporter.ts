import { create } from 'zustand';
import { reportConsoleHeard, reportConsoleInput, reportHeard, reportReturnInput } from '@shared/api/heard';
import type { InputOf } from '@shared/api/request-for';
import { call } from '@web/state/api';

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

export function reporterFor(credential: Credential): Reporter {
  const { heard, input } = CREDENTIALS[credential];
  return {
    heard: async (body) => useReceipt.setState(await call(heard, { body })),
    input: async (body) => useReceipt.setState(await call(input, { body })),
  };
}
