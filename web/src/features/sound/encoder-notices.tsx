import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { unopenedReason } from '@web/same-worklet/device';
import { useSession } from '@web/state/session';
import { useDevices } from '@web/state/sound/devices';
import { useEncoderUnopened } from '@web/state/sound/encoder-trial';
import { ENCODER_IS_DEFAULT, isEncoderDefault } from '@web/state/sound/routes';
import { trustEncoder, useSoundSettings } from '@web/state/sound/settings';

/** What is wrong with an encoder's device that is connected. */
export function EncoderNotices(): ReactNode {
  const settings = useSoundSettings();
  const isDefault = isEncoderDefault(settings, useDevices());
  const unopened = useEncoderUnopened(useSession().mode !== 'practice');
  return (
    <>
      {isDefault && <Notice tone="warning">{ENCODER_IS_DEFAULT}</Notice>}
      {unopened && settings.encoder && (
        // With no return input, only a person can show the sign wrong. Until then, an owed EOM could never count as sent.
        <Notice tone="failed" actions={<Button onClick={trustEncoder}>The encoder gets the tone</Button>}>
          {unopenedReason(settings.encoder)} If a calibration tone moves the encoder’s meter all the same, say so here.
        </Notice>
      )}
    </>
  );
}
