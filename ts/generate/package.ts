// The files of the options-bash package itself. This file is two folders deep both in ts/ and in dist/.
import {readdirSync, readFileSync} from 'node:fs';
import {join, posix, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {once} from './once.ts';

/** The package's folder, which is also the folder of the Bash modules. */
export const packageRoot = resolve(fileURLToPath(import.meta.url), '../../..');

export const readPackageFile = (path: string): string => readFileSync(join(packageRoot, path), 'utf8');

export const packageVersion: string = JSON.parse(readPackageFile('package.json')).version;

const partsFolder = 'internal.sh';

/** A project has no use for what installs the library, or for what only a built tool links. */
const isVendored = (path: string): boolean => !/^(internal\.sh\/)?bootstrap|^internal\.sh\/built\//.test(path);

const shellFiles = (folder: string): string[] =>
  readdirSync(join(packageRoot, folder), {withFileTypes: true}).flatMap(entry => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return path.split('/')[0] === partsFolder ? shellFiles(path) : [];
    return /^\w[\w.-]*\.sh$/.test(entry.name) ? [path] : [];
  });

/** What a project vendors, by its path in the library. */
export const readLibrary = once((): ReadonlyMap<string, string> => {
  const paths = [...shellFiles('.').filter(isVendored).sort(), 'LICENSE', '.shellcheckrc'];
  return new Map(paths.map(path => [path, readPackageFile(path)]));
});

/** The names of the functions that the vendored files define. */
export const libraryFunctions = once(
  (): ReadonlySet<string> =>
    new Set([...readLibrary().values()].flatMap(text => text.match(/^\w+::\S+(?=\(\))/gm) ?? [])),
);
