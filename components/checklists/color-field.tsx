'use client';

import { use, type CSSProperties, type ReactNode } from 'react';
import { FormContext } from '@/components/ui/form';

/** Mid-tones, which reach 3:1 on both the light and the dark canvas. */
const COLORS = {
  Red: '#e0524a',
  Orange: '#d9701a',
  Yellow: '#b38600',
  Green: '#23996b',
  Teal: '#1896a8',
  Blue: '#3f82ea',
  Violet: '#8d69e6',
  Pink: '#d9559b',
};

export function ColorField({ color }: { color: string | null }): ReactNode {
  const own = color?.toLowerCase() ?? '';
  const chosen = use(FormContext).values?.color ?? own;
  const choices: [string, string][] = [['No colour', ''], ...Object.entries(COLORS)];
  // A colour that came through the API, an import or CalDAV.
  if (!choices.some(([, value]) => value === own)) choices.push(['Current colour', own]);

  return (
    <fieldset>
      <legend className="mb-1 text-sm font-medium">Colour</legend>
      <div className="-mx-1 flex">
        {choices.map(([name, value]) => (
          <label
            key={name}
            title={name}
            className="swatch"
            style={value ? ({ '--swatch': value } as CSSProperties) : undefined}
          >
            <input type="radio" name="color" value={value} aria-label={name} defaultChecked={value === chosen} />
          </label>
        ))}
      </div>
    </fieldset>
  );
}
