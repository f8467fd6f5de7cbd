// Which files are a project's code.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { globSync } from 'tinyglobby';
import { memoize } from '../../base/memoize.js';
import { readText } from '../../files/decode.js';
import type { Settings } from '../../files/settings.js';

export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx)$/i;
export const CODE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i;
/** Templates that are not parsed. A key that they quote still counts as used. */
export const MARKUP_FILE = /\.(astro|mdx|html?|ejs|hbs|handlebars|njk|pug)$/i;

export const TEST_FILE = /(^|\/)(__(tests|mocks|fixtures)__|e2e|cypress)\/|^tests?\/|\.(test|spec|stories)\.\w+$/;

const GENERATED_FILE = /\.(d\.[cm]?ts|min\.[cm]?js)$/i;
// Only beside a package.json: src/build/ may well be written by hand.
const OUTPUT_FOLDER = /^(dist|build|out|coverage|storybook-static)$/;

const toSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** A path as messages name it. */
export const fromFolder = (folder: string, path: string): string => toSlashes(relative(folder, path));

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** Gives a test for the absolute paths under `base`. The user named that folder, so no rule that hides it applies. */
export function createSkipper(root: string, base = root): (path: string, isFolder?: boolean) => boolean {
  const ignoreFilesOf = memoize((folder: string): IgnoreFile[] => {
    const isTop = folder === dirname(folder) || existsSync(join(folder, '.git'));
    const outer = isTop ? [] : ignoreFilesOf(dirname(folder));
    const file = join(folder, '.gitignore');
    if (!existsSync(file)) return outer;
    const rules = ignore().add(readText(file).text);
    const toBase = fromFolder(folder, base);
    return toBase && !toBase.startsWith('..') && rules.ignores(`${toBase}/`) ? outer : [...outer, { folder, rules }];
  }, Infinity);
  const isIgnored = (path: string, ending: string): boolean =>
    ignoreFilesOf(dirname(path)).reduce((verdict: boolean, { folder, rules }: IgnoreFile): boolean => {
      const { ignored, unignored } = rules.test(fromFolder(folder, path) + ending);
      return ignored || (verdict && !unignored);
    }, false);
  const skipsFolder = memoize((folder: string): boolean => {
    if (folder.length <= base.length) return false;
    const [parent, name] = [dirname(folder), basename(folder)];
    const isOutput = OUTPUT_FOLDER.test(name) && (parent === root || existsSync(join(parent, 'package.json')));
    return name === 'node_modules' || name[0] === '.' || isOutput || skipsFolder(parent) || isIgnored(folder, '/');
  }, Infinity);
  return (path: string, isFolder = false): boolean =>
    isFolder ? skipsFolder(path) : GENERATED_FILE.test(path) || skipsFolder(dirname(path)) || isIgnored(path, '');
}

export interface Search {
  /** The folder that the pattern starts in, absolute. */
  base: string;
  pattern?: string;
  /** In place of a pattern: one file. A shell may hand over thousands. */
  file?: string;
}

/** A path that exists is taken as it is, since `[id]` and `(shop)` are common names of folders. */
function toSearch(glob: string, cwd: string): Search {
  const whole = resolve(cwd, glob);
  if (statSync(whole, { throwIfNoEntry: false })?.isDirectory()) return { base: whole };
  if (existsSync(whole)) return { base: dirname(whole), file: whole };
  let base = dirname(whole);
  while (!existsSync(base) && base !== dirname(base)) base = dirname(base);
  return { base, pattern: fromFolder(base, whole) };
}

/** Where to look: `globs` start in the working directory, and without them the settings decide. */
export function searchesFor({ root, include }: Settings, globs: readonly string[]): Search[] {
  const wanted = (patterns: readonly string[] = []): string[] =>
    patterns.filter((glob: string): boolean => glob[0] !== '!');
  const [given, included] = [wanted(globs), wanted(include)];
  if (given.length) return given.map((glob: string): Search => toSearch(glob, '.'));
  return (included.length ? included : ['.']).map((glob: string): Search => toSearch(glob, root));
}

function list({ base, pattern = '**', file }: Search): string[] {
  if (file) return [file];
  return globSync(pattern, { cwd: base, ignore: '**/node_modules/**' }).map((name: string): string => join(base, name));
}

/** The files of code and markup, absolute and sorted. */
export function findFiles(settings: Settings, globs: readonly string[] = []): string[] {
  const { root, include = [], exclude } = settings;
  const negated = (patterns: readonly string[]): string[] =>
    patterns.filter((glob: string): boolean => glob[0] === '!').map((glob: string): string => glob.slice(1));
  const excluded = new Set(
    [
      ...[...exclude, ...negated(include)].map((pattern: string): Search => toSearch(pattern, root)),
      ...negated(globs).map((pattern: string): Search => toSearch(pattern, '.')),
    ].flatMap(list),
  );
  const skipperFor = memoize((base: string) => createSkipper(root, base));
  const isWanted = (file: string): boolean => (CODE_FILE.test(file) || MARKUP_FILE.test(file)) && !excluded.has(file);
  const found = searchesFor(settings, globs).flatMap((search: Search): string[] => {
    const files = list(search);
    return files.filter((file: string): boolean => isWanted(file) && !skipperFor(search.base)(file));
  });
  return [...new Set(found)].sort();
}

export function noFilesError(settings: Settings, globs: readonly string[]): Error {
  const patterns = globs.length ? globs : (settings.include ?? []);
  const where = patterns.length ? `matches ${patterns.join(' or ')}` : `is in ${settings.root}`;
  return new Error(
    `No file of code ${where}. Name the files, as in "src/**/*.ts". node_modules, build output and ignored files are skipped.`,
  );
}
