import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { rich } from '@/components/ui/rich';
import { config } from '@/lib/config';
import { t } from '@/lib/messages';

export function StorageWarning(): ReactNode {
  if (!config().storageIsTemporary) return null;
  return (
    <Notice tone="danger" className="mb-6">
      <p className="font-semibold">{t('Admin.storageWarning')}</p>
      <p>{rich('Admin.storageAdvice', { databaseUrl: <code>DATABASE_URL</code>, dataDir: <code>DATA_DIR</code> })}</p>
    </Notice>
  );
}
