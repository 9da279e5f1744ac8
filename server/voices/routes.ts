import * as voices from '@shared/api/voices';
import { writeWav } from '@shared/audio/wav';
import { spokenForm } from '@shared/speech/spoken-form';
import type { Caller } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { speechPrograms } from '@server/speech/speech-command';
import { changePronunciation, readPronunciations } from './pronunciations';
import { SpeechQueue } from './speech-queue';
import { mayHear, readVoice, voiceDamaged } from './store';
import { townNameRoutes } from './town-names';
import { VoiceDesk, type HasFixedVoice } from './voice-desk';

export function voiceRoutes({ app, context, route }: Api, hasFixedVoice: HasFixedVoice): void {
  const programs = speechPrograms();
  const queues = { live: new SpeechQueue('live', programs), practice: new SpeechQueue('practice', programs) };
  app.addHook('onClose', () => Promise.all([queues.live.close(), queues.practice.close()]));
  const desk = (caller: Caller): VoiceDesk => new VoiceDesk(context, caller, queues, hasFixedVoice);

  route(voices.makeVoice, async ({ caller, body }) => ({
    voice: await desk(caller).makeVoice(body.draft, body.awaited ?? false),
  }));
  route(voices.getSpokenForm, ({ caller, body }) => desk(caller).readSpokenForm(body.draft));
  route(voices.getRecordingTime, async ({ caller, body }) => ({
    recordingSeconds: await desk(caller).timeForRecording(body.draft, body.language),
  }));
  route(voices.addRecording, ({ caller, body }) => desk(caller).addRecording(body));

  route(voices.vouchForRecording, async ({ caller, params, body }) => {
    await desk(caller).vouchForRecording(params.id, body.draft, body.language);
    return {};
  });

  route(voices.getVoice, async ({ caller, params: { id } }) => {
    if (!(await mayHear(context, caller, id))) throw new Refusal(404, 'That voice is not stored here for this agency.');
    const content = await readVoice(context, id);
    if (!content) throw voiceDamaged();
    return { type: 'audio/wav', content };
  });

  townNameRoutes({ context, route });
  route(voices.listPronunciations, ({ caller }) => readPronunciations(context, caller));

  route(voices.savePronunciation, async ({ caller, body }) => {
    await changePronunciation(context, caller, body.written, body.spoken);
    return {};
  });

  route(voices.removePronunciation, async ({ caller, query }) => {
    await changePronunciation(context, caller, query.written);
    return {};
  });

  route(voices.tryPronunciation, async ({ caller, body }) => {
    const spoken = spokenForm(body.written, [body]);
    const order = { purpose: 'sample', size: spoken.length, awaited: true, otherwise: 'Try again later.' } as const;
    const speech = await queues.practice.speak(caller, order, (speaker) => speaker.speak(spoken));
    return { type: 'audio/wav', content: writeWav(speech) };
  });
}
