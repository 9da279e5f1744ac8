import { useMemo, useState, type ReactNode } from 'react';
import { changeZones } from '@shared/api/map';
import type { Region } from '@shared/geography/outline';
import { MAX_ZONE_NAME_CHARACTERS, type Point } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { counted, listAll } from '@shared/text/words';
import type { ImportedZone, ZoneImport } from '@shared/zones/import-zones';
import type { Zone } from '@shared/zones/zone';
import { Button } from '@web/components/button';
import { SelectField, TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import styles from './map-settings.module.css';
import { ZoneBrowser } from './zone-browser';

const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent', maximumFractionDigits: 1 });

function unpacked({ drawn }: ImportedZone): Region {
  const ring = (numbers: Float64Array): Point[] =>
    Array.from({ length: numbers.length / 2 }, (_, at) => [numbers[2 * at] ?? 0, numbers[2 * at + 1] ?? 0]);
  return [drawn.map(ring)];
}

function describeChange({ zone, points, parts, added }: ImportedZone): string {
  const corners = counted(zone.polygons.flat().length, 'corner');
  const from = `${points.toLocaleString('en-US')} points${parts > 1 ? ` in ${parts} parts` : ''}`;
  return `${from} become ${corners}. All of the zone is inside, with ${PERCENT.format(added)} more ground.`;
}

function Listed({ title, lines }: { title: string; lines: string[] }): ReactNode {
  return (
    lines.length > 0 && (
      <Notice tone="warning" title={title}>
        <ul className={styles.lines} tabIndex={0} aria-label={title}>
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </Notice>
    )
  );
}

interface Props {
  geography: StateGeography;
  imported: ZoneImport;
  saved: readonly Zone[];
  onNameField: (field: string) => void;
  onClose: () => void;
}

/** What a file would become. It opens on the zone that changes most. */
export function ImportPreview({ geography, imported, saved, onNameField, onClose }: Props): ReactNode {
  const [picked, pick] = useState<string>();
  const [prefix, setPrefix] = useState('');
  const save = useAction(changeZones, onClose);
  const zones = useMemo(() => imported.zones.map(({ zone }) => zone), [imported]);
  const shown =
    imported.zones.find(({ zone }) => zone.name === picked) ??
    imported.zones.reduce((most, each) => (each.added > most.added ? each : most));
  const drawn = useMemo(() => unpacked(shown), [shown]);

  const nameOf = ({ name }: Zone): string => `${prefix.trim()} ${name}`.trim();
  const taken = new Set(saved.map(({ name }) => name));
  const replaced = zones.map(nameOf).filter((name) => taken.has(name));
  const caveats = zones.flatMap(({ name, caveat }) => (caveat ? `“${name}”: ${caveat}` : []));
  return (
    <>
      <Listed title="Left out:" lines={imported.leftOut} />
      <Listed title="Wider than drawn:" lines={caveats} />
      <Listed
        title="These replace saved zones. A template keeps the outline that it was saved with."
        lines={replaced.length > 0 ? [listAll(replaced)] : []}
      />
      <ZoneBrowser geography={geography} zones={zones} shown={shown.zone} onShow={pick} drawn={drawn}>
        <p role="status">
          {describeChange(shown)} {shown.zone.caveat}
        </p>
      </ZoneBrowser>
      <FailureNotice error={save.error} />
      <Row ends>
        {imported.nameFields.length > 1 && (
          <SelectField
            label="Take names from"
            value={imported.nameField}
            onChange={({ target }) => onNameField(target.value)}
          >
            {imported.nameFields.map((field) => (
              <option key={field}>{field}</option>
            ))}
          </SelectField>
        )}
        <TextField
          label="Put before each name"
          placeholder="e.g. Sector"
          maxLength={Math.max(0, MAX_ZONE_NAME_CHARACTERS - 1 - Math.max(...zones.map(({ name }) => name.length)))}
          value={prefix}
          onChange={({ target }) => setPrefix(target.value)}
        />
        <Button
          variant="primary"
          busy={save.isPending}
          onClick={() => save.mutate({ body: { save: zones.map((zone) => ({ ...zone, name: nameOf(zone) })) } })}
        >
          Save {counted(zones.length, 'zone')}
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
    </>
  );
}
