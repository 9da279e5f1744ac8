import type { Draft } from '@shared/alert/draft';
import { STAY_TUNED } from './ready-wording';

const warning = (what: string): string => `[SOURCE]: ${what} [PLACE]. [WHAT TO DO].`;

/** By event code. Ninety characters hold who, what, where and what to do, so the code's own words stand for the hazard. */
const SHORT_WORDING: Partial<Record<string, string>> = {
  ADR: warning('Update for'),
  AVA: warning('Avalanche risk near'),
  AVW: warning('Avalanche near'),
  BLU: '[SOURCE]: Dangerous suspect near [PLACE]. [WHAT TO DO].',
  CAE: 'AMBER Alert near [PLACE]. Look for [VEHICLE]. Call 911.',
  CDW: warning('Danger in'),
  CEM: warning('Emergency in'),
  DMO: warning('Test for'),
  EQW: warning('Earthquake in'),
  EVI: warning('Evacuate'),
  FRW: warning('Fire near'),
  HMW: warning('Chemicals near'),
  LAE: warning('Emergency in'),
  LEW: warning('Danger near'),
  MEP: warning('Person missing near'),
  NUW: warning('Nuclear alert in'),
  RHW: warning('Radiation near'),
  SPW: warning('Shelter in'),
  TOE: warning('911 is out in'),
  VOW: warning('Eruption near'),
};

/** The phone texts that go with a code's ready message. They have no blank that it lacks, so nothing is typed twice. */
export function phoneWordingFor(event: string, message: string): Draft['phone'] {
  const short = SHORT_WORDING[event];
  return short === undefined ? undefined : { short, long: message.replace(` ${STAY_TUNED}`, '') };
}
