import type { Says } from '@shared/alert/account';
import type { Draft } from '@shared/alert/draft';
import { LONG_CHARACTERS, phoneLength, phoneTexts, SHORT_CHARACTERS } from '@shared/alert/phone';
import { eventName } from '@shared/same/event-codes';

/** What a retraction has to say, whatever the room. */
interface Gist {
  says: Says;
  /** True where it takes back an all clear or a correction. */
  mistaken: boolean;
  sender: string;
  /** Another alert still applies here, or this one elsewhere. */
  others: boolean;
  elsewhere: boolean;
  english: string;
  spanish: string;
}

/** The fullest that fits. Nothing is cut, so each is whole in itself, and the last must always fit. */
function fullest(limit: number, ...wordings: string[]): string {
  return wordings.find((wording) => phoneLength(wording) <= limit) ?? wordings.at(-1) ?? '';
}

function headline({ says, mistaken }: Gist, name: string): [english: string, spanish: string] {
  if (says === 'ended')
    return [`${mistaken ? 'Correction' : 'All clear'}: the ${name} has ended.`, 'La alerta ha terminado.'];
  if (says === 'false') return [`False alarm: ${name} sent in error.`, 'Falsa alarma. La alerta se envió por error.'];
  return [`Correction: the ${name} still stands.`, 'Corrección. La alerta sigue vigente.'];
}

function caveat({ says, others, elsewhere }: Gist): [english: string, spanish: string] {
  if (says !== 'ended' && says !== 'false') return [' Follow its instructions.', ''];
  if (others) return [' Other alerts still apply.', ' Otra alerta sigue vigente.'];
  return elsewhere ? [' It still applies elsewhere.', ' Sigue vigente en otras zonas.'] : ['', ''];
}

/** The retraction goes under its alert's class, since a phone that took the one must take the other. */
export function retractionForPhones(earlier: Draft, gist: Gist): Draft['phone'] {
  const [[english, spanish], [still, sigue]] = [headline(gist, eventName(earlier.event)), caveat(gist)];
  const [bare, signed] = [english + still, `${gist.sender}. ${english}${still}`];
  return {
    short: fullest(SHORT_CHARACTERS, signed, bare, headline(gist, 'alert')[0] + still),
    long: fullest(
      LONG_CHARACTERS,
      gist.english.includes(gist.sender) ? gist.english : `${gist.sender}. ${gist.english}`,
      gist.english,
      signed,
      bare,
    ),
    ...(phoneTexts(earlier).spanishShort && { spanishShort: spanish + sigue, spanishLong: gist.spanish }),
    handling: earlier.phone?.handling,
  };
}

/** `blank` is the one in the spoken update, so that one field fills them all. */
export function updateForPhones(earlier: Draft, sender: string, blank: string): Draft['phone'] {
  const { short, long } = phoneTexts(earlier);
  const name = eventName(earlier.event);
  return {
    short: `${name} update: ${blank}.`,
    long: fullest(LONG_CHARACTERS, `Update. ${blank}. ${long || short}`, `${sender} updates the ${name}. ${blank}.`),
    handling: earlier.phone?.handling,
  };
}
