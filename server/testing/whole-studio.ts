import { createHash } from 'node:crypto';
import { URI } from 'otpauth';
import { expect } from 'vitest';
import { getAlert } from '@shared/api/alerts';
import { listApprovals } from '@shared/api/approvals';
import { downloadCertificate, getFeed } from '@shared/api/cap';
import { listConsoles } from '@shared/api/consoles';
import { getDrafts } from '@shared/api/drafts';
import { listHeard } from '@shared/api/heard';
import { listLog } from '@shared/api/log';
import { getPlan } from '@shared/api/plans';
import { getRequest, getRequestSettings } from '@shared/api/requests';
import { signIn } from '@shared/api/session';
import { listTemplates } from '@shared/api/templates';
import { getDrill, getScenario } from '@shared/api/training';
import { getVoice, listPronunciations } from '@shared/api/voices';
import { verifyLog } from '@server/audit/verify';
import { PRIVATE } from './busy-studio';
import { nextCode, PASSWORD } from './client';

/** What `fillStudio` made, as JSON that can be kept beside a database. */
export function keptFacts({ gema, instructor, totpUri, alert, certificate, approval, request, scenario, drill }) {
  return {
    usernames: [gema.person.username, instructor.person.username],
    totpUri,
    certificate,
    alert: { id: alert.id, headers: alert.headers, planVersion: alert.planVersion, voice: alert.voice },
    ids: { approval: approval.id, request: request.id, scenario: scenario.id, drill: drill.id },
  };
}

/** Signs in to a studio that was stored or restored, and finds each of those things again. */
export async function expectWholeStudio({ stranger, context }, facts) {
  const { usernames, totpUri, certificate, alert, ids, standby } = facts;
  const [gema, instructor] = [stranger(), stranger()];
  await gema.call(signIn, { body: { username: usernames[0], password: PASSWORD } });
  const credentials = { username: usernames[1], password: PASSWORD };
  expect((await instructor.send(signIn, { body: credentials })).body.code).toBe('code-needed');
  await instructor.call(signIn, { body: { ...credentials, code: nextCode(URI.parse(totpUri)) } });

  const byId = (operation, id) => gema.call(operation, { params: { id } });
  expect(await byId(getAlert, alert.id)).toMatchObject({ ...alert, state: { status: 'sent' } });
  const { bytes } = await gema.send(getVoice, { params: alert.voice });
  expect(createHash('sha256').update(bytes).digest('hex')).toBe(alert.voice.id);
  expect(await gema.call(downloadCertificate)).toBe(certificate);
  expect(await stranger().call(getFeed)).toContain(alert.id);
  expect(await byId(getPlan, 'ga')).toMatchObject({
    version: alert.planVersion,
    amendments: [{ reference: 'Test memo 1' }],
  });

  expect((await byId(getRequest, ids.request)).draft.message).toContain(PRIVATE);
  expect((await gema.call(listApprovals)).approvals).toMatchObject([{ id: ids.approval }]);
  expect((await gema.call(getRequestSettings)).codewords.count).toBe(2);
  expect(await gema.call(listTemplates)).toMatchObject([{ name: PRIVATE }]);
  expect(await gema.call(listPronunciations)).toMatchObject([{ written: PRIVATE }]);
  expect((await byId(getScenario, ids.scenario)).title).toBe(PRIVATE);
  expect((await byId(getDrill, ids.drill)).id).toBe(ids.drill);

  if (standby) {
    expect((await gema.call(listConsoles)).consoles).toMatchObject([{ id: standby.consoleId }]);
    expect((await gema.call(listHeard, { query: {} })).alerts).toMatchObject([{ header: standby.heard }]);
    const { shelf } = await gema.call(getDrafts, { query: { mode: 'live', held: '' } });
    expect(shelf.drafts).toMatchObject([{ id: standby.draftId }]);
  }

  expect((await gema.call(listLog, { query: { mode: 'live', search: 'indoors' } })).rows).toHaveLength(1);
  expect((await verifyLog(context)).intact).toBe(true);
}
