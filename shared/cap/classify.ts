import { eventName, findEvent } from '@shared/same/event-codes';

const CATEGORIES: Record<string, string[]> = {
  CBRNE: ['HMW', 'NUW', 'RHW'],
  Fire: ['FRW'],
  Geo: ['AVA', 'AVW', 'EQW', 'TSA', 'TSW', 'VOW'],
  Infra: ['TOE'],
  Rescue: ['CAE', 'MEP'],
  Security: ['BLU', 'LEW'],
};

/** The guide's values for tests (3.9), which suit an administrative message as well. */
const NO_EMERGENCY = ['ADR', 'DMO', 'NMN', 'NPT', 'RMT', 'RWT'];

type Classification = Record<'category' | 'urgency' | 'severity' | 'certainty', string>;

/** CAP demands these four. Stations do not use them, so they follow from the event and nobody is asked. */
export function classify(event: string, allClear: boolean): Classification {
  if (NO_EMERGENCY.includes(event))
    return { category: 'Other', urgency: 'Unknown', severity: 'Minor', certainty: 'Unknown' };
  const category =
    Object.keys(CATEGORIES).find((name) => CATEGORIES[name]?.includes(event)) ??
    (findEvent(event)?.kind === 'weather' ? 'Met' : 'Safety');
  if (allClear) return { category, urgency: 'Past', severity: 'Minor', certainty: 'Observed' };
  if (eventName(event).endsWith('Watch'))
    return { category, urgency: 'Future', severity: 'Severe', certainty: 'Possible' };
  if (eventName(event).endsWith('Statement'))
    return { category, urgency: 'Expected', severity: 'Moderate', certainty: 'Likely' };
  return { category, urgency: 'Immediate', severity: 'Severe', certainty: 'Likely' };
}

/** IPAWS passes nothing milder to phones (47 CFR 10.400), an all clear or a test included. */
export function forPhones({ category, urgency, certainty }: Classification): Classification {
  return {
    category,
    urgency: urgency === 'Immediate' ? urgency : 'Expected',
    severity: 'Severe',
    certainty: certainty === 'Observed' ? certainty : 'Likely',
  };
}
