import type { Api } from '@server/http/route';

export function templateRoutes(_api: Api): void {}
