import * as voices from '@shared/api/voices';
import { writeWav } from '@shared/audio/wav';
import { spokenForm } from '@shared/speech/spoken-form';
import type { Caller } from '@server/accounts/caller';
import { Failure } from '@server/failure';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { createSpeaker } from '@server/speech/speaker';
import { readSpeechCommand } from '@server/speech/speech-command';
import { changePronunciation, readPronunciations } from './pronunciations';
import { mayHear, readVoice } from './store';
import { VoiceDesk, type HasFixedVoice } from './voice-desk';

export function voiceRoutes({ app, context, route }: Api, hasFixedVoice: HasFixedVoice): void {
  const command = readSpeechCommand(process.env.EAS_SPEECH_COMMAND);
  if (!command.ok) throw new Failure(command.reason);
  // A thread for each mode, so that a class of trainees never keeps a live alert waiting.
  const speakers = {
    live: createSpeaker({ command: command.value }),
    practice: createSpeaker({ command: command.value }),
  };
  app.addHook('onClose', () => Promise.all([speakers.live.close(), speakers.practice.close()]));
  const desk = (caller: Caller): VoiceDesk => new VoiceDesk(context, caller, speakers, hasFixedVoice);

  route(voices.makeVoice, async ({ caller, body }) => ({ voice: await desk(caller).makeVoice(body.draft) }));
  route(voices.getSpokenForm, async ({ caller, body }) => ({ spoken: await desk(caller).readSpokenForm(body.draft) }));
  route(voices.getRecordingTime, async ({ caller, body }) => ({
    recordingSeconds: await desk(caller).timeForRecording(body.draft),
  }));
  route(voices.addRecording, ({ caller, body }) => desk(caller).addRecording(body));

  route(voices.vouchForRecording, async ({ caller, params, body }) => {
    await desk(caller).vouchForRecording(params.id, body.draft);
    return {};
  });

  route(voices.getVoice, async ({ caller, params: { id } }) => {
    const content = (await mayHear(context, caller, id)) && (await readVoice(context, id));
    if (!content) throw new Refusal(404, 'That voice is not stored here for this agency.');
    return { type: 'audio/wav', content };
  });

  route(voices.listPronunciations, ({ caller }) => readPronunciations(context, caller));

  route(voices.savePronunciation, async ({ caller, body }) => {
    await changePronunciation(context, caller, body.written, body.spoken);
    return {};
  });

  route(voices.removePronunciation, async ({ caller, query }) => {
    await changePronunciation(context, caller, query.written);
    return {};
  });

  route(voices.tryPronunciation, async ({ body }) => {
    const speech = await speakers.practice.speak(spokenForm(body.written, [body]));
    return { type: 'audio/wav', content: writeWav(speech) };
  });
}
