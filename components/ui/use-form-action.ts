import { unstable_rethrow } from 'next/navigation';
import { useActionState } from 'react';
import { t } from '@/lib/messages';
import type { FormState } from './form-state';

/**
 * Keeps a request that fails from replacing the page, and what was typed, with the error page. The server renders the
 * action unwrapped, since only then can a form be sent without script.
 */
export function guarded<Args extends unknown[], Result>(
  action: (...args: Args) => Promise<Result>,
  failed: (...args: Args) => Result,
): (...args: Args) => Promise<Result> {
  if (typeof window === 'undefined') return action;
  return (...args) =>
    action(...args).catch((error: unknown) => {
      // A redirect arrives as an error.
      unstable_rethrow(error);
      return failed(...args);
    });
}

function unsent(_previous: FormState, data: FormData): FormState {
  const typed = [...data].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return { error: t('Common.unsent'), values: Object.fromEntries(typed.filter(([name]) => !/password/i.test(name))) };
}

/** `Extra` is what the action answers besides, such as a new token. */
export function useFormAction<Extra = unknown>(
  action: (previous: FormState, data: FormData) => Promise<FormState & Partial<Extra>>,
): [state: FormState & Partial<Extra>, submit: (data: FormData) => void] {
  const [state, submit] = useActionState<FormState, FormData>(
    guarded<[FormState, FormData], FormState>(action, unsent),
    {},
  );
  return [state as FormState & Partial<Extra>, submit];
}
