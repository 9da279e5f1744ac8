import type { Authority } from '@shared/plans/authority';
import type { Edit } from '@shared/plans/edit';
import type { Plan, Station } from '@shared/plans/plan';

/** Stands for a new rule's section. The server puts the amendment's reference in its place. */
export const NEW = { section: 'This amendment' };

export function authorityEdit(was?: Authority): Edit {
  return { kind: 'authority', was, to: was ?? { ...NEW, id: '', name: '', originator: 'CIV', grants: [] } };
}

export function areaEdit(was?: Plan['areas'][number]): Edit {
  return { kind: 'area', was, to: was ?? { ...NEW, name: '', counties: [] } };
}

export function stationEdit(was?: Station): Edit {
  return { kind: 'station', was, to: was ?? { ...NEW, name: '', role: 'LP-1' } };
}

export function eventEdit(plan: Plan, code: string): Edit {
  return { kind: 'event', to: { ...plan.events[code], code } };
}

export function detailsEdit({ name, citeAs, edition, noStatePlan, laterPlan, delivery }: Plan): Edit {
  return { kind: 'details', to: { name, citeAs, edition, noStatePlan, laterPlan, delivery } };
}
