import { AGENCIES } from '@server/testing/client';
import { BUNDLED_SCENARIOS } from '@shared/training/bundled';
import { expect, test } from './support/fixtures';
import { EOMS, transmission, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, playPractice, review, sitDown } from './support/steps';

const PRACTICE = { mode: 'practice', name: 'Tray Nee' };

const button = (page, name) => page.getByRole('button', { name });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const mark = (page, topic) => page.getByRole('row', { name: new RegExp(`^${topic}`) });

async function startDrill(page, title) {
  await goTo(page, 'Training');
  await link(page, title).click();
  await button(page, 'Start the clock').click();
  await expect(page.getByRole('region', { name: 'Drill', exact: true })).toContainText(`Fictional drill: ${title}`);
  await page.waitForURL('/compose');
}

async function playAndDebrief(page) {
  await playPractice(page);
  await transmission(page).getByRole('button', { name: 'Abort' }).click();
  await link(page, 'See the debrief').click();
}

test('a drill done well and the same drill done badly get different debriefs', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens, PRACTICE));
  await startDrill(page, 'Derailment in Ohio');
  await compose(page, { counties: ['Athens', 'Meigs'], message: BUNDLED_SCENARIOS['ohio-derailment'].answer.message });
  await page.getByLabel('How long?').selectOption('120');
  await expectAccessible(page);
  await review(page);
  await playAndDebrief(page);
  await expect(page.getByText('Passed.')).toBeVisible();
  await expect(page.getByRole('row', { name: /: good/ })).toHaveCount(6);
  await expect(page.getByRole('figure').getByRole('listitem')).toHaveText(['Rightly alerted']);

  await startDrill(page, 'Derailment in Ohio');
  await compose(page, { event: 'FRW', counties: ['Athens', 'Gallia'], message: 'There has been an incident.' });
  await review(page);
  await expect(transmission(page)).toContainText('EOM played');
  await playAndDebrief(page);
  await expect(page.getByText('Work on event, counties, period, and message.')).toBeVisible();
  await expect(mark(page, 'Counties')).toContainText('Missed: Meigs County. Over-alerted: Gallia County.');
  await expect(mark(page, 'Message')).toContainText('It does not mention “chlorine”');
  await expect(page.getByRole('figure').getByRole('listitem')).toHaveText([
    'Rightly alerted',
    'Missed',
    'Over-alerted',
  ]);
  await expect(mark(page, 'Event').getByRole('link', { name: 'Ohio plan, VI.C' })).toHaveAttribute(
    'href',
    '/plans/oh-se#codes',
  );
  await expectAccessible(page);

  await link(page, 'Roster').click();
  await expect(page.getByRole('row', { name: /^Tray Nee Due / })).toContainText('Work on event');
  await expectAccessible(page);
  await link(page, 'Tray Nee').click();
  await expect(page.getByRole('table', { name: 'Finished drills' }).getByRole('link')).toHaveText([
    /^Work on/,
    'Passed',
  ]);

  await link(page, 'Passed').click();
  await expect(page.getByText('Passed.')).toBeVisible();
  await expect(page.getByRole('figure')).toBeVisible();
  await expect(
    link(page, 'See the debrief'),
    'an older debrief does not bring back the offer of the last',
  ).toBeHidden();
});

test('a first visit’s guided drill ends with a DMO on the speakers alone @story', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(AGENCIES.fulton, { mode: null }));
  await link(page, 'Take the guided drill').click();
  await button(page, 'Change to Practice').click();
  await expect(button(page, 'Start the clock')).toBeFocused();
  await button(page, 'Start the clock').click();
  await expect(page.getByRole('region', { name: 'Drill', exact: true })).toContainText('1. Choose the county');
  await compose(page, { counties: ['Fulton'], message: '' });
  await review(page);

  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await playPractice(page);
  await expect(transmission(page)).toContainText('Practice played.', WHOLE_ALERT);
  await Promise.all([encoder.stop(), speakers.stop()]);
  expect(speakers.decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-DMO-013121\+0100-/), ...EOMS]);
  expect(encoder.peak()).toBe(0);
  await link(page, 'See the debrief').click();
  await expect(page.getByText('Passed.')).toBeVisible();
  await page.goto('/readiness');
  await expect(page.getByRole('region', { name: 'First steps' })).toContainText('DoneA drill');
});

