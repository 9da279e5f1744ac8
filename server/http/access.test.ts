import { expect, test } from 'vitest';
import { ROLES } from '@shared/accounts/roles';
import { getOpenApi } from '@shared/api/system';
import { hearUnsent } from '@server/heard/testing/air';
import { fillStudio, PRIVATE } from '@server/testing/busy-studio';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { pairedConsole } from '@server/testing/console';
import { startStudio } from '@server/testing/studio';

const FEED = '/IPAWSOPEN_EAS_SERVICE/rest';
const SIGN_OUT = 'DELETE /api/session';

/** Who gets past each route's door. `host` is an administrator of the host agency. Written here, and not read from the routes. */
const ADMITTED = {
  'signed-out trainee originator approver administrator auditor host console': `
    GET /api/health, GET /api/ready, GET /api/openapi.json, GET /api/session, POST /api/session, POST /api/set-up,
    GET /api/federal-starts, GET /api/plans, GET /api/plans/{id}, GET /api/plans/{id}/versions/{version},
    GET ${FEED}/update, GET ${FEED}/feed, GET ${FEED}/eas/{id}, GET ${FEED}/audio/{id}.mp3`,
  'trainee originator approver administrator auditor host': `
    ${SIGN_OUT}, PUT /api/session/mode, PUT /api/account/password, POST /api/account/totp, PUT /api/account/totp,
    GET /api/plans/{id}/versions, GET /api/sent-tests,
    POST /api/voices, POST /api/voices/spoken-form, GET /api/voices/{id}, POST /api/recordings, PUT /api/recordings/{id},
    POST /api/recordings/time, GET /api/pronunciations, POST /api/pronunciations/sample, GET /api/town-names-heard,
    POST /api/alerts, POST /api/call-offs, GET /api/alerts/{id}, GET /api/alerts/{id}/follow-up,
    POST /api/alerts/{id}/events, POST /api/alerts/{id}/abort, GET /api/alerts-in-force, GET /api/follow-ups,
    POST /api/request-takers, POST /api/requests, GET /api/requests, POST /api/phoned-requests, GET /api/requests/{id},
    POST /api/requests/{id}/acts, GET /api/request-settings, GET /api/contacts, GET /api/second-person,
    GET /api/heard, POST /api/previews, GET /api/air,
    GET /api/log, GET /api/log.csv, GET /api/readiness, GET /api/consoles,
    GET /api/cap/settings, GET /api/cap/key, GET /api/cap/certificate, POST /api/cap/import,
    GET /api/ipaws/reach, GET /api/ipaws/proficiency,
    GET /api/map, GET /api/zones, GET /api/basemap/tiles/{z}/{x}/{y},
    GET /api/templates, POST /api/templates, DELETE /api/templates/{id}, GET /api/drafts, PUT /api/drafts,
    GET /api/scenarios, POST /api/drills, GET /api/drills/{id}, POST /api/drills/{id}/end, GET /api/drills-latest,
    POST /api/drills/{id}/simulated-answer, GET /api/training-records/{id}`,
  originator: `
    GET /api/alerts-unsettled, POST /api/ipaws/proficiency, GET /api/reminders, DELETE /api/reminders/{id},
    POST /api/alerts/{id}/eom,
    POST /api/approvals, POST /api/approvals/{id}/at-this-desk, POST /api/approvals/{id}/void`,
  approver: 'POST /api/approvals/{id}/decision',
  'originator approver':
    'GET /api/console-plays, GET /api/approvals, GET /api/ipaws/alarms, DELETE /api/ipaws/alarms/{id}',
  'originator approver administrator host': `
    POST /api/fcc-reports, GET /api/heard-alarms, DELETE /api/heard-alarms/{id}, POST /api/heard, PUT /api/return-input`,
  'originator administrator host':
    'PUT /api/pronunciations, DELETE /api/pronunciations, POST /api/zones, POST /api/town-names-heard',
  'originator approver administrator auditor host':
    'GET /api/alerts/{id}/cap/{part}, POST /api/readiness, POST /api/line-checks',
  'approver administrator auditor host': 'GET /api/roster',
  'approver administrator host': `
    POST /api/scenarios, GET /api/scenarios/{id}, DELETE /api/scenarios/{id}, PUT /api/roster/interval`,
  'administrator host': `
    GET /api/agencies, PUT /api/agencies/{id}, POST /api/agencies/{id}/people,
    PUT /api/people/{id}, POST /api/people/{id}/reset,
    PUT /api/request-settings/duty-phone, PUT /api/request-settings/codewords, PUT /api/second-person,
    GET /api/ipaws/settings, PUT /api/ipaws/channels, PUT /api/ipaws/permissions,
    PUT /api/ipaws/accounts/{use}, DELETE /api/ipaws/accounts/{use}, POST /api/ipaws/accounts/{use}/test,
    POST /api/consoles, DELETE /api/consoles/{id},
    PUT /api/contacts, PUT /api/cap/feed-only, PUT /api/cap/key`,
  host: `
    POST /api/agencies, PUT /api/cap/feed, PUT /api/basemap, PUT /api/basemap/file, GET /api/backups, PUT /api/backups,
    POST /api/plans, POST /api/plan-import-preview, POST /api/plans/{id}/amendment-preview, POST /api/plans/{id}/amendments`,
  console: `
    POST /api/standby/heard, PUT /api/standby/return-input,
    GET /api/standby/alerts/{id}/voice, POST /api/standby/alerts/{id}/events, POST /api/standby/alerts/{id}/eom,
    GET /api/standby`,
};

const EXPECTED = Object.fromEntries(
  Object.entries(ADMITTED).flatMap(([callers, routes]) => routes.split(',').map((route) => [route.trim(), callers])),
);

