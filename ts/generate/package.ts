// The files of the options-bash package itself. This file is two folders deep both in ts/ and in dist/.
import {readdirSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';

/** The package's folder, which is also the folder of the Bash modules. */
export const packageRoot = resolve(fileURLToPath(import.meta.url), '../../..');

export const readPackageFile = (path: string): string => readFileSync(join(packageRoot, path), 'utf8');

export const packageVersion: string = JSON.parse(readPackageFile('package.json')).version;

/** What a project vendors, by file name. bootstrap.sh installs the library, which a project has no use for. */
export const readLibrary = (): Map<string, string> => {
  const modules = readdirSync(packageRoot).filter(name => name.endsWith('.sh') && !name.startsWith('bootstrap'));
  return new Map([...modules.sort(), 'LICENSE', '.shellcheckrc'].map(name => [name, readPackageFile(name)]));
};
