import clsx from 'clsx';
import { FileSearch } from 'lucide';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Notice } from '@/components/ui/notice';
import type { Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';
import { ChoicesForm } from './choices-form';
import type { ImportTarget } from './options';
import { Panel } from './panel';
import type { Stage } from './send';
import { Lists, totals, Warnings } from './summary-view';
import type { Job } from './use-import';

interface Props {
  job: Job;
  targets: ImportTarget[];
  viewer: Viewer;
  start: (job: Job) => void;
  close: () => void;
}

function Progress({ label, share }: Stage): ReactNode {
  const percent = share === undefined ? undefined : Math.round(share * 100);
  return (
    <div className="min-w-28 flex-1 pr-2">
      <div className="mb-1 text-xs text-muted tabular-nums">{t('Import.stage', { stage: label })}</div>
      <div
        role="progressbar"
        aria-label={t('Import.progress')}
        aria-valuenow={percent}
        aria-valuetext={label}
        className="h-1.5 overflow-hidden rounded-full bg-selected"
      >
        <div
          className={clsx(
            'h-full bg-accent transition-[width]',
            percent === undefined && 'opacity-40 motion-safe:animate-pulse',
          )}
          style={{ width: `${percent ?? 100}%` }}
        />
      </div>
    </div>
  );
}

export function Preview({ job, targets, viewer, start, close }: Props): ReactNode {
  const { file, choices, summary, error, stage, saving } = job;
  const shown = error ? undefined : summary;
  const buttons = (
    <>
      {stage && <Progress {...stage} />}
      {!saving && <Button onClick={close}>{t('Common.cancel')}</Button>}
      {error && <Button onClick={() => start({ file, choices, summary })}>{t('Common.tryAgain')}</Button>}
      {shown && (
        <Button
          variant="primary"
          aria-disabled={stage ? true : undefined}
          onClick={() => stage ?? start({ ...job, saving: true })}
        >
          {saving ? t('Import.importingButton') : t('Import.importItems', { count: shown.itemCount })}
        </Button>
      )}
    </>
  );
  const detail = saving
    ? t('Import.importing')
    : shown
      ? t('Import.preview', { totals: totals(shown) })
      : error
        ? t('Import.failed')
        : t('Import.preparing');
  return (
    <Panel icon={<Icon shape={FileSearch} />} title={file.name} detail={detail} buttons={buttons}>
      {error && <Notice tone="danger">{error}</Notice>}
      {shown && <Warnings warnings={shown.warnings} />}
      <fieldset disabled={saving} className="flex min-w-0 flex-col gap-5">
        <ChoicesForm
          choices={choices}
          summary={summary}
          targets={targets}
          onChange={(changed) => start({ file, summary, choices: changed })}
        />
      </fieldset>
      {shown && (
        <div className="border-t pt-4">
          <Lists summary={shown} viewer={viewer} />
        </div>
      )}
    </Panel>
  );
}
