import { getReadiness } from '@shared/api/readiness';

/** One line of the readiness page, as this desk is given it. */
export async function lineAt(desk, id) {
  return (await desk.call(getReadiness)).lines.find((line) => line.id === id);
}
