import { describe, expect, test } from 'vitest';
import { findGazetteer } from '@shared/geography/gazetteers';
import { bundled, checked, draftFor } from '@shared/plans/testing/plans';

/** A Tuesday, at 10:30 in the morning in Ohio and Georgia. Each alert runs until noon. */
const now = new Date('2027-01-12T15:30:00Z');
const SENDERS = {
  'oh-se': { authority: 'county-sheriff', county: '39105', event: 'SPW', locations: ['039105'] },
  ga: { locations: ['013193'] },
  al: { locations: ['001097'] },
};

function warnings(plan, changes) {
  const { towns } = findGazetteer(bundled(plan).state);
  const { findings } = checked(plan, { ...SENDERS[plan], durationMinutes: 90, ...changes }, { now, towns });
  return findings.filter(({ field }) => ['message', 'spanishMessage', 'phone'].includes(field));
}

const rows = (text) =>
  text
    .trim()
    .split(/\n +/)
    .map((row) => row.split(' | '));

describe('an ordinary message is quiet', () => {
  test.each(
    rows(`
    This is not a test. This is not a drill. Leave Pomeroy now.
    Do not exercise outdoors. Exercise caution. Test your well water, and use test strips.
    A gas well drill site is on fire near Rutland.
    Call (740) 555-0142 (day or night). Enter by the gym (enter from Oak Street).
    The partial plate is ABC XXX, or tag 12???.
    The fire began at 8 AM. Stay inside until noon, or until further notice.
    Stay in until 12:15 p.m. today. The shelter is open until 9 PM.
    Stay in until 1200 hours. Route 7 is closed until Friday.
    Stay in until 11 AM CST, or through this afternoon.
    Ann was last seen on December 2, 2026. Her DOB is 3/4/2019. She has been missing since Dec. 1.
    Water is 1/2 mile from Racine, and may 2 or 3 times reach the road.
    The Gallia County Sheriff and Athens County EMA warn of smoke in Pomeroy.
    Leave Middleport now. Go to the fairgrounds in Gallia County. A shelter is open in Athens.
    Avoid Jackson Street, Logan Road and the Athens County line.
    Smoke from Mason County, West Virginia is over Pomeroy. Gallia County is not affected.
    The suspect, Logan Jackson, was heading toward Athens, 20 miles south of Logan.
    A SHOOTING IS IN PROGRESS IN POMEROY. STAY IN PLACE.
    Avoid the area of Main Street.
    Water will be handed out until 6 PM. Pick up ice from 9 AM to 5 PM. The river will keep rising until Thursday.
    Homes from 1400 to 1900 East Main St must boil water. The fire has burned through 1500 acres.
    Calls are being answered in Athens County. Evacuees can stay at the arena in Athens. Tune to 91.3 FM in Athens.
    A man wanted for a shooting in Columbus escaped from the prison in Chillicothe. He wears size XXX.
    The school in Albany is being used as a shelter. A spill upstream at Marietta has reached Pomeroy.
    Do not drink the water. It is a precaution while we test. A water system test found bacteria.
    The advisory issued Dec. 28 remains in effect. The December 20 break is not fixed.
    SHOOTER AT WALMART. AVOID THE AREA.
    Avoid exits 3 through 6.
    Leave Pomeroy. Disregard this message if you have left. Please ignore rumors. Crews are just testing the water.
    A plane on a training exercise crashed in Pomeroy. Schools are closed until Friday.
    The Weather Service in Wilmington warns of floods in Pomeroy. Leave for Athens.
    Stay out of Pomeroy for the next 2 hours.
    A gas leak near Tuppers Plains may affect your area.
    Residents of Meigs County: a flood threatens your area.`),
  )('%s', (message) => {
    expect(warnings('oh-se', { message })).toEqual([]);
  });

  test.each([
    'A mandatory evacuation covers Zone A. It is voluntary in Zone B.',
    'This is not voluntary. Leave Pomeroy.',
    'Leave Pomeroy now. Bring pets if you want. ID is not required. Voluntary agencies will help.',
    'Leave Pomeroy now. Those in Racine should prepare to leave.',
  ])('as an evacuation: %s', (message) => {
    expect(warnings('oh-se', { event: 'EVI', message })).toEqual([]);
  });

  test('in Spanish, with English names', () => {
    const spanishMessage =
      'Esto no es un simulacro. Salga de Pomeroy y vaya a Church of the Nazarene hasta el mediodía.';
    expect(warnings('oh-se', { spanishMessage })).toEqual([]);
  });

  test('a time is read in the zone of the counties', () => {
    expect(warnings('al', { message: 'Stay inside in Mobile until 11 AM.' })).toEqual([]);
  });
});

