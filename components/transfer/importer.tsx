'use client';

import { Check, FileSearch } from 'lucide';
import { type ReactNode, useCallback, useEffect } from 'react';
import { Button } from '@/components/ui/button';
import type { ButtonAction, FormState } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { RowButton } from '@/components/ui/rows';
import { useFormAction } from '@/components/ui/use-form-action';
import type { ImportSummary } from '@/core/transfer/summary';
import { IMPORT_FORMATS } from '@/formats/names';
import type { Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { onDroppedFile } from './file-drop';
import type { ImportTarget } from './options';
import { Panel } from './panel';
import { Preview } from './preview';
import { Lists, totals, Warnings } from './summary-view';
import { UploadForm } from './upload-form';
import { useImport } from './use-import';

export interface UploadState extends FormState {
  summary?: ImportSummary;
}

interface Props {
  targets: ImportTarget[];
  viewer: Viewer;
  undoneIds: number[];
  actions: { upload: (previous: FormState, data: FormData) => Promise<UploadState>; undo: ButtonAction };
}

function Outcome({
  summary,
  viewer,
  undo,
  children,
}: {
  summary: ImportSummary;
  viewer: Viewer;
  undo: ButtonAction;
  children?: ReactNode;
}): ReactNode {
  const { importId, format, warnings } = summary;
  const buttons = importId && (
    <>
      <RowButton action={undo} values={{ id: importId }} label={t('Import.undoThis')}>
        {t('Common.undo')}
      </RowButton>
      {children}
    </>
  );
  return (
    <Panel
      icon={importId ? <Icon shape={Check} /> : <Icon shape={FileSearch} />}
      title={t(importId ? 'Import.imported' : 'Import.preview', { totals: totals(summary) })}
      detail={importId ? t(IMPORT_FORMATS[format]) : t('Import.chooseAgain')}
      buttons={buttons}
    >
      <Warnings warnings={warnings} />
      <Lists summary={summary} viewer={viewer} />
    </Panel>
  );
}

export function Importer({ targets, viewer, undoneIds, actions }: Props): ReactNode {
  const [state, submit] = useFormAction<UploadState>(actions.upload);
  const { job, start, close } = useImport();
  const preview = useCallback((file: File) => start({ file, choices: {} }), [start]);
  useEffect(() => onDroppedFile(preview), [preview]);

  const importId = job?.summary?.importId;
  if (job && !importId) return <Preview job={job} targets={targets} viewer={viewer} start={start} close={close} />;
  if (job?.summary && importId && !undoneIds.includes(importId)) {
    return (
      <Outcome summary={job.summary} viewer={viewer} undo={actions.undo}>
        <Button onClick={close}>{t('Import.another')}</Button>
      </Outcome>
    );
  }
  return (
    <>
      {state.summary && <Outcome summary={state.summary} viewer={viewer} undo={actions.undo} />}
      <UploadForm state={state} submit={submit} targets={targets} onFile={preview} />
    </>
  );
}
