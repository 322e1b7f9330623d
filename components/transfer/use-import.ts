import { useRouter } from 'next/navigation';
import { useCallback, useRef, useState } from 'react';
import type { ImportSummary } from '@/core/transfer/summary';
import { messageOf } from '@/lib/errors';
import { LIMITS } from '@/lib/limits';
import { msg, t } from '@/lib/messages';
import { type Choices, send, type Stage } from './send';

const TOO_LARGE = msg('Import.tooLarge', {
  megabytes: LIMITS.importBytes / 2 ** 20,
  unpacked: LIMITS.unpackedBytes / 2 ** 20,
});

export interface Job {
  file: File;
  choices: Choices;
  /** The last that came. It outlasts an error, so that the choice which caused the error can be taken back. */
  summary?: ImportSummary;
  error?: string;
  /** Set while a request is under way. */
  stage?: Stage;
  saving?: boolean;
}

interface Controls {
  job: Job | undefined;
  /** Keep `saving` unset for a preview. */
  start(job: Job): void;
  close(): void;
}

export function useImport(): Controls {
  const router = useRouter();
  const [job, setJob] = useState<Job>();
  const current = useRef<{ stop: AbortController; saving: boolean }>(undefined);

  const start = useCallback(
    ({ file, choices, summary, saving = false }: Job) => {
      if (current.current?.saving) return;
      current.current?.stop.abort();
      const run = (current.current = { stop: new AbortController(), saving });
      const { signal } = run.stop;
      const show = (change: Partial<Job>): void => {
        if (!signal.aborted) setJob({ file, choices, summary, ...change });
      };
      if (file.size > LIMITS.importBytes) return show({ error: t(TOO_LARGE) });

      const onStage = (stage: Stage): void => show({ stage, saving });
      onStage({ label: t('Import.sending') });
      void send(file, choices, { dryRun: !saving, signal, onStage })
        .then(
          (answer) => show({ summary: answer }),
          (error: unknown) => show({ error: messageOf(error) }),
        )
        .then(() => {
          run.saving = false;
          if (saving) router.refresh();
        });
    },
    [router],
  );

  function close(): void {
    current.current?.stop.abort();
    setJob(undefined);
  }

  return { job, start, close };
}
