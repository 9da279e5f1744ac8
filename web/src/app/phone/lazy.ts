import { lazy } from 'react';

const parts = (): Promise<typeof import('./parts')> => import('./parts');

export const PhoneMenu = lazy(async () => ({ default: (await parts()).Menu }));
export const PhoneComposer = lazy(async () => ({ default: (await parts()).Composer }));
export const PhoneStepBar = lazy(async () => ({ default: (await parts()).StepBar }));
