import type { Plan } from '@shared/plans/plan';
import type { Answers } from '@shared/text/blanks';

export interface ReadyWording {
  message: string;
  /** Shown in the empty fields. An example is never sent: what people should do is the sender's to decide. */
  examples: Answers;
}

/** `opening` names the source and the place. The hazard, what to do and the time follow in that order. */
function warning(opening: string, hazard: string, action: string, ending = ''): ReadyWording {
  return {
    message: `${opening} [HAZARD AND IMPACT]. [WHAT TO DO]. ${ending} This applies until [TIME].`.replace('  ', ' '),
    examples: {
      '[HAZARD AND IMPACT]': hazard,
      '[WHAT TO DO]': action,
      '[PLACE]': 'the north side of town',
      '[TIME]': '6 PM today',
    },
  };
}

const SEARCH_EXAMPLES = {
  '[PLACE]': 'the Mill Street park',
  '[TIME]': '3 PM today',
  '[CHILD]': 'name, age, looks, clothes',
  '[PERSON]': 'name, age, looks, clothes',
  '[SUSPECT]': 'name, age, looks',
  '[VEHICLE]': 'color, make, plate',
  '[CONTACT NUMBER]': '404-555-0100',
};

export const STAY_TUNED = 'Keep listening to this station.';

/** By event code, for every code that is neither weather nor a required test. */
export const READY_WORDING: Partial<Record<string, ReadyWording>> = {
  ADR: warning('[SOURCE] has an update for [PLACE].', 'The leak has been stopped', 'Keep off Mill Street'),
  AVA: warning(
    '[SOURCE] advises that avalanches are possible near [PLACE].',
    'New snow may slide and bury roads',
    'Be ready to leave',
    'Keep off steep slopes.',
  ),
  AVW: warning(
    '[SOURCE] warns of avalanches near [PLACE].',
    'Slides can bury homes and roads',
    'Leave the slide path now',
    'Stay off steep slopes and the ground below them.',
  ),
  BLU: {
    message:
      '[SOURCE] is searching for a suspect who is a danger to police and the public. [HAZARD AND IMPACT]. The suspect is [SUSPECT], last seen near [PLACE] at [TIME]. The vehicle is [VEHICLE]. Do not approach. [WHAT TO DO].',
    examples: { ...SEARCH_EXAMPLES, '[HAZARD AND IMPACT]': 'An officer has been shot', '[WHAT TO DO]': 'Call 911' },
  },
  CAE: {
    message:
      '[SOURCE] is searching for an abducted child who is in danger. The child is [CHILD], last seen near [PLACE] at [TIME]. The suspect is [SUSPECT]. The vehicle is [VEHICLE]. If you see them, do not approach. Call 911 or [CONTACT NUMBER] now.',
    examples: SEARCH_EXAMPLES,
  },
  CDW: warning(
    '[SOURCE] warns of a grave danger to people in [PLACE].',
    'An explosion has been threatened',
    'Get inside, away from windows',
    STAY_TUNED,
  ),
  CEM: warning(
    '[SOURCE] reports an emergency in [PLACE].',
    'A gas leak could explode',
    'Leave the area on foot now',
    'Call 911 only if you need help.',
  ),
  DMO: warning(
    '[SOURCE] is demonstrating the Emergency Alert System for [PLACE].',
    'There is no danger',
    'No action is needed',
  ),
  EQW: warning(
    '[SOURCE] warns of an earthquake affecting [PLACE].',
    'Damaged buildings may collapse',
    'Drop, take cover and hold on',
    'Expect aftershocks.',
  ),
  EVI: warning(
    '[SOURCE] orders everyone in [PLACE] to leave now.',
    'A burning tank could explode',
    'Go north to the high school',
    'Take your medicines and pets, and help neighbors if you can.',
  ),
  FRW: warning(
    '[SOURCE] warns of a spreading fire near [PLACE].',
    'Flames may reach homes in an hour',
    'Leave now by the east road',
    'Do not drive into smoke.',
  ),
  HMW: warning(
    '[SOURCE] warns that a dangerous substance has been released near [PLACE].',
    'Chlorine gas can burn the lungs',
    'Go indoors and shut all windows',
    'Keep away from any spill or cloud.',
  ),
  LAE: warning('[SOURCE] reports a local emergency in [PLACE].', 'Tap water is unsafe to drink', 'Boil it first'),
  LEW: warning(
    '[SOURCE] warns of a threat to people near [PLACE].',
    'An armed man is at large',
    'Stay inside and lock your doors',
    'Call 911 to report what you see.',
  ),
  MEP: {
    message:
      '[SOURCE] is searching for a missing person who is in danger. [HAZARD AND IMPACT]. The person is [PERSON], last seen near [PLACE] at [TIME]. [WHAT TO DO].',
    examples: {
      ...SEARCH_EXAMPLES,
      '[HAZARD AND IMPACT]': 'He needs his medicine',
      '[WHAT TO DO]': 'Call 911 if you see him',
    },
  },
  NMN: warning(
    '[SOURCE] has a message for stations serving [PLACE].',
    'The state relay has failed',
    'Listen to your second source',
  ),
  NUW: warning(
    '[SOURCE] warns of an emergency at the nuclear power plant, affecting [PLACE].',
    'Radiation may be released',
    'Go indoors and shut all windows',
    STAY_TUNED,
  ),
  RHW: warning(
    '[SOURCE] warns of radioactive material near [PLACE].',
    'Its dust is harmful to breathe',
    'Get inside and stay inside',
    'Do not touch any debris.',
  ),
  SPW: warning(
    '[SOURCE] tells everyone in [PLACE] to get indoors now and stay there.',
    'Toxic smoke is drifting east',
    'Shut windows and turn off fans',
    STAY_TUNED,
  ),
  TOE: warning(
    '[SOURCE] reports that 911 is not working in [PLACE].',
    'Calls for help will not connect',
    'For help, call 404-555-0100',
    'Do not call 911 to see whether it works.',
  ),
  VOW: warning(
    '[SOURCE] warns of a volcanic eruption affecting [PLACE].',
    'Falling ash can harm the lungs',
    'Stay indoors and do not drive',
    STAY_TUNED,
  ),
};

/** A code's wording, opened by the name that the public knows it by in this state, where the plan has one. */
export function readyWording(plan: Plan, code: string): ReadyWording | undefined {
  const [wording, name] = [READY_WORDING[code], plan.events[code]?.called?.name];
  if (!wording || !name) return wording;
  return { ...wording, message: `This is ${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}. ${wording.message}` };
}
