import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { setBasemap, uploadBasemap } from '@shared/api/map';
import { problemSchema } from '@shared/api/operation';
import { requestFor } from '@shared/api/request-for';
import {
  BASEMAP_FILE_TYPE,
  MAX_BASEMAP_BYTES,
  NATIONAL_MAP,
  tileServerSchema,
  type Basemap,
} from '@shared/geography/basemap';
import { describeBytes } from '@shared/text/decode-text';
import { Button } from '@web/components/button';
import { Choice, ChoiceGroup, TextField } from '@web/components/field';
import { FileButton } from '@web/components/file-button';
import { bind, Form } from '@web/components/form';
import { Facts, Row } from '@web/components/layout';
import { Badge, FailureNotice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { refresh, useAction } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { whenAirIsFree } from '@web/state/sound/air-lock';

const SOURCES = {
  usgs: 'The USGS National Map, over the internet',
  tiles: 'Another tile server',
  file: 'A PMTiles file, which works with no internet',
};

type Source = keyof typeof SOURCES;

function sourceOf(basemap: Basemap | undefined): Source {
  if (basemap?.kind === 'file') return 'file';
  return basemap && basemap.address !== NATIONAL_MAP.address ? 'tiles' : 'usgs';
}

/** A page's security policy is fixed when it loads, so it must load again to reach a new server. */
function TileServer({ start, fixed }: { start: { address: string; credit: string }; fixed: boolean }): ReactNode {
  const form = useForm({
    resolver: zodResolver(tileServerSchema),
    defaultValues: { ...start, kind: 'tiles' as const },
  });
  const action = useAction(setBasemap);
  useEffect(() => {
    const left = new AbortController();
    if (action.isSuccess) whenAirIsFree(() => location.reload(), left.signal);
    return () => left.abort();
  }, [action.isSuccess]);
  return (
    <Form form={form} action={action} submit="Use this basemap" onSubmit={(body) => action.mutate({ body })}>
      {!fixed && (
        <>
          <TextField
            label="Tile address"
            placeholder="https://maps.example.gov/tiles/{z}/{x}/{y}.png"
            {...bind(form, 'address')}
          />
          <TextField label="Credit" {...bind(form, 'credit')} />
        </>
      )}
      <small>Each browser fetches pictures from that server, which can therefore tell where people are looking.</small>
    </Form>
  );
}

/** Not by `call`, which would hold the whole file in memory and give up after a minute. */
async function upload(file: File, credit: string): Promise<void> {
  if (file.size > MAX_BASEMAP_BYTES) {
    throw new Error(`The file is over ${describeBytes(MAX_BASEMAP_BYTES)}. Copy it to the data folder instead.`);
  }
  const { method, url } = requestFor(uploadBasemap, { query: { credit } });
  const answer = await fetch(url, { method, headers: { 'content-type': BASEMAP_FILE_TYPE }, body: file }).catch(() => {
    throw new Error('The file did not reach the server. Try again, or copy it to the data folder.');
  });
  if (!answer.ok) {
    const problem = problemSchema.safeParse(await answer.json().catch(() => undefined)).data;
    throw new Error(problem?.message ?? `The server answered ${answer.status} ${answer.statusText}.`);
  }
  await refresh('settings');
}

function TileFile(): ReactNode {
  const [credit, setCredit] = useState('');
  const sending = useMutation({ mutationFn: (file: File) => upload(file, credit) });
  const existing = useAction(setBasemap);
  return (
    <>
      <TextField
        label="Credit"
        hint="Leave it empty to show the file’s own."
        value={credit}
        onChange={({ target }) => setCredit(target.value)}
      />
      <FailureNotice error={(sending.submittedAt > existing.submittedAt ? sending : existing).error} />
      <Row>
        <FileButton
          variant="primary"
          accept=".pmtiles"
          busy={sending.isPending}
          onFile={(file) => sending.mutate(file)}
        >
          {sending.isPending ? 'Sending the file…' : 'Choose a PMTiles file'}
        </FileButton>
        <Button busy={existing.isPending} onClick={() => existing.mutate({ body: { kind: 'file', credit } })}>
          Use basemap.pmtiles in the data folder
        </Button>
      </Row>
    </>
  );
}

function Sources({ basemap }: { basemap: Basemap | undefined }): ReactNode {
  const [source, setSource] = useState(sourceOf(basemap));
  const own = basemap?.kind === 'tiles' && sourceOf(basemap) === 'tiles' ? basemap : { address: '', credit: '' };
  return (
    <>
      <ChoiceGroup label="Take it from">
        {(Object.keys(SOURCES) as Source[]).map((each) => (
          <Choice
            key={each}
            type="radio"
            name="source"
            label={SOURCES[each]}
            checked={each === source}
            onChange={() => setSource(each)}
          />
        ))}
      </ChoiceGroup>
      {source === 'file' ? (
        <TileFile />
      ) : (
        <TileServer key={source} start={source === 'usgs' ? NATIONAL_MAP : own} fixed={source === 'usgs'} />
      )}
    </>
  );
}

export function BasemapPanel({ basemap }: { basemap: Basemap | undefined }): ReactNode {
  const mayChange = useHolds(['host-administrator']);
  const turnOff = useAction(setBasemap);
  return (
    <Panel
      title="Basemap"
      lead="Roads and rivers under every map in this studio. Nothing waits for it, and the map works without it."
      actions={
        <>
          {basemap ? <Badge tone="good">On</Badge> : <Badge>Off</Badge>}
          {basemap && mayChange && (
            <Button busy={turnOff.isPending} onClick={() => turnOff.mutate({ body: { kind: 'off' } })}>
              Turn the basemap off
            </Button>
          )}
        </>
      }
    >
      <FailureNotice error={turnOff.error} />
      {basemap && (
        <Facts
          facts={{
            From: basemap.kind === 'file' ? `A file of ${describeBytes(basemap.bytes)}` : new URL(basemap.address).host,
            'Credited to': basemap.credit,
          }}
        />
      )}
      {mayChange ? (
        <Sources basemap={basemap} />
      ) : (
        <small>An administrator of the agency that set up this studio chooses the basemap.</small>
      )}
    </Panel>
  );
}
