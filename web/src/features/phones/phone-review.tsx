import type { ReactNode } from 'react';
import { handlingOf } from '@shared/alert/phone';
import { AudienceMap } from '@web/components/map/audience-map';
import { PhonePreview } from '@web/components/phone-preview';
import { useDraft } from '@web/state/draft';
import { useReadBack } from './use-read-back';

export function WhatPhonesShow(): ReactNode {
  const { draft } = useDraft();
  const { read } = useReadBack();
  if (!read) return null;
  return (
    <>
      <small>On phones, in the class {handlingOf(draft)}:</small>
      <PhonePreview draft={{ event: draft.event, phone: read.phone }} />
    </>
  );
}

/** Its counties and shapes come from the message, and not the draft. It fills the height that its parent gives it. */
export function PhoneMap(): ReactNode {
  const { plan, draft } = useDraft();
  const { read } = useReadBack();
  if (!read) return null;
  return (
    <AudienceMap
      geography={plan.geography}
      label="The area alerted, read back from the message for phones"
      draft={{ ...read, channels: draft.channels }}
    />
  );
}
