import clsx from 'clsx';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { mark } from '@/components/items/marks';
import { addBackStep, dropBackStep } from '@/components/items/panel-address';
import type { HeldItem } from '@/sync/types';

export interface PickerProps {
  items: HeldItem[];
  /** The first of them, whose values are shown. */
  item: HeldItem;
  anchor: Element;
}

const MARGIN_PX = 8;

/** Below the anchor if there is room, else above it, else as low as fits. On a phone the stylesheet overrides this. */
function place(popup: HTMLElement, anchor: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = popup;
  const lowest = innerHeight - height - MARGIN_PX;
  const above = anchor.top - height - 4;
  const top = anchor.bottom + 4 <= lowest ? anchor.bottom + 4 : above >= MARGIN_PX ? above : lowest;
  const left = anchor.width < 48 ? anchor.right - width : anchor.left;
  popup.style.setProperty('--top', `${Math.max(MARGIN_PX, top)}px`);
  popup.style.setProperty('--left', `${Math.max(MARGIN_PX, Math.min(left, innerWidth - width - MARGIN_PX))}px`);
}

function walkChoices(event: KeyboardEvent<HTMLElement>): void {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const from = event.target instanceof Element && event.target.matches('.menu-item, [data-autofocus]');
  if (!by || !from) return;
  event.preventDefault();
  const choices = [...event.currentTarget.querySelectorAll<HTMLElement>('.menu-item:enabled, [data-autofocus]')];
  choices.at((choices.findIndex((choice) => choice === event.target) + by) % choices.length)?.focus();
}

export function closePicker(): void {
  // Closed before it is removed, so that the browser gives the focus back.
  document.querySelector<HTMLDialogElement>('dialog.popup')?.close();
  mark({ picking: undefined });
  dropBackStep();
}

interface Props {
  label: string;
  anchor: Element;
  className?: string;
  children: ReactNode;
}

/** A small modal dialog beside its anchor, or a sheet on a phone. */
export function Popup({ label, anchor, className, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const popup = dialog.current;
    if (!popup) return;
    const box = anchor.getBoundingClientRect();
    if (!popup.open) popup.showModal();
    // On a phone, focus in a field would bring up the keyboard over the choices.
    const typing = matchMedia('(pointer: fine)').matches && popup.querySelector<HTMLElement>('[data-autofocus]');
    (typing || popup.querySelector<HTMLElement>('.menu-item:enabled'))?.focus();
    place(popup, box);
    const resizing = new ResizeObserver(() => place(popup, box));
    resizing.observe(popup);
    addBackStep(closePicker);
    return () => {
      resizing.disconnect();
      dropBackStep();
    };
  }, [anchor]);

  return (
    <dialog
      ref={dialog}
      aria-label={label}
      className={clsx('popup', className)}
      onCancel={closePicker}
      onKeyDown={walkChoices}
      onClick={({ target, currentTarget }) => target === currentTarget && closePicker()}
    >
      <div className="p-1.5">{children}</div>
    </dialog>
  );
}
