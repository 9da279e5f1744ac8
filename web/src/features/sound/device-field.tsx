import type { ReactNode } from 'react';
import { SelectField } from '@web/components/field';
import type { Device } from '@web/same-worklet/device';
import { isConnected } from '@web/state/sound/routes';

interface Props {
  label: string;
  hint: string;
  error?: string | undefined;
  /** What it means to choose no device. */
  none: string;
  devices: readonly Device[];
  /** One that has another job. */
  taken?: { device: Device | undefined; as: string };
  chosen: Device | undefined;
  onChoose: (device: Device | undefined) => void;
}

/** A device that has gone stays chosen, and says so. Another is never picked for it. */
export function DeviceField({ none, devices, taken, chosen, onChoose, ...field }: Props): ReactNode {
  return (
    <SelectField
      {...field}
      value={chosen?.id ?? ''}
      onChange={({ target }) => onChoose(devices.find(({ id }) => id === target.value))}
    >
      <option value="">{none}</option>
      {chosen && !isConnected(chosen, devices) && <option value={chosen.id}>{chosen.name} (not connected)</option>}
      {devices.map(({ id, name }) => (
        <option key={id} value={id} disabled={id === taken?.device?.id}>
          {id === taken?.device?.id ? `${name} (${taken.as})` : name}
        </option>
      ))}
    </SelectField>
  );
}
