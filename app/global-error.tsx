'use client';

import './globals.css';
import type { ReactNode } from 'react';
import { Fault, type FaultProps } from '@/components/ui/fault';
import { currentLanguage } from '@/lib/messages';

export default function GlobalError(props: FaultProps): ReactNode {
  return (
    <html lang={currentLanguage()}>
      <body>
        <Fault {...props} />
      </body>
    </html>
  );
}
