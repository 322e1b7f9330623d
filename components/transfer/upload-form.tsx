import { Upload } from 'lucide';
import { type ReactNode, useEffect, useRef } from 'react';
import { Select } from '@/components/ui/field';
import { FormView, Submit } from '@/components/ui/form';
import type { FormState } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { rich } from '@/components/ui/rich';
import { DATE_ORDERS } from '@/formats/names';
import { LIMITS } from '@/lib/limits';
import { t } from '@/lib/messages';
import { NamedOptions, type ImportTarget, TargetOptions } from './options';

interface Props {
  state: FormState;
  submit: (data: FormData) => void;
  targets: ImportTarget[];
  onFile: (file: File) => void;
}

/** With script, choosing a file starts its preview. Without, it is a plain upload. */
export function UploadForm({ state, submit, targets, onFile }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // Chosen before the script arrived.
    const file = input.current?.files?.[0];
    if (file) onFile(file);
  }, [onFile]);

  return (
    <FormView state={state} submit={submit} className="flex flex-col gap-4">
      <label className="flex cursor-pointer flex-col items-center gap-1 rounded-xl border border-dashed border-control px-5 py-9 text-center outline-offset-2 outline-accent transition-colors hover:bg-hover has-focus-visible:outline-2">
        <span className="mb-2 grid size-11 place-items-center rounded-full bg-accent-soft text-accent">
          <Icon shape={Upload} className="size-5" />
        </span>
        <span className="font-medium">
          {rich('Import.chooseFile', { wide: <span className="noscript:hidden pointer-coarse:hidden" /> })}
        </span>
        <span className="max-w-md text-sm/5.5 text-balance text-muted">
          {t('Import.formats', { megabytes: LIMITS.importBytes / 2 ** 20 })}
        </span>
        <input
          ref={input}
          type="file"
          name="file"
          required
          onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
          className="sr-only text-sm file:mr-3 file:rounded-lg file:border file:border-line-strong file:bg-raised file:px-3 file:py-1.5 noscript:not-sr-only noscript:mt-3 noscript:max-w-full"
        />
      </label>
      <div className="hidden gap-4 sm:grid-cols-2 noscript:grid">
        <Select name="checklist" label={t('Import.addTo')}>
          <TargetOptions targets={targets} />
        </Select>
        <Select name="dateOrder" label={t('Import.dateOrder')}>
          <NamedOptions names={{ '': 'Import.workItOut', ...DATE_ORDERS }} />
        </Select>
        <div className="col-span-full flex gap-2">
          <Submit>{t('Import.submit')}</Submit>
          <Submit variant="secondary" name="preview" value="on">
            {t('Import.onlyPreview')}
          </Submit>
        </div>
      </div>
    </FormView>
  );
}