describe('a warning quotes the words', () => {
  test.each(
    rows(`
    EXERCISE EXERCISE EXERCISE. Leave Pomeroy. | "exercise exercise exercise"
    This is a scheduled radiological drill. | "this is a scheduled radiological drill"
    ***TEST*** Leave Pomeroy. | "TEST"
    DRILL: Leave Pomeroy. | "DRILL"
    Leave Pomeroy. For training purposes only. | "for training purposes"
    Fire in Pomeroy. End of exercise. | "end of exercise"
    Avoid STREET_NAME. (ENTER INSTRUCTIONS) | "STREET_NAME" and "(ENTER INSTRUCTIONS)"
    Stay in until six o'clock tonight. | "until six o'clock tonight"
    Stay in for the next 6 hours. | "for the next 6 hours", but the alert lasts 1 h
    A train has derailed at Nelsonville. | "Nelsonville"
    A simulated release is over Pomeroy. | "simulated release"
    Avoid {street}, ______ and (INSERT ROAD). | "{street}", "______", and "(INSERT ROAD)"
    Avoid <location> until XX:XX, says (agency name). | "<location>", "XX:XX", and "(agency name)"
    Stay in until 6 PM today. | "until 6 PM today", but the alert expires at about 12 PM today
    STAY IN THROUGH 1800 HRS | "THROUGH 1800 HRS"
    Stay in until 600 PM EST Wed. | "until 600 PM EST Wed"
    The Sheriff's Office orders Pomeroy to shelter until 6 PM. | "until 6 PM"
    A tanker was hit near the school, so stay inside til 6p. | "til 6p"
    Do not open windows until 6. | "until 6"
    A curfew runs 8 PM to 6 AM. | "8 PM to 6 AM"
    The county is testing its emergency alert system. | "is testing its emergency alert system"
    Just trying this out in Pomeroy. | "just trying this out"
    Leave Pomeroy. Please ignore. | "please ignore"
    Disregard this message. Leave Pomeroy. | "disregard this message"
    Had this been an actual emergency, you would be told to leave. | "had this been an actual emergency"
    Avoid [ROAD in Pomeroy. | "[ROAD"
    chlorine leak in nelsonville. stay inside. | "nelsonville"
    Nelsonville: stay inside. | "Nelsonville"
    Evacuate now due to a fire in Nelsonville. | "Nelsonville"
    Do not go outside in Nelsonville. | "Nelsonville"
    Boil notice for Nelsonville water customers. | "Nelsonville"
    Stay out of Gallipolis. | "Gallipolis"
    A shelter order is in effect for Athens County. | "Athens County"
    TAKE SHELTER AT ONCE IN YOUR AREA. | "YOUR AREA"
    Stay in until tomorrow morning. | "until tomorrow morning"
    Stay in until 9 a.m. | which has passed
    Stay in until noon on Tuesday, May 27, 2025. | May 27, 2025", which has passed
    A curfew is in effect on 10/3/2026. | "10/3/2026", which is long past
    Smoke is over Pomeroy and Gallia County. | "Gallia County",
    Smoke is over Athens, Vinton and Meigs counties. | "Athens" and "Vinton",
    SMOKE IN GALLIA CO. STAY INSIDE | "GALLIA CO
    Shelter in place in Nelsonville. | "Nelsonville" (in Athens County)
    Gallipolis residents must stay inside. | "Gallipolis" (in Gallia County)
    The Meigs County Sheriff warns of fire in your area. | "your area" and names no place
    Salga de la zona ahora y llame al 911 si necesita ayuda. | in Spanish: "Salga de la zona ahora y…"`),
  )('%s', (message, quote) => {
    expect(warnings('oh-se', { message })).toMatchObject([
      { level: 'warning', message: expect.stringContaining(quote) },
    ]);
  });

  test.each([
    [{ message: 'Stay in until 11 AM.', durationMinutes: 360 }, 'but the alert runs until about 4:30 PM today'],
    [{ event: 'EVI', message: 'Pomeroy should be ready to leave.' }, '"ready to leave"'],
    [{ spanishMessage: 'Salga de la zona ahora. Do not call 911 for news.' }, 'partly in English: "Do not call'],
    [{ event: 'EVI', message: 'Leave Pomeroy now. This is voluntary.' }, '"voluntary"'],
    [{ event: 'EVI', message: 'Leaving is voluntary. A mandatory order may follow.' }, '"voluntary"'],
    [{ event: 'EVI', message: 'Shelter in place. Do not evacuate.' }, '"Do not evacuate"'],
    [{ spanishMessage: 'Active shooter downtown. Run, hide, fight.' }, 'seems to be in English'],
    [{ spanishMessage: 'Quédese adentro hasta las 6 PM.' }, '"hasta las 6 PM"'],
  ])('%j', (changes, quote) => {
    expect(warnings('oh-se', changes)).toMatchObject([{ message: expect.stringContaining(quote) }]);
  });

  test.each([
    [{ short: 'TEST TEST TEST' }, 'short phone text says "test test test"'],
    [{ short: 'Fire in Pomeroy', long: 'Fire at {street}, Pomeroy' }, 'long phone text still has "{street}"'],
    [{ short: 'Fire in Pomeroy until 9 PM' }, '"until 9 PM"'],
    [{ short: 'Fire in Gallipolis' }, '"Gallipolis"'],
    [{ short: 'Pomeroy fire', spanishShort: 'Pomeroy fire' }, 'short Spanish phone text seems to be in English'],
  ])('in phone text %j', (phone, quote) => {
    expect(warnings('oh-se', { channels: ['phones'], phone })).toContainEqual(
      expect.objectContaining({ field: 'phone', message: expect.stringContaining(quote) }),
    );
  });
});

