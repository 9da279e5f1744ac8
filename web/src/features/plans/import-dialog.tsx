import { useState, type ReactNode } from 'react';
import { applyImport, previewImport } from '@shared/api/plan-changes';
import { MAX_PLAN_FILE_BYTES } from '@shared/plans/plan';
import { succeed } from '@shared/result';
import { describeBytes } from '@shared/text/decode-text';
import { FileButton } from '@web/components/file-button';
import { readFile } from '@web/components/files';
import { Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { ChangeDialog } from './change-dialog';

interface Props {
  onApplied: (planId: string) => void;
  onClose: () => void;
}

export function ImportDialog({ onApplied, onClose }: Props): ReactNode {
  const [chosen, choose] = useState<{ name: string; fault?: string }>();
  const preview = useAction(previewImport);
  const apply = useAction(applyImport, ({ planId }) => onApplied(planId));
  const fault = chosen?.fault ?? preview.error?.message;

  async function open(file: File): Promise<void> {
    const bytes = await readFile(file, MAX_PLAN_FILE_BYTES, succeed);
    choose({ name: file.name, fault: bytes.ok ? undefined : bytes.reason });
    if (bytes.ok) preview.mutate({ body: new Uint8Array(bytes.value) });
  }

  return (
    <ChangeDialog title="Import a plan file" {...{ preview, apply, onClose }}>
      <p>
        A plan file is JSON, up to {describeBytes(MAX_PLAN_FILE_BYTES)}, for any US state or territory. To revise a
        plan, download its file, edit it, and import it here. You will see what changes before it applies.
      </p>
      {fault && (
        <Notice tone="failed" title={`${chosen?.name ?? 'The file'} was not imported, and nothing has changed.`}>
          {`\n${fault}`}
        </Notice>
      )}
      <Row>
        <FileButton
          variant="primary"
          accept=".json,application/json"
          busy={preview.isPending}
          onFile={(file) => void open(file)}
        >
          Choose a file
        </FileButton>
      </Row>
    </ChangeDialog>
  );
}
