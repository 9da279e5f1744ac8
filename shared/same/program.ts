import type { Attention } from './attention';
import type { Header } from './header';
import { burstSound, END_OF_MESSAGE, SKIRT_SECONDS } from './modulator';
import { endSeconds, eomTimeline, messageEndSeconds, timeline, type Part } from './sequence';
import { recordedSound, type Sound } from './sound';
import { ATTENTION_HZ, sweepSound, toneSound } from './tones';

/** Everything the studio can sound. It is plain data, to cross to the audio thread. A voice is at the output's rate. */
export type Program =
  | { kind: 'alert'; headers: readonly Header[]; attention?: Attention; voice?: Float32Array }
  | { kind: 'eom' }
  | { kind: 'voice'; voice: Float32Array }
  | { kind: 'tone'; hz: readonly number[]; seconds: number; amplitude?: number }
  | { kind: 'sweep' }
  | { kind: 'chime'; notesHz: readonly number[] };

const NOTE_SECONDS = 0.2;

interface Cue {
  startFrame: number;
  sound: Sound;
}

/** A program laid out in frames. Wherever no cue sounds, there is silence. */
export interface Score {
  cues: readonly Cue[];
  frames: number;
  /** An abort counts only before this frame. It is 0 for all but an alert. */
  messageFrames: number;
}

function scoreParts(parts: readonly Part<Header>[], sampleRate: number, voice?: Float32Array): Score {
  const toFrames = (seconds: number): number => Math.round(seconds * sampleRate);
  const cues = parts.flatMap((part): Cue[] => {
    const startFrame = toFrames(part.startSeconds);
    switch (part.kind) {
      case 'header':
      case 'eom': {
        const sound = burstSound(part.kind === 'header' ? part.header : END_OF_MESSAGE, sampleRate);
        return [{ startFrame: startFrame - toFrames(SKIRT_SECONDS), sound }];
      }
      case 'attention':
        return [{ startFrame, sound: toneSound(ATTENTION_HZ[part.tone], part.seconds, sampleRate) }];
      case 'voice':
        return voice ? [{ startFrame, sound: recordedSound(voice) }] : [];
      case 'silence':
        return [];
    }
  });
  return { cues, frames: toFrames(endSeconds(parts.at(-1))), messageFrames: toFrames(messageEndSeconds(parts)) };
}

function inTurn(sounds: readonly Sound[]): Score {
  const cues: Cue[] = [];
  let frames = 0;
  for (const sound of sounds) {
    cues.push({ startFrame: frames, sound });
    frames += sound.frames;
  }
  return { cues, frames, messageFrames: 0 };
}

export function score(program: Program, sampleRate: number): Score {
  switch (program.kind) {
    case 'alert': {
      const voice = program.voice && { seconds: program.voice.length / sampleRate };
      return scoreParts(timeline({ ...program, voice }), sampleRate, program.voice);
    }
    case 'eom':
      return scoreParts(eomTimeline(), sampleRate);
    case 'voice':
      return inTurn([recordedSound(program.voice)]);
    case 'tone':
      return inTurn([toneSound(program.hz, program.seconds, sampleRate, program.amplitude)]);
    case 'sweep':
      return inTurn([sweepSound(sampleRate)]);
    case 'chime':
      return inTurn(program.notesHz.map((hz) => toneSound([hz], NOTE_SECONDS, sampleRate)));
  }
}
