import { useState, type ReactNode } from 'react';
import { channelsOf, describeChannels } from '@shared/alert/channel';
import { importCapFile } from '@shared/api/cap';
import type { OutputOf } from '@shared/api/request-for';
import { describeSignature } from '@shared/cap/describe-signature';
import type { Signature } from '@shared/cap/imported';
import { MAX_CAP_FILE_BYTES } from '@shared/cap/profile';
import { describeLocations } from '@shared/geography/location';
import { strayLocations } from '@shared/geography/selection';
import { fail, succeed, type Result } from '@shared/result';
import { eventName } from '@shared/same/event-codes';
import { describePeriod } from '@shared/same/period';
import { capitalized, counted } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { readFile } from '@web/components/files';
import { Facts, Row } from '@web/components/layout';
import { FailureNotice, Notice, type Tone } from '@web/components/notice';
import { Table } from '@web/components/table';
import { call } from '@web/state/api';
import { channelsOffered, useDraft } from '@web/state/draft';

type Imported = OutputOf<typeof importCapFile>;

const SIGNATURE_TONES: Record<Signature['state'], Tone> = { none: 'info', broken: 'warning', intact: 'good' };

const EXCERPT_CHARACTERS = 240;

/** The draft takes the whole text. Here it must not push the buttons out of sight. */
function excerpt(text: string): string {
  return text.length > EXCERPT_CHARACTERS
    ? `${text
        .slice(0, EXCERPT_CHARACTERS)
        .replace(/\s\S*$/, '')
        .trimEnd()} …`
    : text;
}

function Report({ fields, cautions, leftOut, signature, onDone }: Imported & { onDone: () => void }): ReactNode {
  const desk = useDraft();
  const { draft, plan, start } = desk;
  const offered = channelsOffered(desk);
  const lacking = channelsOf(fields).filter((channel) => !offered.includes(channel));
  const kept = channelsOf(fields).filter((channel) => offered.includes(channel));
  const channels = ['', 'eas'].includes(kept.join()) ? undefined : kept;
  const phone = offered.includes('phones') ? fields.phone : undefined;
  const { durationMinutes = draft.durationMinutes, message = '' } = fields;
  const strays = strayLocations(plan.geography, fields.locations);
  return (
    <>
      <Notice tone={SIGNATURE_TONES[signature.state]}>{describeSignature(signature)}</Notice>
      {cautions.map((caution, index) => (
        <Notice key={index} tone="warning">
          {caution}
        </Notice>
      ))}
      {strays.length > 0 && (
        <Notice tone="warning">
          It names {counted(strays.length, 'place')} outside {plan.geography.name}, which you cannot alert.
        </Notice>
      )}
      {lacking.length > 0 && (
        <Notice tone="warning">
          It was for {describeChannels(lacking)}, which your agency has not turned on. The draft will be for{' '}
          {describeChannels(channelsOf({ channels }))}.
        </Notice>
      )}
      <Facts
        facts={{
          Event: eventName(fields.event),
          To: offered.length > 1 && capitalized(describeChannels(channelsOf({ channels }))),
          Area: describeLocations(plan.geography, fields.locations),
          Shapes: fields.shapes.length > 0 && counted(fields.shapes.length, 'shape'),
          'How long': `${describePeriod(durationMinutes)}, from when you send it`,
          Message: excerpt(message),
          'In Spanish': fields.spanishMessage && <span lang="es">{excerpt(fields.spanishMessage)}</span>,
          'On phones': phone && excerpt(phone.long ?? phone.short ?? ''),
        }}
      />
      {leftOut.length > 0 && (
        <details>
          <summary>Not carried over: {counted(leftOut.length, 'item')}. No link in the file was opened.</summary>
          <Table label="Not carried over" columns={['CAP element', 'Value']}>
            {leftOut.map(({ name, value }) => (
              <tr key={`${name} ${value}`}>
                <td>{name}</td>
                <td>
                  <code>{value}</code>
                </td>
              </tr>
            ))}
          </Table>
        </details>
      )}
      <Row>
        <Button
          variant="primary"
          onClick={() => {
            start({ ...fields, durationMinutes, message, channels, phone });
            onDone();
          }}
        >
          Start a draft from it
        </Button>
        <Button onClick={onDone}>Cancel</Button>
        <small>It becomes your own alert, checked against the plan like any other.</small>
      </Row>
    </>
  );
}

function upload(body: Uint8Array): Promise<Result<Imported>> {
  return call(importCapFile, { body: new Uint8Array(body) }).then(succeed, (error: unknown) =>
    fail(error instanceof Error ? error.message : String(error)),
  );
}

/** Shows what a CAP file holds, and changes the draft only once a person has seen that. */
export function useCapImport(): { open: (file: File) => Promise<void>; report: ReactNode } {
  const [opened, setOpened] = useState<{ name: string; result: Result<Imported> }>();
  const close = (): void => setOpened(undefined);
  return {
    open: async (file) => setOpened({ name: file.name, result: await readFile(file, MAX_CAP_FILE_BYTES, upload) }),
    report: opened && (
      <Dialog title={`Open ${opened.name}`} wide={opened.result.ok} onClose={close}>
        {opened.result.ok ? (
          <Report {...opened.result.value} onDone={close} />
        ) : (
          <FailureNotice error={opened.result.reason} />
        )}
      </Dialog>
    ),
  };
}