/** Every route in the OpenAPI document. Signing out comes last, for it ends the walk. */
async function documentedRoutes(client) {
  const { paths } = await client.call(getOpenApi);
  return Object.entries(paths)
    .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`))
    .sort((a, b) => Number(a === SIGN_OUT) - Number(b === SIGN_OUT));
}

function knock(client, route, { id = 'none', ...input } = {}) {
  const [method, path] = route.split(' ');
  return client.send({ method, path: path.replace('{id}', id).replace(/\{\w+\}/, '1') }, input);
}

test('every route admits the roles that it should, and no others', async () => {
  const { join, stranger } = await startStudio();
  await join(AGENCIES.gema);
  const callers = { 'signed-out': stranger() };
  for (const role of ROLES) callers[role] = await join(AGENCIES.gbi, { roles: [role], mode: null });
  callers.host = await join(AGENCIES.gema, { roles: ['administrator'], mode: null });
  callers.console = await pairedConsole({ stranger }, callers.administrator);

  const found = {};
  for (const route of await documentedRoutes(stranger())) {
    const admitted = [];
    for (const [name, client] of Object.entries(callers)) {
      const { status, body } = await knock(client, route);
      expect(status, `${route} with no input, as ${name}`).toBeLessThan(500);
      if (!['signed-out', 'role', 'unpaired'].includes(body.code)) admitted.push(name);
    }
    found[route] = admitted.join(' ');
  }
  expect(found).toEqual(EXPECTED);
});

test("no route gives another agency, with every role, what is this agency's own", async () => {
  const studio = await startStudio();
  const { gema, instructor, alert, approval, request, template, scenario, drill, recording, unsentVoice } =
    await fillStudio(studio);
  const outsider = await studio.join(AGENCIES.gbi, { roles: ROLES });
  const account = { name: 'Test', username: 'test', password: PASSWORD };

  /** For each route that names something: a thing of GEMA's, and a body that would be valid. */
  const AIMED = {
    'PUT /api/agencies/{id}': [gema.agency, { name: 'Test', requireTotp: false }],
    'POST /api/agencies/{id}/people': [gema.agency, { ...account, roles: ['originator'] }],
    'PUT /api/people/{id}': [gema.person, { name: 'Test', roles: ['trainee'], disabled: true }],
    'POST /api/people/{id}/reset': [gema.person, { password: PASSWORD }],
    'POST /api/plans/{id}/amendment-preview': [{ id: 'ga' }],
    'POST /api/plans/{id}/amendments': [{ id: 'ga' }],
    'GET /api/voices/{id}': [unsentVoice],
    'PUT /api/recordings/{id}': [recording, { draft: outsider.draft() }],
    'GET /api/alerts/{id}': [alert],
    'GET /api/alerts/{id}/follow-up': [alert],
    'POST /api/alerts/{id}/events': [alert, { type: 'aborted' }],
    'POST /api/alerts/{id}/abort': [alert],
    'POST /api/alerts/{id}/eom': [alert],
    'GET /api/alerts/{id}/cap/{part}': [alert],
    'DELETE /api/ipaws/alarms/{id}': [alert],
    'DELETE /api/reminders/{id}': [alert],
    'DELETE /api/heard-alarms/{id}': [await hearUnsent(gema)],
    'GET /api/requests/{id}': [request],
    'POST /api/requests/{id}/acts': [request, { type: 'take' }],
    'POST /api/approvals/{id}/decision': [approval, { approve: true }],
    'POST /api/approvals/{id}/at-this-desk': [approval, { ...account, username: outsider.person.username }],
    'POST /api/approvals/{id}/void': [approval, { cause: 'withdrawn' }],
    'DELETE /api/consoles/{id}': [await pairedConsole(studio, gema)],
    'DELETE /api/templates/{id}': [template],
    'GET /api/scenarios/{id}': [scenario],
    'DELETE /api/scenarios/{id}': [scenario],
    'GET /api/drills/{id}': [drill],
    'POST /api/drills/{id}/end': [drill, { by: 'leaving' }],
    'POST /api/drills/{id}/simulated-answer': [drill],
    'GET /api/training-records/{id}': [instructor.person],
  };
  const isPublicMatter = (route) => /^GET \/(api\/plans|api\/basemap|IPAWS)/.test(route);
  const routes = (await documentedRoutes(outsider)).filter(
    (route) => !isPublicMatter(route) && EXPECTED[route] !== 'console',
  );
  expect(routes.filter((route) => route.includes('{id}')).sort()).toEqual(Object.keys(AIMED).sort());

  for (const [route, [{ id }, body]] of Object.entries(AIMED)) {
    const answer = await knock(outsider, route, { id, body, query: { kind: 'update' } });
    const refusals = route.includes('recordings') ? [422] : [403, 404];
    expect(refusals, `${route}: ${answer.body.message}`).toContain(answer.status);
  }

  const leaksTo = async (client) => {
    const leaks = [];
    for (const route of routes.filter((each) => each.startsWith('GET') && !(each in AIMED))) {
      const answer = await knock(client, route, { query: { mode: 'live', plan: 'ga' } });
      expect(answer.status, route).toBe(EXPECTED[route] === 'host' && client === outsider ? 403 : 200);
      if (answer.bytes.includes(PRIVATE)) leaks.push(route);
    }
    return leaks;
  };
  expect(await leaksTo(outsider)).toEqual([]);
  expect(await leaksTo(gema)).toEqual(
    expect.arrayContaining(['GET /api/requests', 'GET /api/log', 'GET /api/templates', 'GET /api/zones']),
  );
});
