// Compares a project's folder with its spec, and works out what to change.
import {existsSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync} from 'node:fs';
import {dirname, join, posix} from 'node:path';
import {layout} from '../spec/layout.ts';
import type {Format} from '../spec/load.ts';
import {allCommands, isRunnable, type Spec} from '../spec/model.ts';
import {
  commonTemplate,
  gitAttributesTemplate,
  handlerTemplate,
  runnerTemplate,
  testTemplate,
  tsconfigTemplate,
} from './author-files.ts';
import {generatedFiles} from './generated-files.ts';
import {hasMark, marks, mayWrite, realPath} from './guard.ts';
import {hash, type Manifest, manifestFile, readManifest} from './manifest.ts';
import {readLibrary} from './package.ts';
import {sharedFiles, sourceReader} from './sources.ts';
import {readAuthorCode, usedLibrary} from './vendor.ts';
import {type GeneratedFile, writeFiles} from './write.ts';

export interface Plan {
  /** The author's files that do not exist yet. */
  created: GeneratedFile[];
  /** Vendored files that are missing or differ. */
  vendored: GeneratedFile[];
  /** Other generated files that are missing or differ. */
  updated: GeneratedFile[];
  /** Generated and vendored files that nothing uses any more. */
  removed: string[];
  /** The vendored files, among those above, that are not as the generator left them. */
  edited: string[];
  /** A file of the author's that has the entry script's name. */
  obstacle?: string;
  /** The version of options-bash that last wrote the project. */
  previousVersion?: string;
}

/** The text of a project's file, or nothing when there is no such file. */
export const readProjectFile = (dir: string, path: string): string | undefined =>
  statSync(join(dir, path), {throwIfNoEntry: false})?.isFile() ? readFileSync(join(dir, path), 'utf8') : undefined;

/** True also for a broken symlink, which is still the author's. */
const isTaken = (dir: string, path: string): boolean => !mayWrite(join(dir, path));

const isGenerated = (dir: string, path: string): boolean => hasMark(join(dir, path), marks.generated);

/** On Windows no file has an execute bit. */
const isExecutable = (file: string): boolean => process.platform === 'win32' || (statSync(file).mode & 0o100) !== 0;

const isCurrent = (dir: string, {path, text, executable}: GeneratedFile): boolean =>
  readProjectFile(dir, path) === text && (!executable || isExecutable(join(dir, path)));

/** True when no link leads the path's folder away from its place in the project, perhaps to the author's own files. */
const isInPlace = (dir: string, path: string): boolean =>
  realPath(join(dir, dirname(path))) === join(realPath(join(dir, '.')), dirname(path));

/** A test comes only with a new handler or a new project, so one that the author has deleted stays away. */
const missingAuthorFiles = (dir: string, spec: Spec, format: Format, manifest?: Manifest): GeneratedFile[] => {
  const shared = [...sourceReader(dir)(sharedFiles(dir, spec)).values()].flatMap(({functions}) => [...functions]);
  const files = [commonTemplate(spec, shared)];
  // Projects of format 1 were made without it.
  if (!manifest || manifest.format === 1) files.unshift(gitAttributesTemplate);
  if (!existsSync(join(dir, layout.common))) {
    files.unshift(runnerTemplate, testTemplate(spec, spec.root), ...(format === 'ts' ? [tsconfigTemplate] : []));
  }
  for (const command of allCommands(spec.root).filter(isRunnable)) {
    const handler = handlerTemplate(spec, command);
    if (!isTaken(dir, handler.path)) files.push(...(command.parent ? [testTemplate(spec, command)] : []), handler);
  }
  return files.filter(({path}) => !isTaken(dir, path));
};

