import type { Finding } from '@shared/alert/finding';
import { warning } from '@shared/plans/cite';
import type { Case } from '@shared/plans/rules/rule';
import { bareWords } from '@shared/text/words';
import { ownTexts } from './texts';

/** The commonest words of a warning in each language, less those that both have, or that stand in names. */
const COMMON = {
  en: new Set(
    `the and is are was to in on at for from with your you this that until now leave stay go do not call if near inside
    indoors away avoid warning evacuate shelter boil water have will be all immediately move take find seek area missing
    translation translate spanish goes here same as above below see english close windows doors smoke toxic danger leak
    fire flood wildfire evacuation order road closed keep out by it we please`.split(/\s+/),
  ),
  es: new Set(
    `el la los las de del y en que un una es está están para por con su sus se al hasta ahora salga evacúe evacue llame
    si cerca agua alerta aviso favor área zona permanezca quédese evite manténgase hay este esta`.split(/\s+/),
  ),
};

/** Spellings that Spanish lacks. Names and web addresses have them, so only a plain word in lower case counts. */
const SPELLED_AS_ENGLISH = /(?<=^|\s)(?=[a-z]*(?:th|sh|ck|gh|[aeo]w|ing\b|[cprs]ted\b))[a-z]+(?=[.,!?]?(?:\s|$))/g;

const NOTHING = /^(?:n\/?a|none|same|todo|pending)\.?$/i;

const NAMES = { en: 'English', es: 'Spanish' };
const QUOTED_WORDS = 6;
/** A sentence within a text needs more to show for it than the whole text, since it may be only a name. */
const ENOUGH = { whole: 2, sentence: 3 };

function isIn(language: 'en' | 'es', text: string, enough: number): boolean {
  const words = bareWords(text).split(' ');
  const spelled = new Set(text.match(SPELLED_AS_ENGLISH));
  const count = (of: 'en' | 'es'): number =>
    words.filter((word) => COMMON[of].has(word) || (of === 'en' && spelled.has(word))).length;
  // "Los Angeles" and "El Paso" are English enough.
  const least = language === 'es' ? 2 * enough : enough;
  return count(language) >= least && count(language) > 3 * count(language === 'en' ? 'es' : 'en');
}

export function* textsAreInTheirLanguage(subject: Case): Iterable<Finding> {
  const texts = ownTexts(subject);
  const english = new Set(texts.filter(({ language }) => language === 'en').map(({ words }) => bareWords(words)));
  for (const { field, name, language, words, reworded } of texts) {
    const other = language === 'en' ? 'es' : 'en';
    const isCopy = language === 'es' && english.has(bareWords(words)) && !isIn('es', words, 1);
    const isWhole = isCopy || (language === 'es' && NOTHING.test(words.trim())) || isIn(other, words, ENOUGH.whole);
    // A message may well end with a line in Spanish. English in the Spanish text is a part left untranslated.
    const sentences = language === 'es' ? words.split(/[.!?]\s/) : [];
    const wrong = isWhole ? words : sentences.find((sentence) => isIn(other, sentence, ENOUGH.sentence));
    if (wrong === undefined) continue;
    const opening = wrong.trim().split(/\s+/, QUOTED_WORDS).join(' ').slice(0, 80);
    const message = `The ${name} seems to be ${isWhole ? '' : 'partly '}in ${NAMES[other]}: "${opening}…". Write it in ${NAMES[language]}.`;
    yield {
      ...warning(field, message, { source: 'A text must be in its language' }),
      fixes:
        isWhole && language === 'es'
          ? [
              {
                label: 'Send no Spanish',
                changes:
                  field === 'phone'
                    ? { phone: { ...subject.draft.phone, spanishShort: '', spanishLong: '' } }
                    : reworded(''),
              },
            ]
          : [],
    };
  }
}
