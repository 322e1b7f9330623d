import { CloudAlert } from 'lucide';
import type { ReactNode } from 'react';
import { Button } from './button';
import { EmptyState } from './empty-state';
import { Icon } from './icon';

export interface FaultProps {
  error: Error & { digest?: string };
  retry: () => void;
}

/** What an error boundary shows. The digest finds the cause in the server's log. */
export function Fault({ error, retry }: FaultProps): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center px-4">
      <title>Something went wrong · Ticklist</title>
      <EmptyState
        heading="h1"
        icon={<Icon shape={CloudAlert} />}
        title="Something went wrong"
        action={
          <>
            <Button variant="primary" onClick={retry}>
              Try again
            </Button>
            <a href="/" className="button button-secondary">
              Go to your lists
            </a>
          </>
        }
      >
        Check your connection and try again.
        {error.digest && ` If it keeps happening, give your admin the code ${error.digest}.`}
      </EmptyState>
    </main>
  );
}
