import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';

/** A release that is not played within this time lapses, so that nothing is sent late. */
export const LAPSE_SECONDS = 10;

/** A station or an encoder may hold an alert for a break in its program, so its relay is awaited this long. */
export const RELAY_MINUTES = 15;

/** What the return input made of a transmission. `station` names the relay that was heard, where one was. */
const proofSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('heard-back'), station: z.string().max(8).optional() }),
  z.object({ kind: z.literal('not-heard') }),
  z.object({ kind: z.literal('no-return-input') }),
]);

const played = { proof: proofSchema, underruns: z.int().nonnegative().optional() };
const reason = z.string().max(500);
/** Abort was pressed for a console, which has not said that it obeyed. It may be slow, lost, or past the message. */
const abortAsked = z.literal(true).optional();

export const alertStateSchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('released') }),
  z.object({ status: z.literal('lapsed'), reason: reason.optional(), abortAsked }),
  z.object({ status: z.literal('on-air'), abortAsked }),
  z.object({ status: z.literal('sent'), ...played, abortAsked }),
  /** `silent`: it was not for stations, so nothing had played. */
  z.object({ status: z.literal('aborted'), silent: z.boolean().optional() }),
  z.object({ status: z.literal('failed'), reason, eomOwed: z.boolean(), abortAsked }),
  z.object({ status: z.literal('unknown'), eomOwed: z.boolean(), abortAsked }),
  /** Sent by the CAP feed alone: nothing plays. */
  z.object({ status: z.literal('published') }),
  /** Made up for a drill, in Practice: nothing played. */
  z.object({ status: z.literal('staged') }),
  /** For phones or weather radio alone: nothing plays, and its other deliveries say how it fared. */
  z.object({ status: z.literal('not-for-stations') }),
]);

/** What the page that plays an alert can report. */
export const alertEventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('started') }),
  z.object({ type: z.literal('finished'), ...played }),
  z.object({ type: z.literal('aborted') }),
  /** No sound was made, whether or not `started` was granted. */
  z.object({ type: z.literal('unplayed'), reason }),
  /** `silent` where none of it left the computer, so that no EOM is owed. */
  z.object({ type: z.literal('failed'), reason, silent: z.boolean().optional() }),
  z.object({ type: z.literal('lost') }),
  z.object({ type: z.literal('eom-sent') }),
  z.object({ type: z.literal('proved'), proof: proofSchema }),
]);

export type Proof = z.infer<typeof proofSchema>;
export type AlertState = z.infer<typeof alertStateSchema>;
export type AlertEvent =
  z.infer<typeof alertEventSchema> | { type: 'lapsed' | 'stopped' | 'resumed' | 'restored' | 'abort-asked' };

export const CALLED_OFF_WAITING = 'The sender called it off while the server was slow.';
const CALLED_OFF = 'It was called off before a console started it.';

function next(state: AlertState, event: AlertEvent): AlertState | false {
  // "Unknown" only means that no report came. A late one still says what happened.
  const playing = state.status === 'on-air' || state.status === 'unknown';
  switch (event.type) {
    case 'started':
      return state.status === 'released' && { status: 'on-air' };
    case 'lapsed':
      return state.status === 'released' && { status: 'lapsed' };
    case 'finished':
      return playing && { status: 'sent', proof: event.proof, underruns: event.underruns };
    case 'aborted':
      return playing && { status: 'aborted' };
    case 'stopped':
      return state.status === 'not-for-stations' && { status: 'aborted', silent: true };
    case 'abort-asked':
      return state.status === 'released' ? { status: 'lapsed', reason: CALLED_OFF } : playing && state;
    case 'unplayed':
      return (playing || state.status === 'released') && { status: 'lapsed', reason: event.reason };
    case 'failed':
      return playing && { status: 'failed', reason: event.reason, eomOwed: !event.silent };
    case 'lost':
      return state.status === 'on-air' && { status: 'unknown', eomOwed: true };
    case 'restored':
      // It went on after the backup was made. A page that did die on air remembers the EOM that it owes.
      return isGoingOut(state) && { status: 'unknown', eomOwed: false };
    case 'resumed':
      return state.status === 'unknown' && { status: 'on-air' };
    case 'eom-sent':
      return 'eomOwed' in state && state.eomOwed && { ...state, eomOwed: false };
    case 'proved':
      // A station relays only after it has heard the whole alert, so proof can come after the outcome.
      return state.status === 'sent' && state.proof.kind === 'not-heard' && { ...state, proof: event.proof };
  }
}

/** The only way that an alert changes after release. */
export function transition(state: AlertState, event: AlertEvent): Result<AlertState> {
  const changed = next(state, event);
  if (!changed) return fail(`This alert stands as "${describeState(state)}", so that cannot be recorded.`);
  const unheeded = (event.type === 'abort-asked' || wasAborted(state)) && changed.status !== 'aborted';
  return succeed(unheeded ? { ...changed, abortAsked: true } : changed);
}

/** Someone pressed Abort, whatever the sound then did. */
export function wasAborted(state: AlertState): boolean {
  return state.status === 'aborted' || ('abortAsked' in state && state.abortAsked === true);
}

/** True where the public may not have had all of the alert. */
export function endedShort({ status }: AlertState): boolean {
  return status === 'lapsed' || status === 'failed' || status === 'aborted' || status === 'unknown';
}

/** Its sender stopped it. A failed encoder withdraws nothing: that is when the other routes matter most. */
export function isWithdrawn({ status }: AlertState): boolean {
  return status === 'aborted' || status === 'lapsed';
}

/** What the server has posted for it is taken back. That never waits for a console. */
export function isTakenBack(state: AlertState): boolean {
  return isWithdrawn(state) || wasAborted(state);
}

export function isGoingOut({ status }: Pick<AlertState, 'status'>): boolean {
  return status === 'released' || status === 'on-air';
}

export function owesEom(state: AlertState): boolean {
  return 'eomOwed' in state && state.eomOwed;
}

export function wentOutWhole({ status }: Pick<AlertState, 'status'>): boolean {
  return status === 'sent' || status === 'published' || status === 'staged';
}

function describeProof(proof: Proof): string {
  switch (proof.kind) {
    case 'heard-back':
      return proof.station === undefined ? 'Heard back on a loop-back' : `Heard back from ${proof.station.trim()}`;
    case 'not-heard':
      return 'Played, not heard';
    case 'no-return-input':
      return 'Played, no return input';
  }
}

export function describeState(state: AlertState): string {
  const owed = owesEom(state) ? ', EOM owed' : '';
  switch (state.status) {
    case 'released':
      return 'Released, not yet played';
    case 'lapsed':
      return `Lapsed, never played${state.reason === undefined ? '' : `: ${state.reason}`}`;
    case 'on-air':
      return state.abortAsked ? 'Abort pressed, not yet known to have stopped' : 'Playing';
    case 'sent': {
      const despite = state.abortAsked ? 'Played in full, despite the abort. ' : '';
      return despite + describeProof(state.proof) + (state.underruns ? ` (audio underruns: ${state.underruns})` : '');
    }
    case 'aborted':
      return state.silent ? 'Aborted' : 'Aborted, EOM sent';
    case 'failed':
      return `Failed${owed}: ${state.reason}`;
    case 'unknown':
      return `Outcome unknown${state.abortAsked ? ' after an abort' : ''}${owed}`;
    case 'published':
      return 'Sent by the CAP feed alone';
    case 'staged':
      return 'Staged for a drill, not played';
    case 'not-for-stations':
      return 'Nothing was played or posted';
  }
}