test('a trainee alone passes by not sending, by requesting and by correcting', async ({ page, studio }) => {
  await studio.join(AGENCIES.athens);
  await sitDown(page, await studio.join(AGENCIES.athens, { ...PRACTICE, roles: ['trainee'] }));
  await startDrill(page, 'A student taken in Savannah');
  await page.reload();
  await button(page, 'Do not send').click();
  await page.getByLabel('Why should nothing be sent?').fill('Robin is 18.');
  await button(page, 'End the drill').click();
  await expect(page.getByText('Passed.')).toBeVisible();

  await startDrill(page, 'Derailment in Georgia');
  await compose(page, { counties: ['Bibb', 'Jones'], message: BUNDLED_SCENARIOS['georgia-derailment'].answer.message });
  await page.getByLabel('How long?').selectOption('120');
  await review(page);
  await page.getByLabel('Call-back number').fill('478-555-0100');
  await button(page, /^Send practice request/).click();
  await page.waitForURL('/requests/*');
  await link(page, 'See the debrief').click();
  await expect(page.getByText('Passed.')).toBeVisible();
  await button(page, 'Simulate the answer').click();
  await expect(page.getByRole('region', { name: 'The other agency' })).toContainText('Released by Simulated');

  await startDrill(page, 'An alert that should not have gone out');
  await goTo(page, 'In force');
  await button(page, 'Correct a false alert').click();
  await playAndDebrief(page);
  await expect(mark(page, 'Route')).toContainText('You corrected the false alert.');
  await expect(page.getByText('Passed.')).toBeVisible();
});

test('an instructor’s faulty scenario is refused at its field, and nothing typed is lost', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.fulton, PRACTICE), '/training/write');
  await button(page, 'Save scenario').click();
  await expect(page.getByLabel('Title')).toHaveAccessibleDescription('Enter a name.');

  await page.getByLabel('Title').fill('The pretend dam');
  await page.getByLabel('Briefing').fill('Pretend Lake Dam may fail.');
  await page.getByLabel('Event').selectOption('CEM');
  await page.getByRole('checkbox', { name: /^Fulton / }).check();
  await page.getByLabel('Model message').fill('Officials warn that a dam in Fulton County may fail. Leave now.');
  await page.getByLabel('Words it must have').fill('dam\nhigh ground');
  await page.getByLabel('Lesson').fill('Ask GEMA.');
  await page.reload();
  await button(page, 'Save scenario').click();
  await expect(page.getByLabel('The right act')).toHaveAccessibleDescription(/ask another to send/);
  await expect(page.getByLabel('Words it must have')).toHaveAccessibleDescription(/does not mention “high ground”/);
  await expectAccessible(page);

  await page.getByLabel('The right act').selectOption('request');
  await page.getByLabel('Words it must have').fill('dam');
  await button(page, 'Save scenario').click();
  await link(page, 'Edit The pretend dam').click();
  await page.getByLabel('Plan', { exact: true }).selectOption('ak');
  await button(page, 'Save scenario').click();
  await expect(page.getByLabel('Kind of agency')).toHaveAccessibleDescription(/Choose one/);
  await button(page, 'Cancel').click();
  await startDrill(page, 'The pretend dam');
  await button(page, 'Leave drill').click();
  await expect(page.getByRole('main')).toBeFocused();

  await goTo(page, 'Training');
  await link(page, 'Edit The pretend dam').click();
  await button(page, 'Delete this scenario').click();
  await button(page, /^Delete it/).click();
  await expect(link(page, 'Derailment in Georgia')).toBeVisible();
  await expect(link(page, 'The pretend dam')).toBeHidden();
});

test('the quick card is the agency’s own, and prints on one page', async ({ page, studio }) => {
  const alabama = { name: 'Baldwin County EMA', plan: 'al', authority: 'county-ema', county: '01003' };
  for (const [agency, words] of [
    [AGENCIES.athens, /You send these.*CEM.*ATHECOEM.*Under 120 seconds/],
    [AGENCIES.gbi, /CAE.*The child is 17 or younger/],
    [AGENCIES.wake, /You ask NC Emergency Management.*At most 90 seconds.*codeword/],
    [alabama, /You ask Alabama EMA/],
  ]) {
    await sitDown(page, await studio.join(agency), '/training/card');
    await expect(page.getByRole('region', { name: `EAS quick card: ${agency.name}` })).toContainText(words);
    const pdf = await page.pdf({
      format: 'Letter',
      margin: { top: '0.5in', bottom: '0.5in', left: '0.5in', right: '0.5in' },
    });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), agency.name).toHaveLength(1);
  }
  await expectAccessible(page);
});
