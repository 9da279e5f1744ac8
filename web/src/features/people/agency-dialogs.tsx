import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { z } from 'zod';
import type { Agency } from '@shared/accounts/agency';
import { addAgency, changeAgency, listAgencies } from '@shared/api/people';
import { getPlan } from '@shared/api/plans';
import { Dialog } from '@web/components/dialog';
import { Choice, TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { useAction, useApi } from '@web/state/api';
import { AgencyFields, BLANK_AGENCY } from './agency-fields';
import { AuthorizationFields } from './authorization-fields';
import { StationIdField } from './sender-fields';

export function AddAgencyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const resolver = zodResolver(z.object({ agency: addAgency.body }));
  const form = useForm({ resolver, defaultValues: { agency: BLANK_AGENCY } });
  const others = useApi(listAgencies, {}).data;
  const add = useAction(addAgency, onClose);
  return (
    <Dialog title="Add an agency" onClose={onClose}>
      <FormProvider {...form}>
        <Form
          form={form}
          action={add}
          submit="Add agency"
          onCancel={onClose}
          onSubmit={({ agency }) => add.mutate({ body: agency })}
        >
          <AgencyFields />
          <AuthorizationFields others={others} />
        </Form>
      </FormProvider>
    </Dialog>
  );
}

export function ChangeAgencyDialog({ agency, onClose }: { agency: Agency; onClose: () => void }): ReactNode {
  const { id, name, requireTotp } = agency;
  const defaultValues = { name, requireTotp, stationId: agency.stationId };
  const form = useForm({ resolver: zodResolver(changeAgency.body), defaultValues });
  const stationId = useWatch({ control: form.control, name: 'stationId' });
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  const change = useAction(changeAgency, onClose);
  return (
    <Dialog title={name} onClose={onClose}>
      <Form
        form={form}
        action={change}
        submit="Save"
        onCancel={onClose}
        onSubmit={(body) => change.mutate({ params: { id }, body })}
      >
        <TextField label="Agency name" {...bind(form, 'name')} />
        {plan && (
          <StationIdField
            plan={plan}
            sender={{ ...agency, stationId }}
            faults={form.formState.errors}
            onChange={(sender) => form.setValue('stationId', sender.stationId)}
          />
        )}
        <Choice label="Everyone in this agency must use an authenticator app" {...form.register('requireTotp')} />
      </Form>
    </Dialog>
  );
}
