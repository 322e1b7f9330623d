import { useEffect, useEffectEvent, useState } from 'react';
import { useStore } from '@/components/store/provider';
import { keepText, keptText } from './kept-text';

const PAUSE_MS = 2_500;

export interface Typed {
  text: string;
  type: (text: string) => void;
  /** Saves what was typed, and follows the item again. */
  finish: () => void;
}

/**
 * Text being typed over `saved`. Changes from elsewhere do not touch it, and it is saved however the typing ends: after a
 * crash, when the field with this name is next shown.
 */
export function useTyped(field: string, saved: string, save: (text: string) => void): Typed {
  const store = useStore();
  const [typed, setTyped] = useState<{ text: string; sent: boolean }>();
  function send(text: string | undefined): void {
    if (text === undefined) return;
    if (text !== saved) save(text);
    keepText(store.account, field, undefined);
  }
  function flush(): void {
    if (!typed || typed.sent) return;
    setTyped({ ...typed, sent: true });
    send(typed.text);
  }
  const flushLatest = useEffectEvent(flush);
  const recover = useEffectEvent(() => send(keptText(store.account, field)));

  useEffect(() => {
    const timer = setTimeout(() => flushLatest(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  useEffect(() => {
    recover();
    const leaving = new AbortController();
    for (const name of ['visibilitychange', 'pagehide']) {
      addEventListener(name, () => flushLatest(), { signal: leaving.signal });
    }
    return () => {
      leaving.abort();
      flushLatest();
    };
  }, []);

  return {
    text: typed?.text ?? saved,
    type(text) {
      keepText(store.account, field, text);
      setTyped({ text, sent: false });
    },
    finish() {
      flush();
      setTyped(undefined);
    },
  };
}
