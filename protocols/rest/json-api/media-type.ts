// JSON:API 1.1 allows its media type two parameters: `profile`, which may be ignored, and `ext`. We have no extensions.
import { Refusal } from '@/lib/errors';
import { msg } from '@/lib/messages';

export const JSON_API_TYPE = 'application/vnd.api+json';

function parts(text: string, separator: ',' | ';'): string[] {
  return (text.match(new RegExp(`(?:"[^"]*"|[^"${separator}])+`, 'g')) ?? []).map((part) => part.trim());
}

function isJsonApi(mediaType: string): boolean {
  return parts(mediaType, ';')[0]?.toLowerCase() === JSON_API_TYPE;
}

function isHarmless(parameter: string): boolean {
  return /^(profile=.*|ext="\s*"|)$/i.test(parameter);
}

export function requirePlainContentType(contentType: string): void {
  if (parts(contentType, ';').slice(1).every(isHarmless)) return;
  throw new Refusal('unsupported-type', msg('JsonApi.contentParameter', { type: JSON_API_TYPE }));
}

/** The Accept header without profiles, and without the forms of JSON:API that we cannot give. */
export function usableAccept(accept: string): string {
  if (!accept.toLowerCase().includes(JSON_API_TYPE)) return accept;
  const ranges = parts(accept, ',');
  const usable = ranges.filter(isJsonApi).flatMap((range) => {
    const parameters = parts(range, ';').slice(1);
    const weight = parameters.filter((parameter) => /^q=/i.test(parameter));
    const fits = parameters.every((parameter) => weight.includes(parameter) || isHarmless(parameter));
    return fits ? [JSON_API_TYPE, ...weight].join(';') : [];
  });
  if (usable.length === 0 && ranges.some(isJsonApi)) {
    throw new Refusal('not-acceptable', msg('JsonApi.acceptParameter', { type: JSON_API_TYPE }));
  }
  return [...usable, ...ranges.filter((range) => !isJsonApi(range))].join(',');
}
