// The library's files, and what their _module:: declarations say.
import {readdirSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../support/support.js';

export const read = name => readFileSync(join(root, name), 'utf8');

const isFile = name => statSync(join(root, name)).isFile();

export const filesBelow = folder =>
  readdirSync(join(root, folder), {recursive: true})
    .map(name => join(folder, name))
    .filter(isFile);

const topFiles = readdirSync(root).filter(name => name.endsWith('.sh') && isFile(name));
export const modules = topFiles.filter(name => !name.startsWith('bootstrap'));
export const libraryFiles = [...topFiles, ...filesBelow('internal.sh')];

/** A file without its comment lines, and with each continued line joined. */
export const codeOf = name =>
  read(name)
    .replace(/^ *#.*/gm, '')
    .replaceAll('\\\n', '');

const partFile = part => `internal.sh/${part}.sh`;
const matches = (name, pattern) => [...codeOf(name).matchAll(pattern)];

export const functionsOf = name => matches(name, /^ *([\w:]+)\(\) [{(]/gm).map(match => match[1]);

/** The lazy parts that a file declares, each as `{file, functions}`. */
export const partsOf = name =>
  matches(name, /^ *_module::part ([\w/-]+) ([\w: ]+)/gm).map(([, part, functions]) => ({
    file: partFile(part),
    functions: functions.trim().split(/ +/),
  }));

/** The files that a file loads by a call. */
export const loadsOf = name =>
  matches(name, /_module::load ([a-z][\w/-]+)|source "\$_module_dir\/([\w-]+\.sh)"/g).map(([, part, module]) =>
    part ? partFile(part) : module,
  );

export const needsOf = name => [...loadsOf(name), ...partsOf(name).map(({file}) => file)];

/** The files, and all that `next` leads to from them. */
export const reachable = (files, next = needsOf) => {
  const found = new Set(files);
  for (const file of found) for (const other of next(file)) found.add(other);
  return [...found];
};
