import type { ReactNode } from 'react';

export interface ImportTarget {
  id: number;
  title: string;
}

export function NamedOptions({ names }: { names: Record<string, string> }): ReactNode {
  return Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {name}
    </option>
  ));
}

export function TargetOptions({ targets }: { targets: ImportTarget[] }): ReactNode {
  return (
    <>
      <option value="">New lists</option>
      {targets.length > 0 && (
        <optgroup label="One of your lists">
          {targets.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      )}
    </>
  );
}
