'use client';

import { use, type CSSProperties, type ReactNode } from 'react';
import { FormContext } from '@/components/ui/form';
import { t, type PlainKey } from '@/lib/messages';

/** Mid-tones, which reach 3:1 on both the light and the dark canvas. */
const COLORS: [name: PlainKey, value: string][] = [
  ['Color.red', '#e0524a'],
  ['Color.orange', '#d9701a'],
  ['Color.yellow', '#b38600'],
  ['Color.green', '#23996b'],
  ['Color.teal', '#1896a8'],
  ['Color.blue', '#3f82ea'],
  ['Color.violet', '#8d69e6'],
  ['Color.pink', '#d9559b'],
];

export function ColorField({ color }: { color: string | null }): ReactNode {
  const own = color?.toLowerCase() ?? '';
  const chosen = use(FormContext).values?.color ?? own;
  const choices: typeof COLORS = [['Color.none', ''], ...COLORS];
  // A colour that came through the API, an import or CalDAV.
  if (!choices.some(([, value]) => value === own)) choices.push(['Color.current', own]);

  return (
    <fieldset>
      <legend className="mb-1 text-sm font-medium">{t('ListDialog.color')}</legend>
      <div className="-mx-1 flex">
        {choices.map(([name, value]) => (
          <label
            key={name}
            title={t(name)}
            className="swatch"
            style={value ? ({ '--swatch': value } as CSSProperties) : undefined}
          >
            <input type="radio" name="color" value={value} aria-label={t(name)} defaultChecked={value === chosen} />
          </label>
        ))}
      </div>
    </fieldset>
  );
}
