import { describeChannels } from '@shared/alert/channel';
import { CERTIFICATE_NOTICE_DAYS, expiresSoon } from '@shared/ipaws/account';
import { expiryOf, faultOf, readAccount } from '@server/ipaws-account/accounts';
import { readReach } from '@server/ipaws-account/reach';
import { DAY_MS, isWithin, type Check } from '@server/readiness/check';

/** The server tries the connection once a day. */
const CONTACT_DAYS = 2;

const link = { to: '/settings/ipaws', label: 'IPAWS settings' };

/** The live account. Its time is that of the last good contact. */
export const ipaws: Check = {
  id: 'ipaws',
  title: 'IPAWS',
  async look(store, agency) {
    const whose = agency && ({ agencyId: agency.id, use: 'live' } as const);
    const account = whose && (await readAccount(store, whose));
    if (!whose || !account) return undefined;
    const { goodAt: at, failure } = account.contact;
    const fault = await faultOf(store, whose, account);
    if (fault !== undefined) {
      // Stations have other routes.
      const stopped = (await readReach(store, whose.agencyId)).channels.filter((channel) => channel !== 'eas');
      return stopped.length > 0
        ? {
            level: 'failed',
            found: fault,
            at,
            link,
            advice: `Until then, alert ${describeChannels(stopped)} with another tool. Stations can still be alerted.`,
          }
        : {
            level: 'warning',
            found: fault,
            at,
            link,
            advice: 'Until then, stations get alerts by your other routes alone.',
          };
    }

    const expiry = expiryOf(account).toISOString();
    const doubts = [
      failure && [`The last try failed. ${failure.reason}`, 'Mend the cause, and test the connection.'],
      !failure &&
        !isWithin(CONTACT_DAYS * DAY_MS, at, store.now()) && ['There is no recent contact.', 'Test the connection.'],
      expiresSoon(expiry, store.now()) && [
        `The certificate expires on ${expiry.slice(0, 10)}, within ${CERTIFICATE_NOTICE_DAYS} days.`,
        'Get a new key from FEMA, and load it.',
      ],
    ].filter((doubt) => Array.isArray(doubt));
    const contact = at === undefined ? `COG ${account.cog}.` : `Last good contact, for COG ${account.cog}.`;
    if (doubts.length === 0) return { level: 'good', found: contact, at };
    const [found, advice] = [doubts.map(([words]) => words), doubts.map(([, words]) => words)];
    return { level: 'warning', found: [...found, contact].join(' '), at, advice: advice.join(' '), link };
  },
};
