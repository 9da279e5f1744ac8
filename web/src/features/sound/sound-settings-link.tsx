import type { ReactNode } from 'react';
import { ButtonLink } from '@web/components/button';

export const SOUND_SETTINGS_PATH = '/settings/sound';

export function SoundSettingsLink(): ReactNode {
  return <ButtonLink to={SOUND_SETTINGS_PATH}>Sound settings</ButtonLink>;
}
