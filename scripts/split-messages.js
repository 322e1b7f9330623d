// A webpack plugin that gives each browser script a twin in each language, holding the messages that the script names.
// The twin is fetched with the script and before it runs, as a stylesheet would be. Keys become numbers on both sides.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { languagesIn, messageCompiler, PSEUDO } from '../lib/messages/languages.js';
import { ROOT } from './steps.js';

const NAME = 'SplitMessages';
const KEY = /(["'`])([A-Z]\w+(?:\.\w+)+)\1/g;
const [PARTS, FOLDER] = ['__MESSAGE_PARTS__', '__MESSAGE_FOLDER__'];

/** What a list's page starts with is one file, which app/layout.tsx asks for before any script has run. */
const FIRST = ['layout', 'error', 'global-error', 'not-found', '(app)/layout', '(app)/lists/[id]/page'];

/** Runs in the browser, as part of webpack's runtime. Next's page for a 404 has no `lang`, but has the metadata. */
const RUNTIME = `
  var parts = ${PARTS}, loading = {};
  var language = self.ticklistLanguage = document.documentElement.lang ||
    document.querySelector('meta[name=language]')?.content || 'en';
  var load = (part) => self.ticklistParts?.[part] || (loading[part] ??= new Promise((resolve, reject) => {
    __webpack_require__.l(__webpack_require__.p + '${FOLDER}/' + language + '/' + part + '.js', () => {
      delete loading[part];
      if (self.ticklistParts?.[part]) resolve();
      else reject(Object.assign(new Error('Loading messages ' + part + ' failed.'), { name: 'ChunkLoadError' }));
    });
  }));
  __webpack_require__.f.messages = (chunk, promises) => {
    promises.push(load('first'));
    if (parts.includes(String(chunk))) promises.push(load(chunk));
  };`;

/**
 * @param {string} part
 * @param {string[]} messages Each as JSON, at its number.
 */
function twin(part, messages) {
  return `Object.assign(self.ticklistMessages??={},[${messages.join()}]);(self.ticklistParts??={})["${part}"]=1`;
}

/** @returns {(compiler: any) => void} Next ships no types for its copy of webpack. */
export function splitMessages() {
  const catalogues = join(ROOT, 'messages');
  /** @type {Record<string, string>} */
  const english = JSON.parse(readFileSync(join(catalogues, 'en.json'), 'utf8'));

  /** @type {(compilation: any, webpack: any) => void} */
  function split(compilation, { sources: { RawSource } }) {
    const entries = FIRST.map((name) => compilation.entrypoints.get(`app/${name}`));
    if (entries.includes(undefined)) throw new Error(`${NAME} did not find app/${FIRST[entries.indexOf(undefined)]}.`);
    const firstChunks = new Set(entries.flatMap((entry) => entry.chunks));
    /** @type {Map<string, number>} */
    const numbers = new Map();
    /** @type {Map<string | number, Set<string>>} */
    const parts = new Map([['first', new Set()]]);
    const scriptOf = (/** @type {any} */ chunk) => [...chunk.files].find((file) => file.endsWith('.js'));
    /** @type {(file: string, change: (code: string) => string) => void} */
    const rewrite = (file, change) =>
      compilation.updateAsset(file, new RawSource(change(compilation.getAsset(file).source.source().toString())));

    const chunks = [...new Set([...firstChunks, ...compilation.chunks])].filter(scriptOf);
    for (const chunk of chunks) {
      const part = firstChunks.has(chunk) ? 'first' : chunk.id;
      rewrite(scriptOf(chunk), (code) =>
        code.replace(KEY, (literal, quote, key) => {
          if (!Object.hasOwn(english, key)) return literal;
          if (!parts.get('first')?.has(key)) parts.set(part, (parts.get(part) ?? new Set()).add(key));
          if (!numbers.has(key)) numbers.set(key, numbers.size);
          return quote + numbers.get(key) + quote;
        }),
      );
    }
    const twins = [...languagesIn(catalogues), PSEUDO].flatMap((language) => {
      const compiled = messageCompiler(language, english, catalogues);
      return [...parts].map(([part, keys]) => {
        /** @type {string[]} */
        const messages = [];
        for (const key of keys) messages[numbers.get(key) ?? 0] = JSON.stringify(compiled(key));
        return [`${language}/${part}.js`, twin(String(part), messages)];
      });
    });
    const folder = `static/messages/${createHash('sha256').update(twins.join()).digest('hex').slice(0, 16)}`;
    for (const [name, code] of twins) compilation.emitAsset(`${folder}/${name}`, new RawSource(code));
    const ids = JSON.stringify([...parts.keys()].slice(1).map(String));
    for (const chunk of chunks.filter((one) => one.hasRuntime())) {
      rewrite(scriptOf(chunk), (code) => code.replace(PARTS, ids).replace(FOLDER, folder));
    }
  }

  return ({ webpack, hooks, options }) => {
    // Otherwise a script whose numbers have changed would keep its name, and browsers their copy of it.
    if (!options.optimization.realContentHash) throw new Error(`${NAME} needs webpack's realContentHash.`);
    hooks.thisCompilation.tap(NAME, (/** @type {any} */ compilation) => {
      const { RuntimeGlobals, RuntimeModule, Compilation } = webpack;
      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.ensureChunkHandlers)
        .tap(NAME, (/** @type {unknown} */ chunk, /** @type {Set<string>} */ needs) => {
          needs.add(RuntimeGlobals.loadScript).add(RuntimeGlobals.publicPath);
          const loader = new RuntimeModule('messages', RuntimeModule.STAGE_ATTACH);
          compilation.addRuntimeModule(chunk, Object.assign(loader, { generate: () => RUNTIME }));
        });
      // After the minifier has dropped what is unused, and before files are named by their content.
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => split(compilation, webpack));
    });
  };
}
