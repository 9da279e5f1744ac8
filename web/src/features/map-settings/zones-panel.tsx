import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { changeZones } from '@shared/api/map';
import { describeMatch } from '@shared/geography/search-places';
import type { StateGeography } from '@shared/geography/state';
import { counted } from '@shared/text/words';
import type { ZoneImport } from '@shared/zones/import-zones';
import type { Zone } from '@shared/zones/zone';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { FileButton } from '@web/components/file-button';
import { Row } from '@web/components/layout';
import { Empty } from '@web/components/loaded';
import { outlinesQuery } from '@web/components/map/map-queries';
import { FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { queryClient, useAction } from '@web/state/api';
import { ImportPreview } from './import-preview';
import { readZoneFile } from './read-zone-file';
import { ZoneBrowser } from './zone-browser';

interface Props {
  geography: StateGeography;
  saved: readonly Zone[];
}

function DeleteDialog({ names, onClose }: { names: string[]; onClose: () => void }): ReactNode {
  const remove = useAction(changeZones, onClose);
  return (
    <Dialog title={`Delete ${names.length > 1 ? `all ${names.length} zones` : names.join()}?`} onClose={onClose}>
      <p>Drafts and templates keep the outlines that they have.</p>
      <FailureNotice error={remove.error} />
      <Row>
        <Button variant="primary" busy={remove.isPending} onClick={() => remove.mutate({ body: { remove: names } })}>
          Delete {counted(names.length, 'zone')}
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
    </Dialog>
  );
}

function SavedZones({ geography, saved }: Props): ReactNode {
  const [picked, pick] = useState<string>();
  const [doomed, setDoomed] = useState<string[]>();
  const shown = saved.find(({ name }) => name === picked) ?? saved[0];
  return (
    <>
      {shown ? (
        <ZoneBrowser geography={geography} zones={saved} shown={shown} onShow={pick}>
          <p role="status">
            {describeMatch(geography, { ...shown, kind: 'zone' })}. {shown.caveat}
          </p>
          <Row>
            <Button onClick={() => setDoomed([shown.name])}>Delete</Button>
            {saved.length > 1 && (
              <Button onClick={() => setDoomed(saved.map(({ name }) => name))}>Delete all {saved.length}</Button>
            )}
          </Row>
        </ZoneBrowser>
      ) : (
        <Empty>None yet. Ask your GIS office for GeoJSON, KML, KMZ or a zipped shapefile.</Empty>
      )}
      {doomed && <DeleteDialog names={doomed} onClose={() => setDoomed(undefined)} />}
    </>
  );
}

export function ZonesPanel({ geography, saved }: Props): ReactNode {
  const [preview, setPreview] = useState<{ file: File; imported: ZoneImport }>();
  const reading = useMutation({
    async mutationFn({ file, nameField }: { file: File; nameField?: string }) {
      const outlines = await queryClient.query(outlinesQuery(geography.fips));
      const imported = await readZoneFile(file, { state: { name: geography.name, outlines }, nameField });
      if (!imported.ok) throw new Error(`${file.name}: ${imported.reason}`);
      setPreview({ file, imported: imported.value });
    },
  });
  return (
    <Panel
      title="Zones"
      lead={
        preview
          ? `From ${preview.file.name}. Nothing is saved yet.`
          : 'Your agency’s evacuation zones or planning sectors, to choose in the composer and keep in templates.'
      }
      actions={
        <FileButton
          accept=".geojson,.json,.kml,.kmz,.zip,.shp"
          busy={reading.isPending}
          onFile={(file) => {
            setPreview(undefined);
            reading.mutate({ file });
          }}
        >
          {reading.isPending ? 'Reading the file…' : 'Import zones'}
        </FileButton>
      }
    >
      <FailureNotice error={reading.error} />
      {preview ? (
        <ImportPreview
          {...{ geography, saved }}
          imported={preview.imported}
          onNameField={(nameField) => reading.mutate({ file: preview.file, nameField })}
          onClose={() => setPreview(undefined)}
        />
      ) : (
        <SavedZones {...{ geography, saved }} />
      )}
    </Panel>
  );
}
