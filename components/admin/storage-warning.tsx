import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { config } from '@/lib/config';

export function StorageWarning(): ReactNode {
  if (!config().storageIsTemporary) return null;
  return (
    <Notice tone="danger" className="mb-6">
      <p className="font-semibold">Every account and list will be lost at the next deploy or restart.</p>
      <p>
        They are in SQLite, on a disk that this platform wipes. Export what you want to keep, then set{' '}
        <code>DATABASE_URL</code> to a Postgres database or <code>DATA_DIR</code> to a persistent volume.
      </p>
    </Notice>
  );
}
