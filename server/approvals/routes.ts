import type { Api } from '@server/http/route';

export function approvalRoutes(_api: Api): void {}
