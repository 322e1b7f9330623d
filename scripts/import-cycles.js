// An ESLint rule: no import may lead back to its own file, or to its own subject. A subject is a folder directly under a
// layer, such as `core/items`, or a file that lies there by itself. Imports of types and on demand count too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path/posix';
import ts from 'typescript';

/** @typedef {Map<string, Set<string>>} Graph */

/** @param {string} file */
const subjectOf = (file) => file.split('/', 2).join('/');

/** @param {string} file @param {string} specifier @param {Graph} files */
function resolve(file, specifier, files) {
  if (!/^(@|\.\.?)\//.test(specifier)) return undefined;
  const base = specifier.startsWith('@/') ? specifier.slice(2) : join(dirname(file), specifier);
  return ['.ts', '.tsx', '/index.ts'].map((ending) => base + ending).find((path) => files.has(path));
}

/** @param {string} root @param {string[]} layers @returns {{ files: Graph, subjects: Graph }} */
function readGraphs(root, layers) {
  const paths = layers
    .flatMap((layer) => readdirSync(`${root}/${layer}`, { recursive: true }).map((path) => `${layer}/${path}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.tsx?$/.test(path));
  const files = new Map(paths.map((path) => [path, new Set()]));
  const subjects = new Map(paths.map((path) => [subjectOf(path), new Set()]));
  for (const [file, imports] of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(`${root}/${file}`, 'utf8')).importedFiles) {
      const target = resolve(file, fileName, files);
      if (target) imports.add(target);
      if (target) subjects.get(subjectOf(file))?.add(subjectOf(target));
    }
  }
  return { files, subjects };
}

/** The shortest. @param {Graph} graph @param {string} from @param {string} to @returns {string[] | undefined} */
function wayBetween(graph, from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [at, way] of ways) {
    if (at === to) return way;
    for (const next of graph.get(at) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** @param {string[]} layers @returns {import('eslint').Rule.RuleModule} */
export function noImportCycles(layers) {
  /** Read once for a run. @type {ReturnType<typeof readGraphs> | undefined} */
  let graphs;
  return {
    meta: { type: 'problem', messages: { cycle: 'This import makes a cycle: {{way}}.' } },
    create(context) {
      const { files, subjects } = (graphs ??= readGraphs(context.cwd, layers));
      const file = relative(context.cwd.replaceAll('\\', '/'), context.filename.replaceAll('\\', '/'));
      /** @param {{ source?: import('estree').Expression | null }} node */
      function check({ source }) {
        const target = source?.type === 'Literal' && resolve(file, String(source.value), files);
        if (!target) return;
        const [own, other] = [subjectOf(file), subjectOf(target)];
        const way = own === other ? wayBetween(files, target, file) : wayBetween(subjects, other, own);
        if (way) context.report({ node: source, messageId: 'cycle', data: { way: [way.at(-1), ...way].join(' → ') } });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
      };
    },
  };
}