const planVendor = (dir: string, library: ReadonlyMap<string, string>, manifest?: Manifest) => {
  const hashes = new Map(Object.entries(manifest?.vendor ?? {}));
  const added: GeneratedFile[] = [];
  const replaced: GeneratedFile[] = [];
  const removed: string[] = [];
  const edited: string[] = [];
  for (const name of new Set([...library.keys(), ...hashes.keys()])) {
    const path = `${layout.vendor}/${name}`;
    const text = library.get(name);
    const found = readProjectFile(dir, path);
    if (found === text) continue;
    const isEdited = found !== undefined && ![hashes.get(name), text && hash(text)].includes(hash(found));
    if (isEdited) edited.push(path);
    // --force gives up edits of the project's own copy, and never what a link leads to.
    const isOurs = !isEdited || isInPlace(dir, path);
    if (text !== undefined)
      (found === undefined ? added : replaced).push({path, text, replaces: isOurs ? marks.known : undefined});
    else if (isOurs) removed.push(path);
  }
  // New files go first, because a replaced one may load them.
  return {vendored: [...added, ...replaced], removed, edited};
};

const specFileOf = (dir: string, format: Format, pending: GeneratedFile[]) => {
  const paths = {yaml: ['cli.yaml', 'cli.yml'], ts: ['cli.ts', 'cli.mts'], json: ['cli.json']}[format];
  const unwritten = pending.find(({path}) => paths.includes(path));
  if (unwritten) return {path: unwritten.path, bytes: Buffer.from(unwritten.text)};
  const path = paths.find(each => existsSync(join(dir, each)));
  return path === undefined ? undefined : {path, bytes: readFileSync(join(dir, path))};
};

/** Reads the folder and changes nothing. `pending` are the author's files that a new project is about to get. */
export const planProject = (dir: string, spec: Spec, format: Format, pending: GeneratedFile[] = []): Plan => {
  const manifest = readManifest(dir);
  const created = missingAuthorFiles(dir, spec, format, manifest);
  const generated = generatedFiles(spec, format);
  const code = [...generated, ...created, ...pending].filter(({path}) => path.endsWith('.sh') || path === spec.name);
  const library =
    spec.vendor === 'used' ? usedLibrary([...code.map(({text}) => text), ...readAuthorCode(dir)]) : readLibrary();
  const files = [...generated, manifestFile(spec.name, library, specFileOf(dir, format, pending))];
  // Once there is a manifest, generated/ is the generator's, whatever has become of its files.
  const claimed = (file: GeneratedFile): GeneratedFile =>
    manifest && file.path !== spec.name && isInPlace(dir, file.path) ? {...file, replaces: marks.known} : file;
  const vendor = planVendor(dir, library, manifest);
  const oldEntry = manifest && manifest.entry !== spec.name && isGenerated(dir, manifest.entry) ? [manifest.entry] : [];
  return {
    ...vendor,
    created,
    updated: files.filter(file => !isCurrent(dir, file)).map(claimed),
    removed: [...vendor.removed, ...oldEntry],
    obstacle: isTaken(dir, spec.name) && !isGenerated(dir, spec.name) ? spec.name : undefined,
    previousVersion: manifest?.version,
  };
};

/** Removes a vendored file's folder, and those above it, while they are empty. */
const removeEmptyFolders = (dir: string, path: string): void => {
  for (let folder = posix.dirname(path); folder.startsWith(`${layout.vendor}/`); folder = posix.dirname(folder)) {
    if (!isInPlace(dir, path) || readdirSync(join(dir, folder)).length) return;
    rmdirSync(join(dir, folder));
  }
};

/**
 * Handlers and modules land before the definitions that use them, so the tool runs wherever this is stopped. The
 * manifest forgets a file only once it is gone.
 */
export const applyPlan = (dir: string, {created, vendored, updated, removed}: Plan): void => {
  const last = removed.length ? updated.filter(({path}) => path === layout.manifest) : [];
  writeFiles(dir, [...created, ...vendored, ...updated.filter(file => !last.includes(file))], removed);
  for (const path of removed) {
    // Where case does not count, an entry script that changed only its case is the file just written.
    const text = readProjectFile(dir, path);
    if (!updated.some(file => file.text === text)) rmSync(join(dir, path), {force: true});
    removeEmptyFolders(dir, path);
  }
  writeFiles(dir, last);
};
