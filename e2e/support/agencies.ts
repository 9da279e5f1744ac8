export const ALONE_REASON = 'Nobody else is on duty tonight';

/** On the review page of a live alert that needs a second person, before `transmit`. */
export async function sendAlone(page, reason = ALONE_REASON) {
  await page.getByRole('button', { name: 'Send alone' }).click();
  await page.getByLabel('Why can nobody else approve this?').fill(reason);
}
