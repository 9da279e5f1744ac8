import { draftSchema } from '@shared/alert/draft';
import { askApproval } from '@shared/api/approvals';
import { downloadCertificate, setFeed } from '@shared/api/cap';
import { saveDrafts } from '@shared/api/drafts';
import { changeZones } from '@shared/api/map';
import { applyAmendment, previewAmendment } from '@shared/api/plan-changes';
import { loadCodewords, makeRequest } from '@shared/api/requests';
import { beginTotp, confirmTotp } from '@shared/api/session';
import { saveTemplate } from '@shared/api/templates';
import { getScenario, saveScenario, startDrill } from '@shared/api/training';
import { addRecording, getVoice, savePronunciation } from '@shared/api/voices';
import { header, hear } from '@server/heard/testing/air';
import { URI } from 'otpauth';
import { AGENCIES, PASSWORD } from './client';
import { pairedConsole } from './console';

/** In everything below that was not broadcast, so that a test can see whether it leaks. */
export const PRIVATE = 'Hushmark';

/** Has GEMA host a studio and store one of everything, with Fulton County as its requester. */
export async function fillStudio({ join }) {
  const gema = await join(AGENCIES.gema);
  const fulton = await join(AGENCIES.fulton);
  const instructor = await join(AGENCIES.gema, { mode: 'practice' });

  const changes = [{ kind: 'add-code', event: 'LAE' }];
  const amendment = { params: { id: 'ga' }, body: { reference: 'Test memo 1', date: '2026-01-05', changes } };
  const { basedOn } = await gema.call(previewAmendment, amendment);
  await gema.call(applyAmendment, { ...amendment, query: { basedOn } });
  await gema.call(setFeed, { body: { on: true, address: 'https://studio.example' } });
  await gema.call(savePronunciation, { body: { written: PRIVATE, spoken: 'hush mark' } });
  const outline = [
    [33.75, -84.42],
    [33.78, -84.38],
    [33.73, -84.36],
  ];
  await gema.call(changeZones, { body: { save: [{ name: PRIVATE, counties: ['13121'], polygons: [outline] }] } });
  await gema.call(loadCodewords, { body: new TextEncoder().encode('marigold\nheron\n') });

  const alert = (await gema.release(gema.draft({ message: 'Stay indoors.' }))).body;
  await gema.report(alert, { type: 'started' });
  await gema.report(alert, { type: 'finished', proof: { kind: 'heard-back' } });
  const voice = (await gema.send(getVoice, { params: alert.voice })).bytes;
  const recording = await gema.call(addRecording, { body: new Uint8Array(voice) });

  const message = `${PRIVATE}.`;
  const { draft, voiceId } = await gema.order(gema.draft({ event: 'CDW', message }));
  const scenario = { ...(await instructor.call(getScenario, { params: { id: 'guided' } })), title: PRIVATE };
  const { uri } = await instructor.call(beginTotp, { body: { currentPassword: PASSWORD } });
  await instructor.call(confirmTotp, { body: { code: URI.parse(uri).generate() } });
  const ownScenario = await instructor.call(saveScenario, { body: { scenario } });

  return {
    gema,
    instructor,
    totpUri: uri,
    alert,
    recording,
    unsentVoice: { id: voiceId },
    certificate: await gema.call(downloadCertificate),
    approval: await gema.call(askApproval, { body: { draft, voiceId } }),
    request: await fulton.call(makeRequest, { body: { draft: fulton.draft({ message }), phone: '404 555 0100' } }),
    template: await gema.call(saveTemplate, { body: { name: PRIVATE, draft } }),
    scenario: ownScenario,
    drill: await instructor.call(startDrill, { body: { scenarioId: ownScenario.id } }),
  };
}

/** Adds a console, an alert that was heard and a draft that follows its author. Version 0.1.0 stored none of them. */
export async function fillStandby(studio, desk) {
  const { id: consoleId } = await pairedConsole(studio, desk);
  const heard = header();
  await hear(desk, heard, { ended: true });
  const draft = draftSchema.parse(desk.draft());
  await desk.call(saveDrafts, { query: { mode: 'live' }, body: { revision: 1, drafts: [draft] } });
  return { consoleId, heard, draftId: draft.id };
}
