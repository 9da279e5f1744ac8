import { errorText } from '@server/failure';
import type { OpenAccount } from '@server/ipaws-account/accounts';
import { JobThread } from '@server/threads/job-thread';
import type { EnvelopeJob } from './envelope-worker';
import { readAnswer, type Answer } from './wire/answer';
import { exchange } from './wire/exchange';
import { soapAction, type Call } from './wire/service';

const SIGNING_TIMEOUT_MS = 10_000;
/** Room for an answer that names every carrier. */
const KEPT_CHARACTERS = 64 * 1024;

export interface Reply {
  answer: Answer;
  /** The answer as it came, for the log. */
  raw: string | undefined;
}

/** This server's way to IPAWS: it signs a call in a thread of its own, sends it, and reads what comes back. */
export class Line {
  private readonly hungUp = new AbortController();
  private readonly signer = new JobThread<EnvelopeJob, string>({
    worker: 'delivery/ipaws/envelope-worker',
    timeoutMs: SIGNING_TIMEOUT_MS,
    kept: true,
  });

  /** Starts the thread and tries the key, so that no alert waits for that. Nothing is sent. */
  async warm(account: OpenAccount): Promise<void> {
    await this.sign(account, { operation: 'getAck' }).catch(() => undefined);
  }

  async call(account: OpenAccount, call: Call, isInTime?: () => boolean): Promise<Reply> {
    let envelope: string;
    try {
      envelope = await this.sign(account, call);
    } catch (error) {
      return {
        answer: { kind: 'unsent', reason: `The server could not sign it (${errorText(error)}).` },
        raw: undefined,
      };
    }
    const result = await exchange(account, {
      action: soapAction(call),
      envelope,
      isInTime,
      signal: this.hungUp.signal,
    });
    return {
      answer: readAnswer(result, call.operation === 'postCAP' ? 'postCAPResponseTypeDef' : 'getResponseTypeDef'),
      raw: result.kind === 'unsent' ? undefined : result.text?.slice(0, KEPT_CHARACTERS),
    };
  }

  /** Ends every call that is under way. */
  close(): Promise<void> {
    this.hungUp.abort();
    return this.signer.close();
  }

  private sign({ cog, privateKey, certificate }: OpenAccount, call: Call): Promise<string> {
    return this.signer.run([call, cog, { privateKey, certificate }]);
  }
}
