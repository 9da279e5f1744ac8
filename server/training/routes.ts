import type { Api } from '@server/http/route';

export function trainingRoutes(_api: Api): void {}
