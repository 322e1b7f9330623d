// An entity tag is `"STATE:VARIANT"`, with `:gzip` added when the body is compressed.
import type { Current } from '@/protocols/preconditions';
import type { ResourceState } from '@/protocols/rest/resource';

export function validators({ tag, modified }: ResourceState, variant: string): Record<string, string> {
  return { etag: `"${tag}:${variant}"`, ...(modified && { 'last-modified': modified.toUTCString() }) };
}

export function gzipTag(etag: string): string {
  return etag.replace(/"$/, ':gzip"');
}

/** A read asks about one variant. A write asks about the state, so a tag from any representation serves. */
export function currentOf({ tag, modified }: ResourceState, variant?: string): Current {
  return {
    modified,
    matches(given) {
      const [state, givenVariant] = given.split(':');
      return state === tag && (variant === undefined || givenVariant === variant);
    },
  };
}
