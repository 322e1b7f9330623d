import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { t } from '@/lib/messages';

let importer: ((file: File) => void) | undefined;
let waiting: File | undefined;

/** For the import page: gets the file that was dropped on the way here, and those that follow. */
export function onDroppedFile(listener: (file: File) => void): () => void {
  importer = listener;
  if (waiting) listener(waiting);
  waiting = undefined;
  return () => (importer = undefined);
}

/** Lets a file be dropped on any page, which leads to its preview. */
export function FileDrop(): ReactNode {
  const router = useRouter();
  const [over, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const ifFile = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, ifFile, { signal: listening.signal });
    };
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      const file = dataTransfer?.files[0];
      if (!file) return;
      if (importer) return importer(file);
      waiting = file;
      router.push('/import');
    });
    return () => listening.abort();
  }, [router]);

  if (!over) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-canvas/90">
      <p className="text-lg font-semibold">{t('Import.dropHere')}</p>
    </div>
  );
}
