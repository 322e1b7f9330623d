import { Play } from 'lucide';
import type { ReactNode } from 'react';
import type { ButtonProps } from '@/components/ui/button';
import { ButtonForm, Submit } from '@/components/ui/form';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { t } from '@/lib/messages';

type Props = ButtonProps & { templateId: number; action: ButtonAction };

export function StartRun({ templateId, action, ...button }: Props): ReactNode {
  return (
    <ButtonForm action={action} values={{ id: templateId }} className="flex">
      <Submit {...button}>
        <Icon shape={Play} /> {t('List.startRun')}
      </Submit>
    </ButtonForm>
  );
}
