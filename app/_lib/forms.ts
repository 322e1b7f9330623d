import type { FormState } from '@/components/ui/form-state';
import { t } from '@/lib/messages';
import { ACTION_FIELD } from '@/lib/next-internals';
import { refusalFor } from '@/lib/outage';

/** A text field, or '' if it was not sent. Browsers send line ends as CRLF. */
export function field(data: FormData, name: string): string {
  const value = data.get(name);
  return typeof value === 'string' ? value.replaceAll('\r\n', '\n') : '';
}

function typedValues(data: FormData): Record<string, string> {
  const names = [...data.keys()].filter((name) => !name.startsWith(ACTION_FIELD) && !/password/i.test(name));
  return Object.fromEntries(names.map((name) => [name, field(data, name)]));
}

/** Runs a form action. A refusal comes back as the form's state, with what was typed; faults go to the field they name. */
export async function submit<State extends FormState>(
  data: FormData,
  work: () => Promise<State | undefined>,
): Promise<State | FormState> {
  try {
    return (await work()) ?? {};
  } catch (error) {
    const refusal = refusalFor(error);
    if (!refusal) throw error;
    const faults = Object.fromEntries(
      refusal.faults.map(({ pointer, detail }) => [pointer.split('/')[1] ?? '', t(detail)]),
    );
    return { error: t(refusal.reason), faults, values: typedValues(data) };
  }
}
