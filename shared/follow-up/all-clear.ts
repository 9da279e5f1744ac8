interface AllClear {
  /** The hazard, and that it is over. */
  over: string;
  /** What people may now do. */
  mayNow: string;
}

const NORMAL = 'You may return to your normal activities.';
const GO_OUTSIDE = 'You may go outside, and return to your normal activities.';
const searchFor = (whom: string): AllClear => ({
  over: `The search for ${whom} is over.`,
  mayNow: 'You no longer need to keep watch, or to call with tips.',
});
const danger = (from: string, mayNow = NORMAL): AllClear => ({ over: `The danger from ${from} is over.`, mayNow });

const WORDS: Partial<Record<string, AllClear>> = {
  AVW: danger('avalanches'),
  BLU: searchFor('the suspect'),
  CAE: searchFor('the child'),
  CDW: { over: 'The danger to the public is over.', mayNow: NORMAL },
  EQW: { over: 'The earthquake is over, though aftershocks may follow.', mayNow: 'You may move about, with care.' },
  EVI: { over: 'The evacuation order is lifted.', mayNow: 'You may return.' },
  FRW: danger('the fire'),
  HMW: danger('the hazardous material', GO_OUTSIDE),
  LEW: { over: 'The police emergency is over.', mayNow: NORMAL },
  MEP: searchFor('the missing person'),
  NUW: danger('the nuclear power plant'),
  RHW: danger('radiation'),
  SPW: { over: 'The order to shelter in place is lifted.', mayNow: GO_OUTSIDE },
  TOE: { over: 'The 911 outage is over.', mayNow: 'You may call 911 as usual.' },
  TSW: danger('the tsunami'),
  VOW: danger('the volcano'),
};

/** The code is all that the server knows of the hazard. */
export function allClearFor(event: string): AllClear {
  return WORDS[event] ?? { over: 'The emergency is over.', mayNow: NORMAL };
}
