import type { ReactNode } from 'react';
import { describeState, LAPSE_SECONDS, RELAY_MINUTES, wasAborted } from '@shared/alert/life-cycle';
import { Button } from '@web/components/button';
import { Notice, type Tone } from '@web/components/notice';
import { Numbers } from '@web/state/contacts';
import type { Outcome } from './air';

function describe({ subject, state }: Outcome): { tone: Tone; title: string; advice?: string } {
  const live = subject.mode === 'live';
  if (state.status === 'eom-sent') return { tone: 'good', title: live ? 'EOM sent' : 'Practice EOM played' };
  if (state.status === 'lapsed' && wasAborted(state)) return { tone: 'warning', title: 'Called off, never played' };
  if (state.status === 'lapsed') {
    const cause = state.reason ?? `No console started it within ${LAPSE_SECONDS} seconds.`;
    const advice = `${cause} It will not play late. Open it as a new draft to send it again, or call the station.`;
    return { tone: 'failed', title: 'Lapsed, never played', advice };
  }
  if (state.status === 'unknown' || (state.status === 'failed' && subject.byConsole)) {
    const cause = state.status === 'failed' ? state.reason : 'The console was lost while it played.';
    const remedy = wasAborted(state) ? 'correct it' : 'send it again';
    const advice = `${cause} No EOM is owed now. Ask the station what aired, and ${remedy} if need be.`;
    return { tone: 'failed', title: state.status === 'failed' ? 'Failed' : 'Outcome unknown', advice };
  }
  if (state.status === 'failed') {
    return {
      tone: 'failed',
      title: 'Failed: the sound device did not open',
      advice: live ? `${state.reason} Check at the encoder that nothing arrived, and send it again.` : state.reason,
    };
  }
  if (!live) {
    const title = state.status === 'aborted' ? 'Practice aborted, EOM played' : 'Practice played';
    return { tone: 'good', title, advice: 'Nothing reached the air.' };
  }
  const title = describeState(state);
  if (state.status !== 'sent') {
    return { tone: 'warning', title, advice: 'A station that heard two headers may have aired the start of it.' };
  }
  if (wasAborted(state)) return { tone: 'failed', title, advice: 'If it was false, open it and correct it.' };
  if (state.underruns && state.proof.kind !== 'not-heard') {
    return { tone: 'warning', title, advice: 'The sound dropped out. Check at the encoder that all of it arrived.' };
  }
  if (state.proof.kind === 'heard-back') {
    const relayed = state.proof.station !== undefined;
    return {
      tone: 'good',
      title,
      advice: relayed ? undefined : 'That is your own signal. It does not show that a station aired it.',
    };
  }
  if (state.proof.kind === 'no-return-input')
    return { tone: 'info', title, advice: 'Nothing proves that it arrived. Check at the encoder that it went out.' };
  const advice =
    'The return input did not hear it. Check the encoder, or call the station. ' +
    `A relay heard within ${RELAY_MINUTES} minutes still counts${subject.byConsole ? '' : ', if this page stays open'}.`;
  return { tone: 'failed', title, advice };
}

export function OutcomeNotice({ outcome, onDismiss }: { outcome: Outcome; onDismiss: () => void }): ReactNode {
  const { tone, title, advice } = describe(outcome);
  const dismiss = <Button onClick={onDismiss}>Dismiss</Button>;
  return (
    <Notice tone={tone} title={`${title}.`} actions={dismiss}>
      {outcome.subject.title}. {advice}
      {tone === 'failed' && <Numbers of="station" />}
    </Notice>
  );
}
