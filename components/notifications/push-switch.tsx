'use client';

import { Bell, BellOff } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Notice } from '@/components/ui/notice';
import { Row, Rows } from '@/components/ui/rows';
import { t } from '@/lib/messages';
import { Interrupted } from '@/sync/api';
import { browserStore } from '@/sync/browser-store';
import type { Account } from '@/sync/types';
import { canPush, renewSubscription, subscribe, unsubscribe } from './subscription';

interface Props {
  account: Account;
  sendTrial: FormAction;
  turnOff: (subscriptionId: number) => Promise<void>;
}

interface State {
  subscriptionId?: number;
  /** Why they cannot be turned on. */
  obstacle?: string;
  error?: string;
}

function obstacleHere(): string | undefined {
  if (!isSecureContext) return t('Push.needsHttps');
  if (!canPush()) return t('Push.unsupported');
  if (Notification.permission === 'denied') return t('Push.blocked');
  return undefined;
}

function explain(error: unknown): string {
  if (error instanceof Interrupted) return t('Push.serverUnreachable');
  if (error instanceof DOMException) return t('Push.serviceUnreachable', { reason: error.message });
  return error instanceof Error ? error.message : String(error);
}

export function PushSwitch({ account, sendTrial, turnOff }: Props): ReactNode {
  const [state, setState] = useState<State>();
  const [busy, setBusy] = useState(false);
  const { subscriptionId, obstacle, error } = state ?? {};
  const on = subscriptionId !== undefined;
  useEffect(() => {
    void renewSubscription(browserStore(account)).then((id) =>
      setState({ subscriptionId: id, obstacle: obstacleHere() }),
    );
  }, [account]);

  async function toggled(): Promise<State> {
    if (on)
      return turnOff(subscriptionId)
        .then(unsubscribe)
        .then(() => ({}));
    if ((await Notification.requestPermission()) !== 'granted') return { obstacle: obstacleHere() };
    return { subscriptionId: await subscribe(browserStore(account)) };
  }

  async function toggle(): Promise<void> {
    if (busy) return;
    setBusy(true);
    setState(await toggled().catch((cause: unknown) => ({ subscriptionId, error: explain(cause) })));
    setBusy(false);
  }

  return (
    <>
      <Rows label={t('Push.thisDevice')}>
        <Row
          icon={on ? <Icon shape={Bell} className="text-accent" /> : <Icon shape={BellOff} />}
          title={t('Push.thisDevice')}
          detail={<span role="status">{on ? t('Push.on') : t('Push.off')}</span>}
        >
          {state && !obstacle && (
            <Button
              variant={on ? 'secondary' : 'primary'}
              aria-disabled={busy || undefined}
              onClick={() => void toggle()}
            >
              {on ? t('Common.turnOff') : t('Common.turnOn')}
            </Button>
          )}
        </Row>
      </Rows>
      {obstacle && <Notice tone="info">{obstacle}</Notice>}
      {error && <Notice tone="danger">{error}</Notice>}
      <Notice tone="info" className="hidden noscript:block">
        {t('Push.needsScript')}
      </Notice>
      {on && (
        <Form action={sendTrial} values={{ id: subscriptionId }} className="flex flex-col items-start gap-4">
          <Submit variant="secondary">{t('Push.sendTest')}</Submit>
        </Form>
      )}
    </>
  );
}
