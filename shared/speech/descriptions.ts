import { ABBREVIATION_END, expand, inPlaceOf, rewrite, sayLetters, table, type Rewrite } from './say';

const RACES = table('W white, B Black, H Hispanic, A Asian');
const AGES = table('A adult, J juvenile');

const SHORTHAND =
  table(`blk black, brn brown, bln blond, blnd blond, blu blue, grn green, gry gray, hzl hazel, haz hazel|hazardous,
  wht white, whi white, slvr silver, slv silver, sil silver, yel yellow, ylw yellow, drk dark, dk dark,
  lsw last seen wearing, lka last known address, lkl last known location, lkp last known position, aka also known as,
  a.k.a also known as, dob date of birth, d.o.b date of birth, bolo be on the lookout, unk unknown, unkn unknown,
  veh vehicle, vehs vehicles, susp suspect, subj subject, juv juvenile, hgt height, ht height, wgt weight, wt weight,
  p/u pickup, pkup pickup, trk truck, sdn sedan, poss possibly|possible, lg large, med medium|medical, sm small,
  l/s last seen|long sleeve, s/s short sleeve, nfi no further information`);

const PERSON =
  /^ (?:boy|girl|child|male|female|man|woman|toddler|infant|baby|son|daughter|white|black|hispanic|asian)/i;

function sayPerson(race: string, sex: string, age = ''): string {
  const words = [RACES[race.toUpperCase()], /m/i.test(sex) ? 'male' : 'female', AGES[age.toUpperCase()]];
  return words.filter(Boolean).join(' ');
}

function sayHeight(feet: string, inches: string): string {
  return `${feet} feet ${Number(inches)} ${Number(inches) === 1 ? 'inch' : 'inches'}`;
}

/** How police describe a person or a vehicle. */
export const DESCRIPTIONS: readonly Rewrite[] = [
  rewrite(/(?<![\w/])([WBHA])\/([MF])(?:\/([AJ]))?\b(\/(?=\d))?/gi, (_, race, sex, age, slash) => {
    const said = sayPerson(race, sex, age) + (slash && ', ');
    return /a/i.test(race) ? [said, said.replace('Asian', 'adult')] : said;
  }),
  rewrite(/\b([WBH])([MF])([AJ]?)\b(?! radio)/g, (_, race, sex, age) => sayPerson(race, sex, age)),
  rewrite(/\b([A-Z]{2})-([A-Z])\b/g, (_, first, last) => sayLetters(first + last)),
  rewrite(/\b(AR|AK)-?(?:15|47)\b/g, (rifle, make) => `${sayLetters(make)} ${rifle.slice(-2)}`),
  rewrite(/\b(9|10) ?mm\b(?! of)/gi, '$1 millimeter'),
  rewrite(/(?<=^| )'0(\d)\b/g, 'oh $1'),
  rewrite(/(?<![\w.])\.?(\d\d)[ -]?cal(?:iber)?\b/gi, '$1 caliber'),
  // A national record gives height and weight as bare digits, before hair and eyes.
  rewrite(
    /\b([3-6])(0\d|1[01])[ /](\d{2,3})[ /](?=(?:blk|bro|brn|bln|gry|wht|red)\b)/gi,
    (_, feet, inches, weight) => `${sayHeight(feet, inches)}, ${weight} pounds, `,
  ),
  // Hair, then eyes.
  rewrite(/\b(blk|bro|brn|bln|gry|wht|red)[/ ](blk|bro|brn|blu|grn|hzl|haz|gry)\b/gi, (_, ...colors) => {
    const [hair, eyes] = colors.map(
      (color) => /^[^|]*/.exec(SHORTHAND[color.toLowerCase().replace('bro', 'brn')] ?? color)?.[0],
    );
    return [`${hair ?? ''} and ${eyes ?? ''}`, `${hair ?? ''} hair, ${eyes ?? ''} eyes`];
  }),
  rewrite(/(?<=\d0 )blk\b\.?/gi, 'block'),
  rewrite(/(?<=\d[ -]?)(?:blk|blks)\b(?= (?:of|from|away|north|south|east|west|radius))/gi, 'blocks'),
  rewrite(/\b([245])[ -]?dr\b(?:\.(?= [a-z]))?/gi, '$1 door'),
  rewrite(/\blt\b\.?(?= (?:blu|br|gr|bl|tan|color|skin|complex))/gi, 'light'),
  expand(SHORTHAND, String.raw`(?<![\w'])`),
  rewrite(/\b(\d{1,3}) ?yo([mf])\b/gi, (_, age, sex) => `${age} year old ${sayPerson('', sex)}`),
  rewrite(
    new RegExp(String.raw`(\ban? )?\b(\d{1,3})[ -]?(y\.?o\.?a|y[/.]?o|yrs?\.?[ -]old)${ABBREVIATION_END}`, 'gi'),
    (_, article, age, unit, period, next) => {
      const isBeforeNoun = article !== '' || PERSON.test(next);
      const years = isBeforeNoun || age === '1' ? 'year old' : /a$/i.test(unit) ? 'years of age' : 'years old';
      return inPlaceOf(`${article}${age} ${years}`, period, next);
    },
  ),
  rewrite(/(\ban? )?\b(\d\d?) ?(mo|wk)s?\.? old\b(?=(.{0,12}))/gi, (_, article, age, unit, next) => {
    const isOne = article !== '' || age === '1' || PERSON.test(next);
    return `${article}${age} ${/m/i.test(unit) ? 'month' : 'week'}${isOne ? '' : 's'} old`;
  }),
  rewrite(/(?<![\d/-])([3-7])[-/](1[01]|0?\d)(?=,? (?:and )?(?:tall|\d{2,3} ?(?:lb|pound|#)))/gi, (_, feet, inches) =>
    sayHeight(feet, inches),
  ),
  rewrite(
    /(?<=\b(?:height:?|stands|s?he is(?: about)?|(?:fe)?male(?: adult)?,?) )([3-7])-?(1[01]|0\d|(?<=-)\d)\b(?! ?(?:y|month|mile|min))/gi,
    (whole, feet, inches) => [sayHeight(feet, inches), whole.replace('-', ' to ')],
  ),
  rewrite(/(?<=\b\d{2,3}) ?#(?! ?\w*\d)/g, ' pounds'),
];
