import type { ImportOptions } from '@/core/transfer/plan';
import type { ImportSummary } from '@/core/transfer/summary';
import { currentLanguage, t } from '@/lib/messages';
import type { ProgressLine } from '@/protocols/rest/resources/import-answers';

export type Choices = Omit<ImportOptions, 'filename'>;

export interface Stage {
  label: string;
  /** From 0 to 1, when it is known. */
  share?: number;
}

interface Sending {
  dryRun: boolean;
  signal: AbortSignal;
  onStage(stage: Stage): void;
}

/** The last whole line. A refusal is one line with no line end, in the API's usual form. */
function lastLine({ responseText, readyState }: XMLHttpRequest): ProgressLine | { detail: string } | undefined {
  const lines = responseText.split('\n');
  try {
    return JSON.parse((readyState === XMLHttpRequest.DONE && lines.at(-1)) || (lines.at(-2) ?? '')) as ProgressLine;
  } catch {
    return undefined;
  }
}

/** Through XMLHttpRequest, since fetch cannot say how far an upload has come. */
export function send(file: File, choices: Choices, { dryRun, signal, onStage }: Sending): Promise<ImportSummary> {
  const query = new URLSearchParams({ filename: file.name, dryRun: String(dryRun) });
  for (const [name, chosen] of Object.entries(choices)) {
    for (const value of [chosen ?? []].flat()) query.append(name, String(value));
  }
  const request = new XMLHttpRequest();
  request.open('POST', `/api/import?${query.toString()}`);
  request.setRequestHeader('accept', 'application/x-ndjson');
  request.setRequestHeader('accept-language', currentLanguage());
  request.setRequestHeader('content-type', 'application/octet-stream');
  request.setRequestHeader('x-requested-with', 'ticklist');
  request.upload.onprogress = ({ loaded, total }) =>
    onStage(loaded < total ? { label: t('Import.sending'), share: loaded / total } : { label: t('Import.reading') });
  request.onprogress = () => {
    const line = lastLine(request);
    if (!line || !('done' in line)) return;
    onStage({
      label: t('Import.saved', { done: line.done, total: line.total }),
      share: line.done / line.total,
    });
  };
  signal.addEventListener('abort', () => request.abort());

  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const line = lastLine(request) ?? {};
      if ('summary' in line) return resolve(line.summary as ImportSummary);
      const lost = dryRun ? t('Common.unsent') : t('Import.connectionLost');
      const unexplained = request.status === 413 ? t('Import.refusedAsTooLarge') : lost;
      reject(new Error(String('error' in line ? line.error : 'detail' in line ? line.detail : unexplained)));
    };
    request.send(file);
  });
}
