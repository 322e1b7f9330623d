import { ListChecks } from 'lucide';
import type { ReactNode } from 'react';
import { startRun } from '@/app/(app)/_checklists/actions';
import { checklistOf, SubPage, type SubPageProps, titled } from '@/app/(app)/_checklists/sub-page';
import { signedIn, viewerOf } from '@/app/_lib/actor';
import { pageNumber } from '@/app/_lib/query';
import { RunCard } from '@/components/checklists/run-card';
import { StartRun } from '@/components/checklists/start-run';
import { TicksTable } from '@/components/checklists/ticks-table';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { Pager } from '@/components/ui/pager';
import type { UserActor } from '@/core/actor';
import { listRuns, listTicks } from '@/core/operations/copies';
import type { Viewer } from '@/lib/dates/display';
import { t } from '@/lib/messages';

export const generateMetadata = titled('Runs.ticksTitle');

const RUNS_A_PAGE = 10;
const TICKS_A_PAGE = 500;

interface Props {
  actor: UserActor;
  id: number;
  page: number;
  viewer: Viewer;
}

async function Runs({ actor, id, page, viewer }: Props): Promise<ReactNode> {
  const runs = await listRuns(actor, id);
  if (runs.length === 0) {
    return (
      <EmptyState
        icon={<Icon shape={ListChecks} />}
        title={t('Runs.emptyTitle')}
        action={<StartRun templateId={id} action={startRun} />}
      >
        {t('Runs.emptyHint')}
      </EmptyState>
    );
  }
  const shown = runs.slice((page - 1) * RUNS_A_PAGE, page * RUNS_A_PAGE);
  const ticks = await Promise.all(shown.map((run) => listTicks(actor, run.id)));
  return (
    <>
      {shown.map((run, at) => (
        <RunCard key={run.id} run={run} ticks={ticks[at] ?? []} viewer={viewer} open={at === 0} />
      ))}
      <Pager page={page} more={runs.length > page * RUNS_A_PAGE} />
    </>
  );
}

async function Ticks({ actor, id, page, viewer }: Props): Promise<ReactNode> {
  const ticks = await listTicks(actor, id);
  if (ticks.length === 0) {
    return (
      <EmptyState icon={<Icon shape={ListChecks} />} title={t('Runs.noTicksTitle')}>
        {t('Runs.noTicksHint')}
      </EmptyState>
    );
  }
  return (
    <>
      <TicksTable ticks={ticks.slice((page - 1) * TICKS_A_PAGE, page * TICKS_A_PAGE)} viewer={viewer} />
      <Pager page={page} more={ticks.length > page * TICKS_A_PAGE} />
    </>
  );
}

/** A template's runs, or any other list's own ticks. */
export default async function RunsPage(props: SubPageProps): Promise<ReactNode> {
  const actor = await signedIn();
  const checklist = await checklistOf(props);
  const View = checklist.template ? Runs : Ticks;
  return (
    <SubPage checklist={checklist}>
      <View actor={actor} id={checklist.id} page={await pageNumber(props)} viewer={await viewerOf(actor)} />
    </SubPage>
  );
}
