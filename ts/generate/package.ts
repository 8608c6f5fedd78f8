// The files of the options-bash package itself. This file is two folders deep both in ts/ and in dist/.
import {readdirSync, readFileSync} from 'node:fs';
import {join, posix, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';

/** The package's folder, which is also the folder of the Bash modules. */
export const packageRoot = resolve(fileURLToPath(import.meta.url), '../../..');

export const readPackageFile = (path: string): string => readFileSync(join(packageRoot, path), 'utf8');

export const packageVersion: string = JSON.parse(readPackageFile('package.json')).version;

/** What a project vendors, by file name. bootstrap.sh installs the library, which a project has no use for. */
export const readLibrary = (): Map<string, string> => {
  const shellFiles = (folder: string): string[] =>
    readdirSync(join(packageRoot, folder), {withFileTypes: true}).flatMap(entry => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return path.startsWith('internal.sh') ? shellFiles(path) : [];
      return entry.name.endsWith('.sh') && !path.includes('bootstrap') ? [path] : [];
    });
  return new Map([...shellFiles('.').sort(), 'LICENSE', '.shellcheckrc'].map(name => [name, readPackageFile(name)]));
};
