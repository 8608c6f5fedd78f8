// What `vendor: used` puts in a project: one file for each module that it loads, with that module's parts inside.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {layout} from '../spec/layout.ts';
import {readLibrary} from './package.ts';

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

/** The library's files that some code loads. Where it computes a module's name, that may be any. */
const loadsOf = (text: string): string[] => {
  const code = withoutComments(text);
  if (/(source|\.|in) +"?\$\{?cli_lib(:?\?)?\}?"?\/"?[\w-]*[$*{]/.test(code)) return [...readLibrary().keys()];
  const modules = [...code.matchAll(/\/"?([\w-]+\.sh)/g)].map(([, name]) => name ?? '');
  const parts = [...code.matchAll(/_module::(?:load|part) ([\w/-]+)/g)].map(([, name]) => `internal.sh/${name}.sh`);
  return [...modules, ...parts].filter(path => readLibrary().has(path));
};

const skippedFolders = ['.git', 'node_modules', 'dist', 'generated', layout.vendor.split('/')[0]];

/** The text of the author's Bash files, tests included. */
export const readAuthorCode = (dir: string): string[] => {
  try {
    return readdirSync(dir, {withFileTypes: true}).flatMap(entry => {
      const path = join(dir, entry.name);
      if (/\.(sh|bash|bats)$/.test(entry.name) && !entry.isDirectory()) return readFileSync(path, 'utf8');
      return entry.isFile() || skippedFolders.includes(entry.name) ? [] : readAuthorCode(path);
    });
  } catch (error) {
    // A new project has no folder yet, and a link may lead to a file or to nothing.
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(Object(error).code)) return [];
    throw error;
  }
};

const usedFiles = (code: string[]): Set<string> => {
  const used = new Set([loader, ...code.flatMap(loadsOf)]);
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
