import { Failure } from '@server/failure';
import type { Exit } from './exit';

export function capCommand(): Promise<Exit> {
  throw new Failure('Not built yet.');
}
