/** The event codes of 47 CFR 11.31(e), by who ordinarily originates them. NIC and EAT are retired but still heard. */
const NAMES_BY_KIND = {
  national: {
    EAN: 'National Emergency Message',
    EAT: 'Emergency Action Termination',
    NIC: 'National Information Center',
    NPT: 'Nationwide Test of the Emergency Alert System',
  },
  test: {
    RMT: 'Required Monthly Test',
    RWT: 'Required Weekly Test',
  },
  civil: {
    ADR: 'Administrative Message',
    AVA: 'Avalanche Watch',
    AVW: 'Avalanche Warning',
    BLU: 'Blue Alert',
    CAE: 'Child Abduction Emergency',
    CDW: 'Civil Danger Warning',
    CEM: 'Civil Emergency Message',
    DMO: 'Practice/Demo Warning',
    EQW: 'Earthquake Warning',
    EVI: 'Evacuation Immediate',
    FRW: 'Fire Warning',
    HMW: 'Hazardous Materials Warning',
    LAE: 'Local Area Emergency',
    LEW: 'Law Enforcement Warning',
    MEP: 'Missing and Endangered Persons',
    NMN: 'Network Message Notification',
    NUW: 'Nuclear Power Plant Warning',
    RHW: 'Radiological Hazard Warning',
    SPW: 'Shelter in Place Warning',
    TOE: '911 Telephone Outage Emergency',
    VOW: 'Volcano Warning',
  },
  weather: {
    BZW: 'Blizzard Warning',
    CFA: 'Coastal Flood Watch',
    CFW: 'Coastal Flood Warning',
    DSW: 'Dust Storm Warning',
    EWW: 'Extreme Wind Warning',
    FFA: 'Flash Flood Watch',
    FFS: 'Flash Flood Statement',
    FFW: 'Flash Flood Warning',
    FLA: 'Flood Watch',
    FLS: 'Flood Statement',
    FLW: 'Flood Warning',
    HLS: 'Hurricane Statement',
    HUA: 'Hurricane Watch',
    HUW: 'Hurricane Warning',
    HWA: 'High Wind Watch',
    HWW: 'High Wind Warning',
    SMW: 'Special Marine Warning',
    SPS: 'Special Weather Statement',
    SQW: 'Snow Squall Warning',
    SSA: 'Storm Surge Watch',
    SSW: 'Storm Surge Warning',
    SVA: 'Severe Thunderstorm Watch',
    SVR: 'Severe Thunderstorm Warning',
    SVS: 'Severe Weather Statement',
    TOA: 'Tornado Watch',
    TOR: 'Tornado Warning',
    TRA: 'Tropical Storm Watch',
    TRW: 'Tropical Storm Warning',
    TSA: 'Tsunami Watch',
    TSW: 'Tsunami Warning',
    WSA: 'Winter Storm Watch',
    WSW: 'Winter Storm Warning',
  },
} as const;

/** The Weather Service sends these too, though the FCC's table lacks them. */
export const WEATHER_SERVICE_ONLY: readonly string[] = ['SQW'];

export type EventKind = keyof typeof NAMES_BY_KIND;

export interface EventCode {
  code: string;
  name: string;
  kind: EventKind;
}

export const EVENT_CODES: readonly EventCode[] = (Object.keys(NAMES_BY_KIND) as EventKind[]).flatMap((kind) =>
  Object.entries(NAMES_BY_KIND[kind]).map(([code, name]) => ({ code, name, kind })),
);

const BY_CODE = new Map(EVENT_CODES.map((event) => [event.code, event]));

export function findEvent(code: string): EventCode | undefined {
  return BY_CODE.get(code);
}

/** The plain name, or the code itself where it has none. */
export function eventName(code: string): string {
  return findEvent(code)?.name ?? code;
}

/** True for the codes that report no emergency: the required tests and the demonstration. */
export function isTestEvent(code: string): boolean {
  return code === 'DMO' || findEvent(code)?.kind === 'test';
}
