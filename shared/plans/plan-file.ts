import { z } from 'zod';
import { findState } from '@shared/geography/states';
import { fail, succeed, type Result } from '@shared/result';
import { describeFaults, parseWith, readJson } from '@shared/text/read-json';
import { MAX_PLAN_FILE_BYTES, planFileSchema, type Plan, type PlanFile } from './plan';
import { planFaults } from './plan-faults';

/** Names a plan's content, so that the same rules have the same version wherever they run. FNV-1a, 64 bits. */
function fingerprint(file: PlanFile): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(file))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0').slice(0, 12);
}

/** The one way to a `Plan`. It takes all of a file or none, and lists every fault by its path. */
export function parsePlan(value: unknown): Result<Plan> {
  const parsed = parseWith(planFileSchema, value, { quoted: true });
  if (!parsed.ok) return parsed;
  const { $schema, ...file } = parsed.value;
  const geography = findState(file.state);
  if (!geography) return fail(`state: "${file.state}" is not the FIPS code of a US state or territory.`);
  const faults = [...planFaults(file, geography)];
  return faults.length > 0 ? fail(describeFaults(faults)) : succeed({ ...file, version: fingerprint(file), geography });
}

export function readPlanFile(bytes: Uint8Array): Result<Plan> {
  const value = readJson(bytes, z.unknown(), MAX_PLAN_FILE_BYTES);
  return value.ok ? parsePlan(value.value) : value;
}
