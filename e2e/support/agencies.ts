/** On the review page of a live alert that needs a second person, before `transmit`. */
export async function sendAlone(page, reason = 'Nobody else is on duty tonight') {
  await page.getByRole('button', { name: 'Send alone' }).click();
  await page.getByLabel('Why can nobody else approve this?').fill(reason);
}

export const CALL_BACK = '404 555 0100';

/** On the review page of a draft that another agency must send. */
export async function sendRequest(page, { reason = '', codeword = '' } = {}) {
  await page.getByLabel('Call-back number').fill(CALL_BACK);
  if (reason) await page.getByLabel('Nature of the event').fill(reason);
  if (codeword) await page.getByLabel('Codeword').fill(codeword);
  await page.getByRole('button', { name: /^(Send (practice )?request|Make the sheet)/ }).click();
}

/** On a request's page. Leaves `page` in the composer. */
export async function takeRequest(page) {
  await page.getByRole('button', { name: 'Take this request' }).click();
  await page.waitForURL('**/compose');
}
