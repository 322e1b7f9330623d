import { expect, test } from 'vitest';
import { useServer } from '../support/suite';

const server = await useServer();
const PSEUDO = { 'accept-language': 'en-XA' };

test('a refusal is in English unless a language that we have is asked for, and CalDAV’s always is', async () => {
  const alice = await server.newUser();
  const refused = async (headers) => {
    const { body, headers: sent } = await alice.post('/api/checklists', { title: ' ' }, headers);
    return [sent.get('content-language'), body.errors[0].detail];
  };
  expect(await refused({})).toEqual(['en', 'Must not be empty.']);
  expect(await refused({ 'accept-language': 'tlh, not a tag' })).toEqual(['en', 'Must not be empty.']);
  expect(await refused(PSEUDO)).toEqual(['en-XA', '⟦Ṁúšţ ñóţ ƀé éɱþţý.⟧']);
  const { text } = await alice.send('PROPFIND', '/dav/', undefined, { ...PSEUDO, depth: '0', if: 'wrong' });
  expect(text).toContain('The If header must look like');
  expect(text).toContain('or &lt;URL&gt; (&lt;SYNC-TOKEN&gt;).');
});

test('names that we store are in each request’s own language, though the writes queue up together', async () => {
  const alice = await server.newUser();
  const { checklistId } = await alice.newList('Shop');
  const copies = Array.from({ length: 12 }, (_, at) =>
    alice.post(`/api/checklists/${checklistId}/duplicate`, {}, at % 2 ? PSEUDO : {}),
  );
  const titles = (await Promise.all(copies)).map(({ body }) => body.title);
  expect(titles).toEqual(titles.map((_, at) => (at % 2 ? '⟦Shop (çóþý)⟧' : 'Shop (copy)')));
});
