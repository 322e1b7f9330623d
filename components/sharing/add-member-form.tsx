import type { ReactNode } from 'react';
import { Field, Select } from '@/components/ui/field';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { t } from '@/lib/messages';
import { ROLES } from '@/rules/roles';

interface Props {
  checklistId: number;
  /** Names to suggest. */
  known: string[];
  action: FormAction;
}

export function AddMemberForm({ checklistId, known, action }: Props): ReactNode {
  return (
    <Form action={action} values={{ id: checklistId }} className="form-row">
      <Field
        name="userName"
        label={t('Account.userName')}
        list="known-people"
        required
        autoComplete="off"
        autoCapitalize="none"
        className="basis-full sm:flex-[2_1_0]"
      />
      <Select name="role" label={t('Sharing.role')} defaultValue="editor" className="flex-1">
        {ROLES.map((role) => (
          <option key={role} value={role}>
            {t('Sharing.roleName', { role })}
          </option>
        ))}
      </Select>
      <Submit>{t('Sharing.share')}</Submit>
      <datalist id="known-people">
        {known.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </Form>
  );
}
