// Next makes a form action's id from the absolute path of its file, and Heroku and npm build in a new folder each time.
// A tab that stays open across such a deploy would post to ids that no longer exist.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './steps.js';

/** The first byte says which arguments the action takes, and stays. */
const ID = /(?<=\b[0-9a-f]{2})[0-9a-f]{40}\b/g;

/** Gives every action an id that depends only on its name and its path in the project. */
export function fixActionIds() {
  /** @type {{ node: Record<string, { filename: string, exportedName: string }> }} */
  const manifest = JSON.parse(readFileSync(join(ROOT, '.next/server/server-reference-manifest.json'), 'utf8'));
  const fixed = new Map(
    Object.entries(manifest.node).map(([id, { filename, exportedName }]) => {
      const name = `${filename.replaceAll('\\', '/')}:${exportedName}`;
      if (!name.startsWith('app/')) throw new Error(`The action ${name} has no path in the project.`);
      return [id.slice(2), createHash('sha1').update(name).digest('hex')];
    }),
  );
  for (const folder of ['.next/server', '.next/static'].map((name) => join(ROOT, name))) {
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));
    for (const path of paths.filter((one) => /\.js(on)?$/.test(one) && statSync(one).isFile())) {
      const text = readFileSync(path, 'utf8');
      const changed = text.replace(ID, (id) => fixed.get(id) ?? id);
      if (changed !== text) writeFileSync(path, changed);
    }
  }
}
