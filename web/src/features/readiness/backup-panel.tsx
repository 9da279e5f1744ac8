import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { useLocation } from 'react-router';
import { BACKUP_DAYS_KEPT, backupFolderSchema, getBackups, setBackupFolder } from '@shared/api/readiness';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction, useApi } from '@web/state/api';

export const BACKUP_PANEL_ID = 'backup';

function FolderForm({ folder }: { folder: string }): ReactNode {
  const form = useForm({ resolver: zodResolver(backupFolderSchema), values: { folder } });
  const action = useAction(setBackupFolder);
  const location = useLocation();
  const { setFocus } = form;
  useEffect(() => {
    if (location.hash === `#${BACKUP_PANEL_ID}`) setFocus('folder');
  }, [location, setFocus]);
  return (
    <Form form={form} action={action} submit="Save and back up now" onSubmit={(body) => action.mutate({ body })}>
      <TextField
        label="Backup folder"
        hint="Its whole path on the server, best on another disk. Leave it empty for no daily backup."
        spellCheck={false}
        {...bind(form, 'folder')}
      />
    </Form>
  );
}

export function BackupPanel({ everyMs }: { everyMs: number }): ReactNode {
  return (
    <Panel
      id={BACKUP_PANEL_ID}
      title="Daily backup"
      lead={`One is kept for each of the last ${BACKUP_DAYS_KEPT} days. Each holds the signing keys and password hashes, so guard the folder.`}
    >
      <Loaded query={useApi(getBackups, {}, { refetchInterval: everyMs })}>
        {({ folder, fault }) => (
          <>
            {fault !== undefined && (
              <Notice tone="failed" title="The last backup failed.">
                {fault}
              </Notice>
            )}
            <FolderForm folder={folder} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
