import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { usePhone } from '@web/components/use-phone';
import { PhoneStepBar } from './phone/lazy';

/** On a phone, the pages beneath this route are steps of one task. */
export function InSteps(): ReactNode {
  return (
    <>
      <Outlet />
      {usePhone() && <PhoneStepBar />}
    </>
  );
}
