import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { senderOf, type NewAgency } from '@shared/accounts/agency';
import { TextField } from '@web/components/field';
import { bind } from '@web/components/form';
import { SenderFields } from './sender-fields';

export const BLANK_AGENCY: NewAgency = { name: '', plan: '', authority: '' };

/** Fills the `agency` key of the form around it. The name follows the choices until someone types her own. */
export function AgencyFields(): ReactNode {
  const form = useFormContext<{ agency: NewAgency }>();
  const agency = useWatch({ control: form.control, name: 'agency' });
  const { errors, touchedFields, isSubmitted } = form.formState;
  return (
    <>
      <SenderFields
        sender={senderOf(agency)}
        faults={errors.agency}
        anywhere
        onChange={(sender, usualName) => {
          const name = touchedFields.agency?.name ? agency.name : usualName;
          form.setValue('agency', { ...agency, ...sender, name }, { shouldValidate: isSubmitted });
        }}
      />
      <TextField label="Agency name" {...bind(form, 'agency.name')} />
    </>
  );
}
