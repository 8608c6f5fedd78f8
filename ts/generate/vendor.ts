// What `vendor: used` puts in a project: one file for each module that it loads, with that module's parts inside.
import {readdirSync, readFileSync} from 'node:fs';
import {join, posix} from 'node:path';
import {layout} from '../spec/layout.ts';
import {readLibrary} from './package.ts';
import {sourceReader} from './sources.ts';

const loader = 'internal.sh/module.sh';

const isModule = (path: string): boolean => /^[\w-]+\.sh$/.test(path);

const partName = (path: string): string => path.slice('internal.sh/'.length, -'.sh'.length);

const renamedFolders: Record<string, string> = {help: 'args-help', completion: 'args-completion'};

/** The file that holds a part: the module that its folder is named after, or else the loader. */
const holderOf = (path: string): string => {
  const folder = path.split('/')[1] ?? '';
  const module = `${renamedFolders[folder] ?? folder}.sh`;
  return readLibrary().has(module) ? module : loader;
};

const withoutComments = (code: string): string => code.replace(/^[ \t]*#.*$/gm, '');

/** Quotes make no difference to which file a word names. */
const bare = (code: string): string => withoutComments(code).replace(/["']/g, '');

/** The library's files that some code names. */
const loadsOf = (text: string): string[] => {
  const code = bare(text);
  const modules = [...code.matchAll(/\/([\w-]+\.sh)/g)].map(([, name]) => name ?? '');
  const parts = [...code.matchAll(/_module::(?:load|part) ([\w/-]+)/g)].map(([, name]) => `internal.sh/${name}.sh`);
  return [...modules, ...parts].filter(path => readLibrary().has(path));
};

/** True for code that uses `$cli_lib` other than before a file's name, and so may load any module. */
const computesModule = (code: string): boolean => /\$\{?cli_lib\b(?![:?}]*\/[\w/-]+\.sh)/.test(bare(code));

const isSkipped = (folder: string): boolean =>
  /(^|\/)(\.git|node_modules)$/.test(folder) || ['dist', 'generated', layout.vendor].includes(folder);

/** The paths of the Bash files below a folder of the project. */
const bashFiles = (dir: string, folder = '.'): string[] => {
  try {
    return readdirSync(join(dir, folder), {withFileTypes: true}).flatMap(entry => {
      const path = posix.join(folder, entry.name);
      if (/\.(sh|bash|bats)$/.test(path) && !entry.isDirectory()) return path;
      return entry.isFile() || isSkipped(path) ? [] : bashFiles(dir, path);
    });
  } catch (error) {
    // A new project has no folder yet, and a link may lead to a file or to nothing.
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(Object(error).code)) return [];
    throw error;
  }
};

/** The text of the author's Bash files, tests included, and of the files of any name that they source. */
export const readAuthorCode = (dir: string): string[] =>
  [...sourceReader(dir)(bashFiles(dir)).keys()].map(path => readFileSync(join(dir, path), 'utf8'));

const usedFiles = (code: string[]): Set<string> => {
  const used = new Set(code.some(computesModule) ? readLibrary().keys() : [loader, ...code.flatMap(loadsOf)]);
  // The parser loads prompt.sh only for a declaration that asks for it.
  const asks = code.some(text => /\bprompt\b/.test(withoutComments(text)));
  for (const path of used) {
    if (!isModule(path)) used.add(holderOf(path));
    for (const next of loadsOf(readLibrary().get(path) ?? '')) if (asks || next !== 'prompt.sh') used.add(next);
  }
  return used;
};

const wrapPart = (path: string): string => `_module::part:${partName(path)}() {\n${readLibrary().get(path)}}\n`;

/** Takes the place of the loader's own function, which looks for a file. */
const bundledLoad = (holders: Map<string, string>): string => `\
# _module::load PART
# In this copy a part is a function in its module's file. Sourced from here, that file defines its parts and nothing else.
_module::load() {
  [[ \${_module_loaded[0]} != *" $1 "* ]] || return 0
  _module_loaded[0]+="$1 "
  [[ ! -o allexport ]] || { set +a && _module_paused[0]=$1; }
  builtin declare -F "_module::part:$1" >/dev/null || case $1 in
${[...holders].map(([folder, module]) => `    ${folder}/*) source "\${_module_dir[0]}/${module}" ;;\n`).join('')}\
  esac
  "_module::part:$1" "$1"
  _module::end "$1"
}
`;

const isForParts = '[[ ${FUNCNAME[1]-} == _module::load ]]';

const bundle = (path: string, parts: string[]): string => {
  const text = readLibrary().get(path) ?? '';
  const held = parts.filter(part => holderOf(part) === path).map(wrapPart);
  if (path === loader) {
    const elsewhere = parts.filter(part => holderOf(part) !== loader);
    const load = bundledLoad(new Map(elsewhere.map(part => [part.split('/')[1] ?? '', holderOf(part)])));
    return text.replace(/^# _module::load PART\n.*?^\}\n/ms, () => [load, ...held].join('\n'));
  }
  if (!held.length) return text;
  const withParts = (begin: string): string =>
    [`${isForParts} || ${begin}\n`, ...held, `! ${isForParts} || return 0`].join('\n');
  return text.replace(/^_module::begin .*$/m, withParts);
};

/** The files to vendor for a project that has this code, by their paths in the library. */
export const usedLibrary = (code: string[]): ReadonlyMap<string, string> => {
  const used = [...usedFiles(code)].sort();
  const parts = used.filter(path => path.startsWith('internal.sh/') && path !== loader);
  const files = [...used.filter(isModule), loader, 'LICENSE', '.shellcheckrc'];
  return new Map(files.map(path => [path, bundle(path, parts)]));
};
