/** What each proxy does to the entity tag of an answer that it compresses. */
export const PROXIES = {
  nginx: (tag: string) => `W/${tag}`,
  Apache: (tag: string) => tag.replace(/"$/, '-gzip"'),
  Caddy: (tag: string) => tag.replace(/"$/, '-zstd"'),
  'Apache behind a CDN': (tag: string) => `W/${tag.replace(/"$/, '-br"')}`,
};
