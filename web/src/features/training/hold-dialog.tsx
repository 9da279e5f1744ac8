import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import { endDrill, holdReasonSchema } from '@shared/api/training';
import { Dialog } from '@web/components/dialog';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { useAction } from '@web/state/api';

const holdSchema = z.object({ reason: holdReasonSchema });

export function HoldDialog({ drillId, onClose }: { drillId: string; onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const form = useForm({ resolver: zodResolver(holdSchema), defaultValues: { reason: '' } });
  const hold = useAction(endDrill, () => navigate(`/training/drills/${drillId}`));
  return (
    <Dialog title="Decide not to send" onClose={onClose}>
      <Form
        form={form}
        action={hold}
        submit="End the drill"
        onCancel={onClose}
        onSubmit={({ reason }) => hold.mutate({ params: { id: drillId }, body: { by: 'holding', reason } })}
      >
        <TextField label="Why should nothing be sent?" autoComplete="off" {...bind(form, 'reason')} />
      </Form>
    </Dialog>
  );
}
