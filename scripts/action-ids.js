// Next makes a form action's id from the absolute path of its file, and Heroku and npm build in a new folder each time.
// A tab that stays open across such a deploy would post to ids that no longer exist.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './steps.js';

const MANIFEST = 'server-reference-manifest';

/** The first byte says which arguments the action takes, and stays. */
const ID = /(?<=\b[0-9a-f]{2})[0-9a-f]{40}\b/g;

/**
 * On Windows Next writes `../` and then the whole path, as in `../C:\site\app\actions.ts`. That may spell the project's
 * folder in another case or by another drive, so the path is found by its end: the longest that is a file under app/.
 * @param {string} root
 * @param {string} filename
 * @returns {string}
 */
function pathInProject(root, filename) {
  const parts = filename.split(/[\\/]/);
  const path = parts
    .map((_, index) => parts.slice(index).join('/'))
    .find((end) => end.startsWith('app/') && existsSync(join(root, end)));
  if (!path) throw new Error(`Next names an action in ${filename}, which is not a file under app/.`);
  return path;
}

/** Gives every action an id that depends only on its name and its path in the project. */
export function fixActionIds(root = ROOT) {
  /** @type {{ node: Record<string, { filename: string, exportedName: string }> }} */
  const manifest = JSON.parse(readFileSync(join(root, `.next/server/${MANIFEST}.json`), 'utf8'));
  const names = new Map(
    Object.entries(manifest.node).map(([id, { filename, exportedName }]) => [
      id.slice(2),
      `${pathInProject(root, filename)}:${exportedName}`,
    ]),
  );
  const untouched = new Map(names);
  for (const folder of ['.next/server', '.next/static'].map((name) => join(root, name))) {
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));
    for (const path of paths.filter((one) => /\.js(on)?$/.test(one) && statSync(one).isFile())) {
      const text = readFileSync(path, 'utf8');
      const changed = text.replace(ID, (id) => {
        const name = names.get(id);
        if (!name) return id;
        if (!basename(path).startsWith(MANIFEST)) untouched.delete(id);
        return createHash('sha1').update(name).digest('hex');
      });
      if (changed !== text) writeFileSync(path, changed);
    }
  }
  // Otherwise a Next that writes its ids in another way would build well, and break open tabs at each deploy.
  if (names.size === 0 || untouched.size > 0) {
    const missed = [...untouched.values()][0] ?? 'any action';
    throw new Error(`Found no id to rewrite for ${missed}. scripts/action-ids.js does not fit this version of Next.`);
  }
}
