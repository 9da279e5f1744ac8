import type { Api } from '@server/http/route';

export function requestRoutes(_api: Api): void {}
