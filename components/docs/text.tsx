import type { ReactNode } from 'react';

/** A description, whose only markup is `code`. */
export function Prose({ children = '' }: { children?: string }): ReactNode {
  return children.split('`').map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className="rounded bg-hover px-1 py-px text-[0.875em] wrap-anywhere text-ink">
        {part}
      </code>
    ),
  );
}

export function anchorOf(title: string): string {
  return title.toLowerCase().replaceAll(' ', '-');
}

export function Chapter({
  id,
  lang,
  title,
  description,
  children,
}: {
  id: string;
  /** Of the title and description, where they come from the OpenAPI document. */
  lang?: string;
  title: string;
  description?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={id} className="mt-14">
      <h2 lang={lang} className="text-xl font-semibold tracking-tight">
        {title}
      </h2>
      {description && (
        <p lang={lang} className="mt-1 text-muted">
          <Prose>{description}</Prose>
        </p>
      )}
      <div className="mt-4">{children}</div>
    </section>
  );
}
