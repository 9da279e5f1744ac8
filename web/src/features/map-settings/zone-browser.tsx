import { useMemo, type ReactNode } from 'react';
import type { Region } from '@shared/geography/outline';
import type { Shape } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import type { Zone } from '@shared/zones/zone';
import { SelectField } from '@web/components/field';
import { CountyNames } from '@web/components/map/county-names';
import { Land, Shapes, Toned } from '@web/components/map/layers';
import { StateMap } from '@web/components/map/state-map';
import { useView } from '@web/components/map/view';
import { ZoneOutlines, zoneRegion } from '@web/components/map/zone-outlines';
import styles from './map-settings.module.css';

const plain = (): 'plain' => 'plain';

function AsDrawn({ region }: { region: Region }): ReactNode {
  const { path } = useView();
  return (
    <Toned tone="good">
      <path d={path(region)} />
    </Toned>
  );
}

interface Props {
  geography: StateGeography;
  zones: readonly Zone[];
  shown: Zone;
  onShow: (name: string) => void;
  /** The zone that is shown, as its file has it. */
  drawn?: Region;
  /** About the zone that is shown. */
  children: ReactNode;
}

/** A list of zones, beside a map of the one that is picked among the rest. */
export function ZoneBrowser({ geography, zones, shown, onShow, drawn, children }: Props): ReactNode {
  const shapes = useMemo(() => shown.polygons.map((corners): Shape => ({ kind: 'polygon', corners })), [shown]);
  return (
    <div className={styles.browser}>
      <div className={styles.side}>
        <SelectField label="Zone" size={8} value={shown.name} onChange={({ target }) => onShow(target.value)}>
          {zones.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        {children}
      </div>
      <StateMap
        stateFips={geography.fips}
        label={`Map of ${shown.name}`}
        focus={{ counties: [] }}
        goTo={zoneRegion(shown)}
        caption={drawn && 'Hatched: the file’s outline. Solid line: what an alert will carry'}
      >
        <Land />
        {drawn && <AsDrawn region={drawn} />}
        <Shapes shapes={shapes} />
        <ZoneOutlines zones={zones} />
        <CountyNames geography={geography} emphasisOf={plain} />
      </StateMap>
    </div>
  );
}
