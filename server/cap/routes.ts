import type { Api } from '@server/http/route';

export function capRoutes(_api: Api): void {}
