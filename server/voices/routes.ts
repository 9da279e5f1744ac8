import type { Api } from '@server/http/route';

export function voiceRoutes(_api: Api): void {}