test.each([
  [
    'oh-se',
    { message: 'Stay in until 3 p.m. Lock up.' },
    [{ durationMinutes: 270 }, { message: 'Stay in until 12 PM today. Lock up.' }],
  ],
  ['oh-se', { message: 'Fire in your area.' }, [{ message: 'Fire in Meigs County.' }]],
  [
    'oh-se',
    { event: 'EVI', message: 'A voluntary evacuation of Pomeroy.' },
    [{ event: expect.stringMatching(/LAE|CEM/) }],
  ],
  ['oh-se', { spanishMessage: draftFor('ga').message }, [{ spanishMessage: '' }]],
  ['ga', { message: 'A riot in downtown Macon.' }, [{ locations: ['013021'] }, { locations: ['013193', '013021'] }]],
])('in %s, each fix for %j ends its warning', (plan, changes, expected) => {
  const [{ fixes }] = warnings(plan, changes);
  expect(fixes.map((fix) => fix.changes)).toEqual(expected);
  for (const fix of fixes) expect(warnings(plan, { ...changes, ...fix.changes })).toEqual([]);
});

test.each([
  ['oh-se', 'Also Gallia County.', ['139053'], undefined],
  ['ga', 'Leave early. Jeff Davis County is next.', ['013051'], '"Jeff Davis County"'],
  ['ga', 'Jeff Davis County is next.', ['013000'], undefined],
  ['al', 'SAINT CLAIR COUNTY', ['001097'], '"SAINT CLAIR COUNTY"'],
])('in %s, "%s" to %j', (plan, message, locations, quote) => {
  expect(warnings(plan, { message, locations })).toMatchObject(
    quote ? [{ message: expect.stringContaining(quote) }] : [],
  );
});

test('gaps become fields, which block until they are filled', () => {
  const [{ fixes }] = warnings('oh-se', { message: 'Avoid {street}, ____ and (INSERT ROAD).' });
  expect(fixes[0].changes).toEqual({ message: 'Avoid [STREET], [BLANK 2] and [ROAD].' });
});

test('no click turns leaving the scene into leaving the county', () => {
  expect(warnings('oh-se', { message: 'Gas leak. Leave the immediate area.' })[0].fixes).toEqual([]);
});

test('no click turns a drill into a real alert', () => {
  expect(warnings('oh-se', { message: 'This is a drill.' })[0].fixes).toBeUndefined();
});
