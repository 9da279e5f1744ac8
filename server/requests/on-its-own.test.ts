import { expect, test } from 'vitest';
import { senderOf } from '@shared/accounts/agency';
import { listContacts, setContacts } from '@shared/api/contacts';
import { logFccReport } from '@shared/api/requests';
import { addRecording, getVoice, vouchForRecording } from '@shared/api/voices';
import { writeWav } from '@shared/audio/wav';
import { bundled } from '@shared/plans/testing/plans';
import { answerTo } from '@shared/requests/answer';
import { describeStatus, isOpen, reasonToPhone } from '@shared/requests/progress';
import { runFlite } from '@server/speech/testing/flite';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { act, ask, logOf, playOut } from './testing/desks';

const call = (desk, request, given) => act(desk, request, { type: 'record-call', call: given });

test('each agency keeps its own contacts, and starts with none', async () => {
  const studio = await startStudio();
  const [fulton, gema] = [await studio.join(AGENCIES.fulton), await studio.join(AGENCIES.gema)];
  const contacts = [{ kind: 'agency', authority: 'gema', name: 'GEMA', phone: '404 555 0111' }];
  await fulton.call(setContacts, { body: { contacts } });
  expect((await fulton.send(setContacts, { body: { contacts: [{ ...contacts[0], phone: '555' }] } })).status).toBe(400);
  expect([await fulton.call(listContacts), await gema.call(listContacts)]).toEqual([contacts, []]);
});

test('a county records its calls to an agency that is not on the studio, until that has the last word', async () => {
  const studio = await startStudio();
  const fulton = await studio.join(AGENCIES.fulton);
  const { body: request } = await ask(fulton);
  const after = async (given) => {
    const { body } = await call(fulton, request, given);
    return [isOpen(body), reasonToPhone(body, studio.clock.time) !== undefined];
  };

  expect((await call(fulton, request, { outcome: 'agreed' })).body.message).toContain('Name who took the call');
  expect(await after({ outcome: 'unanswered' })).toEqual([true, true]);
  expect(await after({ outcome: 'agreed', takenBy: 'Officer Fiction' })).toEqual([true, false]);
  expect(await after({ outcome: 'sent', takenBy: 'Officer Fiction', note: 'At 10:41.' })).toEqual([false, false]);
  expect((await logOf(fulton, { subjectId: request.id })).map(({ summary }) => summary.replace(/^.*?: /, ''))).toEqual([
    'to be phoned to GEMA',
    'Nobody answered.',
    'Officer Fiction took the call. They will send it.',
    'Officer Fiction took the call. They say that they have sent it. At 10:41.',
  ]);
});

/** Takes each step on a new request to an agency that is not on the studio. */
async function afterSteps(...steps) {
  const studio = await startStudio();
  const fulton = await studio.join(AGENCIES.fulton);
  let { body: request } = await ask(fulton);
  for (const step of steps) {
    const { status, body } = await (['withdraw', 'report-false'].includes(step)
      ? act(fulton, request, { type: step, reason: '' })
      : call(fulton, request, { outcome: step, takenBy: 'Officer Fiction' }));
    expect(status, body.message).toBe(200);
    request = body;
  }
  return { open: isOpen(request), says: describeStatus(request), phone: reasonToPhone(request, studio.clock.time) };
}

test.each([
  ['unanswered', true, /: Nobody answered\.$/, /does not use this studio/],
  ['declined agreed', true, /They will send it/],
  ['sent unanswered', false, /they have sent it/],
  ['withdraw', false, /^Withdrawn/],
  ['agreed withdraw unanswered', false, /^Withdrawn/, /cannot see that it is withdrawn/],
  ['agreed withdraw declined', false, /^Withdrawn/],
  ['agreed withdraw sent', false, /they have sent it/],
  ['sent report-false agreed', false, /About the correction/, /only GEMA can correct it/],
  ['sent report-false sent', false, /About the correction.*they have sent it/],
])('a phoned request after: %s', async (steps, open, says, phone) => {
  expect(await afterSteps(...steps.split(' '))).toEqual({
    open,
    says: expect.stringMatching(says),
    phone: phone && expect.stringMatching(phone),
  });
});

test('a request carries its Spanish recording to air, for the words that it was made for', async () => {
  const studio = await startStudio();
  const [fulton, gema] = [await studio.join(AGENCIES.fulton), await studio.join(AGENCIES.gema)];
  const draft = fulton.draft({ message: 'Stay inside.', spanishMessage: 'Quédese adentro.' });
  const { audio } = runFlite('Quedese adentro, por favor.');
  const { id, seconds } = await fulton.call(addRecording, { body: writeWav(audio) });
  await fulton.call(vouchForRecording, { params: { id }, body: { draft, language: 'es' } });
  expect((await ask(fulton, { ...draft, spanishRecordingId: 'gone' })).body.message).toContain('no longer stored');
  expect((await gema.send(getVoice, { params: { id } })).status).toBe(404);
  const { body: request } = await ask(fulton, { ...draft, spanishRecordingId: id });

  expect((await gema.send(getVoice, { params: { id } })).status).toBe(200);
  await act(gema, request, { type: 'take' });
  const answer = gema.draft(answerTo(bundled('ga'), request, senderOf(gema.agency)));
  expect((await gema.release({ ...answer, spanishMessage: 'Salga ahora.' })).status).toBe(422);
  const { body: alert } = await gema.release(answer);
  expect(alert.spoken).toBe('Stay inside. [In Spanish: a recording]');
  expect((alert.voice.spanish.to - alert.voice.spanish.from) / 16_000).toBeCloseTo(seconds, 1);
});

test('a request carries its recording to air, and either agency can log its report to the FCC', async () => {
  const studio = await startStudio();
  const [fulton, gema, gbi] = [
    await studio.join(AGENCIES.fulton),
    await studio.join(AGENCIES.gema),
    await studio.join(AGENCIES.gbi),
  ];
  const draft = fulton.draft();
  const { id } = await fulton.call(addRecording, {
    body: writeWav(runFlite('Stay indoors and shut your windows.').audio),
  });
  await fulton.call(vouchForRecording, { params: { id }, body: { draft } });
  expect((await ask(fulton, { ...draft, recordingId: 'gone' })).body.message).toContain('no longer stored');
  const { body: request } = await ask(fulton, { ...draft, recordingId: id });

  // An agency that is on the studio answers for itself.
  expect(isOpen((await call(fulton, request, { outcome: 'sent', takenBy: 'Somebody' })).body)).toBe(true);
  expect((await gbi.send(getVoice, { params: { id } })).status).toBe(404);
  await act(gema, request, { type: 'take' });
  const answer = gema.draft(answerTo(bundled('ga'), request, senderOf(gema.agency)));
  expect((await gema.release({ ...answer, message: 'Other words.' })).status).toBe(422);
  const { body: alert } = await gema.release(answer);
  expect(alert.spoken).toContain('[A recording]');
  await playOut(gema, alert);

  const report = async (desk, requestId?) =>
    (await desk.send(logFccReport, { body: { alertId: alert.id, requestId } })).status;
  expect([
    await report(gema),
    await report(fulton, request.id),
    await report(gbi),
    await report(gbi, request.id),
  ]).toEqual([200, 200, 404, 404]);
  expect(await logOf(fulton, { kind: 'fcc-reported' })).toMatchObject([
    { summary: expect.stringContaining(alert.headers[0]) },
  ]);
});
