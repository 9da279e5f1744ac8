import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spokenForm } from './spoken-form';

/** Each row is what is written, a bar, and what is said. */
const CASES = {
  'phone numbers': `
    Call 911. | Call nine one one.
    Dial 9-1-1 or 211 | Dial nine one one or two one one
    Call (740) 555-0142 | Call seven four zero, five five five, zero one four two
    Call 740.555.0911 | Call seven four zero, five five five, zero nine one one
    Call 1-800-555-0199 | Call one, eight hundred, five five five, zero one nine nine
    Call 1-800-555-TIPS | Call one, eight hundred, five five five, tips
    CALL 555-1234 ABOUT OAK ROAD | Call five five five, one two three four about oak road
    Call 555-0123 | Call five five five, zero one two three
    Call 911 about Oak Road | Call nine one one about Oak Road
    Call *HP, dial *47 or call #677 | Call star H-P, dial star four seven or call pound six seven seven
    About 25500 people | About twenty-five thousand five hundred people
    About 1,911 homes | About one thousand nine hundred eleven homes
    Stay 500-1000 feet back | Stay five hundred to one thousand feet back`,
  roads: `
    Avoid I-75 and I‑285 NB | Avoid I seventy-five and I two eighty-five northbound
    On US-33, U.S. 50 or US 129 | On U-S thirty-three, U-S fifty or U-S one twenty-nine
    Take SR 7 or SR 211 | Take State Route seven or State Route two eleven
    Take CR 24A to GA-400 | Take County Road twenty-four A to Georgia four hundred
    On I-85/I-285 at MM 44 | On I eighty-five, I two eighty-five at mile marker forty-four
    Give us 5 minutes | Give us five minutes
    At 1205 N. Main St. in St. Marys, WV 26170 | At twelve oh five north Main Street in Saint Marys, West Virginia two six one seven zero
    Leave Elm Dr. Go to Mt. Zion Rd. | Leave Elm Drive. Go to Mount Zion Road.
    See Dr. Lee at the Athens Co. EMA | See Doctor Lee at the Athens County E-M-A
    Leave the 100-300 block, and 310-1206 Main St | Leave the one hundred to three hundred block, and three ten to twelve oh six Main Street
    Attention northern Shelby and Northern St. Clair | Attention northern Shelby and Northern Saint Clair
    Leave 150 homes on Oak Road | Leave one hundred fifty homes on Oak Road`,
  'times and dates': `
    Until 5:30 PM | Until five thirty P-M
    Until 530 PM EST | Until five thirty P-M Eastern Standard Time
    At 12:05 a.m. Tuesday | At twelve oh five A-M Tuesday
    By 6:00 p.m. Stay in. | By six P-M. Stay in.
    At 4:05 AKST | At four oh five Alaska Standard Time
    At 5:30 AM HAST | At five thirty A-M Hawaii-Aleutian Standard Time
    Until 1/2 hour after dark | Until one half hour after dark
    Last seen on 1/12 in Athens, on 3/4 in Rome | Last seen on January twelfth in Athens, on March fourth in Rome
    From 9-11am | From nine to eleven A-M
    At 17:30 or 0600 hours | At seventeen thirty or oh six hundred hours
    On 1/12/2027 or Jan. 5 | On January twelfth, twenty twenty-seven or January fifth`,
  measures: `
    Gusts of 40–50MPH | Gusts of forty to fifty miles per hour
    She is 5'4", 110 lbs. | She is five feet four inches, one hundred ten pounds.
    He is 6’ 1” and in his 30s | He is six feet one inch and in his thirties
    A W/F, 5'2"-5'4", w/ a dog | A white female, five feet two inches to five feet four inches, with a dog
    Within 1 mi, or 1½ miles | Within one mile, or one and one half miles
    Down to -10°F with 6" of snow | Down to minus ten degrees Fahrenheit with six inches of snow
    It is “Level 3” now | It is Level three now
    Add 1/8 tsp of bleach | Add one eighth teaspoon of bleach
    With 3 in the car | With three in the car
    Up 50% to 3.05 | Up fifty percent to three point zero five`,
  plates: `
    Georgia tag RTX4821. | Georgia tag R, T, X, four, eight, two, one.
    OH plate CAB 12 heading north | Ohio plate C, A, B, one, two, heading north
    Plate number is sr7-911 | Plate number is S, R, seven, nine, one, one
    Plate GODAWGS | Plate G, O, D, A, W, G, S
    TAG ABC 123 ON I-75 | Tag A, B, C, one, two, three, on I seventy-five
    A 2019 F-150, 7XYZ12 | A twenty nineteen F one fifty, seven, X, Y, Z, one, two
    A van with XYZ 987 | A van with X, Y, Z, nine, eight, seven
    Plate AB12 or tag PQR 5678 | Plate A, B, one, two, or tag P, Q, R, five, six, seven, eight
    The tag is unknown | The tag is unknown`,
  capitals: `
    DON'T WAIT. CALL US IN TIME. | Don't wait. Call us in time.
    THE EMA SAYS ZONE A IS A RISK | The E-M-A says zone A is a risk
    Do NOT go near the OU campus | Do not go near the O-U campus
    Tune to WXYZ 970 AM, says the NWS | Tune to W-X-Y-Z nine seventy A-M, says the N-W-S
    High CO levels in two SUVs | High C-O levels in two S-U-V's`,
  'text from elsewhere': `
    “Don’t go” — it’s unsafe… Wait. | Don't go, it's unsafe. Wait.
    See www.ready.gov/floods. | See W-W-W dot ready dot gov slash floods.
    Pets & people <b>first</b> 🚨 | Pets and people b first b`,
};

