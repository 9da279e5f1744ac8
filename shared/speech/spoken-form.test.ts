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
  'military time': `
    Leave by 1900 or at 0630L | Leave by nineteen hundred or at oh six thirty local time
    Curfew is 2200-0500 Sun. | Curfew is twenty-two hundred to oh five hundred Sunday.
    Seen at approx 1430 hrs. He ran. | Seen at approximately fourteen thirty hours. He ran.
    About 1200 people, from 1000-1500 ft | About one thousand two hundred people, from one thousand to one thousand five hundred feet`,
  days: `
    CLOSED UNTIL 6 PM SAT. STAY OUT OF THE SUN. | Closed until six P-M Saturday. Stay out of the sun.
    Open Sat-Sun 9a-5p, 24/7 | Open Saturday through Sunday nine A-M to five P-M, twenty-four seven
    Oct 3-5 or 14 Nov, near Sun Valley | October third through fifth or November fourteenth, near Sun Valley`,
  'police descriptions': `
    w/m, 40s, 5-9, 160#, unk clothing | White male, forties, five feet nine inches, one hundred sixty pounds, unknown clothing
    A 14 y/o B/F and a boy, 3 yoa | A fourteen year old Black female and a boy, three years of age
    60 LBS. VEH IS A BLK 4DR CR-V | Sixty pounds. Vehicle is a black four door C-R-V
    LSW grn coat, in a Ram 1500 p/u | Last seen wearing green coat, in a Ram fifteen hundred pickup`,
  'shortened places': `
    MAIN ST. IS CLOSED AT ST. MARYS RD. | Main Street is closed at Saint marys Road.
    Try St. Luke's, or Mercy St. Marys | Try Saint Luke's, or Mercy Saint Marys
    BIBB CO. DEPUTIES AND GEORGIA POWER CO. | Bibb County deputies and georgia power Company.
    US 29 Byp S/B, NC 12, MP 84-91.5 | U-S twenty-nine Bypass southbound, N-C twelve, milepost eighty-four to ninety-one point five
    Rome, Ga. and Ashland KY | Rome, Georgia and Ashland Kentucky
    Mill Crk at Lk Hope, 400 W Broad | Mill Creek at Lake Hope, four hundred west Broad`,
  'units before a noun': `
    A 500 gal tank, 10 ft waves, 40 mph winds | A five hundred gallon tank, ten foot waves, forty mile per hour winds
    A 1/4 mi radius, or 3/4 mi | A quarter mile radius, or three quarters of a mile
    2 in/hr over 5 sq mi, 8 drops/gal | Two inches per hour over five square miles, eight drops per gallon`,
  'slashes and addresses': `
    DO NOT DRINK/COOK and/or wash | Do not drink or cook and or wash
    Text-to-911, or text HELP to 88877 | Text-to-nine one one, or text help to eight eight eight seven seven
    See athenscountyema.org or tips@gbi.ga.gov | See athens county E-M-A dot org or tips at G-B-I dot G-A dot gov
    Get out.Take pets,food | Get out. Take pets, food`,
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

it.each([
  ['Crews have closed the bridge over the Hocking\nRiver and ask all of the drivers in Athens\nCounty to wait.', 1],
  ['Boil Water Notice\nResidents of Oak Hill must boil water.', 2],
  ['Athens High School\nMorgan Middle School\nGallia Academy.', 3],
  ['WHAT: A gas leak at the old mill\nWHERE: The north end of town.', 2],
])('%j has %i sentences', (text, count) => {
  expect(spokenForm(text).match(/\./g)).toHaveLength(count);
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

it.each([
  ['Time: 1430', 'Time: fourteen thirty'],
  ['Hwy 41 N. near town', 'Highway forty-one north near town'],
  ['a 6 in water main, 1-1/2 mi away', 'A six inch water main, one and one half miles away'],
  ['5 gal buckets, 3 ft deep', 'Five gallon buckets, three feet deep'],
  ['The Sheriff’s Ofc. says so', "The Sheriff's Office says so"],
  ['BF 503 110 BLK BRO', 'Black female five feet three inches, one hundred ten pounds, black and brown'],
  ['Closed Sat & Sun', 'Closed Saturday and Sunday'],
  ['Leave NLT 1700', 'Leave no later than seventeen hundred'],
  ['by 0030 hrs', 'By zero zero thirty hours'],
  ['Leave Port St. Joe now', 'Leave Port Saint Joe now'],
  ['Leave Port St. Lucie now', 'Leave Port Saint Lucie now'],
  ['Leave by 0:30', 'Leave by zero zero thirty'],
  ['Leave by 0:30:00', 'Leave by zero zero thirty'],
  ['GA tag #PQR1234', 'Georgia tag number P, Q, R, one, two, three, four'],
  ['Go to Elm St. Dr. Lee is there.', 'Go to Elm Street. Doctor Lee is there.'],
  ['King Jr. Dr. is closed', 'King Junior Drive is closed'],
  ['an AR-15 and a .45 cal gun', 'An A-R fifteen and a forty-five caliber gun'],
  ['He is 18 mos old', 'He is eighteen months old'],
  ['Turn off the A/C', 'Turn off the air conditioning'],
  ['Dial *847 or #77', 'Dial star eight four seven or pound seven seven'],
])('dispatchers type %s', (typed, said) => {
  expect(spokenForm(typed)).toBe(said);
});
