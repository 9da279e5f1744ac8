import { z } from 'zod';
import { isValidPeriod } from './period';

/** 47 CFR 11.31(c). */
export const MAX_LOCATIONS = 31;
const STATION_ID_LENGTH = 8;

export const ORIGINATORS = {
  CIV: 'Civil authority',
  EAS: 'Broadcast station or cable system',
  PEP: 'United States Government',
  WXR: 'National Weather Service',
} as const;

export type Originator = keyof typeof ORIGINATORS;

const DAY_MS = 86_400_000;
const SHAPE = /^ZCZC-(.{3})-(.{3})-((?:.{6}-){0,30}.{6})\+(\d{4})-(\d{7})-(.{8})-$/;

/** A header's fields as they were written, valid or not. */
export interface HeaderParts {
  originator: string;
  event: string;
  locations: string[];
  /** HHMM. */
  period: string;
  /** JJJHHMM: the UTC day of the year and time. */
  issued: string;
  stationId: string;
}

export function splitHeader(text: string): HeaderParts | undefined {
  const match = SHAPE.exec(text);
  if (!match) return undefined;
  const [, originator = '', event = '', locations = '', period = '', issued = '', stationId = ''] = match;
  return { originator, event, locations: locations.split('-'), period, issued, stationId };
}

export function joinHeader({ originator, event, locations, period, issued, stationId }: HeaderParts): string {
  return `ZCZC-${originator}-${event}-${locations.join('-')}+${period}-${issued}-${stationId}-`;
}

export function periodMinutes(period: string): number {
  return Number(period.slice(0, 2)) * 60 + Number(period.slice(2));
}

/** Printable ASCII less `+`, which is reserved. A `-` is accepted, and sent as `/`. */
export function isValidStationId(stationId: string): boolean {
  return /^[ -*,-~]{1,8}$/.test(stationId) && stationId.trim() !== '';
}

function isSendable(text: string): boolean {
  const parts = splitHeader(text);
  return (
    parts !== undefined &&
    parts.originator in ORIGINATORS &&
    /^[A-Z]{3}$/.test(parts.event) &&
    parts.locations.every((location) => /^\d{6}$/.test(location)) &&
    /^\d\d[0-4]\d$/.test(parts.period) &&
    isValidPeriod(periodMinutes(parts.period)) &&
    /^(?!000)([0-2]\d\d|3[0-5]\d|36[0-6])([01]\d|2[0-3])[0-5]\d$/.test(parts.issued) &&
    isValidStationId(parts.stationId) &&
    !parts.stationId.includes('-')
  );
}

/** Validation is the only way to a `Header`, and the modulator takes nothing else. */
export const headerSchema = z.string().refine(isSendable, 'Not a valid SAME header').brand<'Header', 'inout'>();
export type Header = z.infer<typeof headerSchema>;

export interface HeaderFields {
  originator: string;
  event: string;
  locations: readonly string[];
  durationMinutes: number;
  issuedAt: Date;
  stationId: string;
}

function digits(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** Writes the fields as a header would, without judging them: the composer shows unfinished ones. */
export function formatHeaderParts(fields: HeaderFields): HeaderParts {
  const { issuedAt, durationMinutes } = fields;
  const day = (issuedAt.getTime() - new Date(issuedAt).setUTCMonth(0, 1)) / DAY_MS + 1;
  return {
    originator: fields.originator,
    event: fields.event,
    locations: [...fields.locations],
    period: digits(Math.floor(durationMinutes / 60), 2) + digits(durationMinutes % 60, 2),
    issued: digits(day, 3) + digits(issuedAt.getUTCHours(), 2) + digits(issuedAt.getUTCMinutes(), 2),
    stationId: fields.stationId.replaceAll('-', '/').padEnd(STATION_ID_LENGTH),
  };
}

/** One header for every 31 locations, in their order. Throws on an invalid field, which `check` reports first. */
export function buildHeaders(fields: HeaderFields): Header[] {
  return Array.from({ length: Math.ceil(fields.locations.length / MAX_LOCATIONS) }, (_, index) => {
    const locations = fields.locations.slice(index * MAX_LOCATIONS, (index + 1) * MAX_LOCATIONS);
    return headerSchema.parse(joinHeader(formatHeaderParts({ ...fields, locations })));
  });
}

/** The header less its station id: what a decoder compares to drop a duplicate, and what a relay leaves alone. */
export function withoutStationId(header: string): string {
  return header.slice(0, -(STATION_ID_LENGTH + 1));
}
