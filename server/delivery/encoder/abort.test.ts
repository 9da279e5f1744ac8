import { describe, expect, test } from 'vitest';
import { stateOn } from '@shared/alert/channel-state';
import { describeState } from '@shared/alert/life-cycle';
import { abortAlert, getAlert } from '@shared/api/alerts';
import { setFeed } from '@shared/api/cap';
import { reportConsoleEvent } from '@shared/api/standby';
import { verifyLog } from '@server/audit/verify';
import { markStandingBy } from '@server/consoles/store';
import { poll } from '@server/delivery/feed/testing/station';
import { FOR_PHONES, settled, studioWithAccount } from '@server/delivery/ipaws/testing/for-test';
import { pairedConsole } from '@server/testing/console';
import { has } from '@server/testing/programs';

const STARTED = { type: 'started' };
const FINISHED = { type: 'finished', proof: { kind: 'heard-back' } };

describe.runIf(has('xmlsec1'))('an abort through a console cancels at IPAWS and on the feed at once, and once', () => {
  test.each([
    ['has not started', [], [], 'Lapsed, never played: It was called off before a console started it.'],
    ['obeys', [STARTED], [{ type: 'aborted' }], 'Aborted, EOM sent'],
    ['is lost', [STARTED], [{ type: 'lost' }], 'Outcome unknown after an abort, EOM owed'],
    ['plays it to the end', [STARTED], [FINISHED], 'Played in full, despite the abort. Heard back on a loop-back'],
  ])('where the console %s', async (_, before, after, outcome) => {
    const studio = await studioWithAccount();
    const { desk, ipaws, context } = studio;
    const office = await pairedConsole(studio, desk);
    await markStandingBy(context, office.id, 'connection', { listening: true });
    await desk.call(setFeed, { body: { on: true, address: 'https://eas.example.org' } });
    const draft = desk.draft({ ...FOR_PHONES, message: 'Stay indoors.' });
    const { body: alert } = await desk.release(draft, { byConsole: true });
    const params = { id: alert.id };
    await settled(desk, alert);

    for (const body of before) await office.call(reportConsoleEvent, { params, body });
    await desk.call(abortAlert, { params });
    expect(await settled(desk, alert)).toMatchObject({ 'cancel phones': { status: 'accepted' } });
    const feed = await poll(desk);
    expect(feed).toMatchObject([{ type: 'Cancel' }]);

    studio.clock.advance(2);
    for (const body of after) await office.call(reportConsoleEvent, { params, body });
    await settled(desk, alert);

    const ended = await desk.call(getAlert, { params });
    expect(ipaws.tries.map(({ msgType }) => msgType)).toEqual(['Alert', 'Cancel']);
    expect(await poll(desk)).toEqual(feed);
    expect(describeState(ended.state)).toBe(outcome);
    expect(stateOn(ended, 'phones').status).toBe('aborted');
    expect(await verifyLog(context)).toMatchObject({ intact: true });
  });
});
