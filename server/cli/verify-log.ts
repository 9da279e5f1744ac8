import type { LogHead } from '@shared/log/entry';
import { verifyLog, type Verification } from '@server/audit/verify';
import { Failure } from '@server/failure';
import { withExistingStore, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';

export interface VerifyLogOptions extends DataOptions {
  against?: string;
  json?: boolean;
}

function readExportedHead(text: string): LogHead {
  const [, seq, hash] = /^([1-9]\d*):([0-9a-f]{64})$/.exec(text.trim().toLowerCase()) ?? [];
  if (hash === undefined) throw new Failure('--against takes NUMBER:HASH, as in the last column of an exported log.');
  return { seq: Number(seq), hash };
}

function altered(thing: string, seq: number): string {
  return seq === 0 ? `${thing} is stored that has no entry.` : `${thing} has been altered since entry ${seq}.`;
}

export function describeVerification(result: Verification): string {
  if (result.intact && result.head.seq === 0) return 'The log is empty: this studio has not been set up.';
  if (result.intact) return `The log is intact. Its newest entry is ${result.head.seq}:${result.head.hash}`;
  return {
    altered: `Entry ${result.seq} has been altered.`,
    missing: `Entry ${result.seq} is missing.`,
    'alert-differs':
      result.seq === 0
        ? 'An alert is stored that no entry released.'
        : `The alert of entry ${result.seq} has been altered or removed.`,
    'voice-differs': `The voice of the alert of entry ${result.seq} has been altered or removed.`,
    'request-differs': altered('A request', result.seq),
    'heard-differs': altered('An alert that was heard', result.seq),
    'approval-differs': altered('An approval', result.seq),
    'differs-from-export': `Entry ${result.seq} differs from the export: the log was rewritten at or before it.`,
  }[result.fault];
}

export async function verifyLogCommand(options: VerifyLogOptions): Promise<Exit> {
  const exported = options.against === undefined ? undefined : readExportedHead(options.against);
  const result = await withExistingStore(options, (store) => verifyLog(store, exported));
  console.log(options.json ? JSON.stringify(result) : describeVerification(result));
  return result.intact ? EXIT.success : EXIT.notAllowed;
}