describe.each(Object.entries(CASES))('%s', (_, rows) => {
  it.each(
    rows
      .trim()
      .split(/\n +/)
      .map((row) => row.split(' | ')),
  )('%s', (written, spoken) => {
    expect(spokenForm(written)).toBe(spoken);
  });
});

it('pauses after each line of a list, but not where a line was only wrapped', () => {
  expect(spokenForm('Bring:\r\n• water\r\n• medicine\r\n\r\nThen leave by\nthe north road')).toBe(
    'Bring: water. Medicine. Then leave by the north road',
  );
});

describe('pronunciations', () => {
  const own = [
    { written: 'Rio', spoken: 'REE-oh' },
    { written: 'Rio Grande', spoken: 'RYE-oh Grand' },
    { written: 'Grand', spoken: 'wrong' },
    { written: 'Meigs', spoken: 'Maygs' },
    { written: 'O’Bleness (ER)', spoken: '$& oh-BLEN-iss' },
  ];

  it.each([
    ["To RIO GRANDE's school", "To rye-oh Grand's school"],
    ['A riot in Rio', 'A riot in ree-oh'],
    ['In Meigs', 'In Maygs'],
    ["To O'Bleness (ER) now", 'To and oh-blen-iss now'],
  ])('replace the longest whole name, once: %s', (written, spoken) => {
    expect(spokenForm(written, own)).toBe(spoken);
  });
});

describe('any text', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...`plate I- SR US 911 5:30 PM mph ' " / - . , $ # ( St. A 0 00 th ft hrs Jan`.split(' '),
      ' ',
      ' ',
      '\n',
    ),
    fc.nat().map(String),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );

  it('leaves only words and pauses', () => {
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        expect(spokenForm(pieces.join(''))).toMatch(/^[\p{L}\p{M} .,;:!?'-]*$/u);
      }),
      { numRuns: 1000 },
    );
  });

  it('keeps every plain word, in any case', () => {
    const word = fc.constantFrom(
      ...'do not no go in or us me it is now leave stay water may west will all am'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(word, { minLength: 1 }), fc.boolean(), (words, shout) => {
        const text = `People ${words.join(' ')}`;
        expect(spokenForm(shout ? text.toUpperCase() : text)).toBe(text);
      }),
    );
  });
});
