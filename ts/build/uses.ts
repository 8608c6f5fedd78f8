// What the author's code asks of the parser, and whether a compiled tool can give it.
import type {SyntaxNode} from 'unbash';
import type {Uses} from '../compile/uses.ts';
import {hasDoubtfulReads} from '../generate/reads.ts';
import {type Source, wordsOf} from '../shell/syntax.ts';
import {exportsAll} from './arrange.ts';
import {type Authored, mentionsIn, modulesOf, withIncluded} from './authored.ts';
import type {Library, Unit} from './library.ts';
import {Linker} from './linker.ts';
import type {Project} from './project.ts';

/** Sourcing these adds nothing to a compiled tool. */
export const builtInModules = ['args.sh', 'args-completion.sh'];

const offered = new Set([
  ...'has get get_to values pair origin origin_to fail try_help on_options on_parse immediate'
    .split(' ')
    .map(name => `args::${name}`),
  ...'option::help option::version option::completion completion::generate completion::register'
    .split(' ')
    .map(name => `args::${name}`),
  ...['args_command', 'args_cleaned', 'args_options'],
]);

const isReadable = (name: string): boolean => offered.has(name) || /^args_program_|^args::(error|option)::/.test(name);

/** The functions with which the author's code reads values, and ends the tool. */
export const readers = [...offered].filter(name => /^args::(has|get|values|pair|origin|fail)/.test(name));

/** Settings that only the runtime reads, and that therefore work as well when the tool is compiled. */
const isWritable = (name: string): boolean => name === 'args_program_error_status';

const interpreterUnits = (library: Library): Set<Unit> => {
  const units = new Set(
    ['args.sh', 'args-help.sh', 'args-version.sh', ...builtInModules].map(path => library.unit(path)),
  );
  for (const {lazyParts, loads} of units) {
    for (const path of [...lazyParts, ...loads.map(load => load.path)])
      if (path.includes('/')) units.add(library.unit(path));
  }
  return units;
};

/** The functions and variables of the interpreter. An author may have others that begin alike. */
const interpreterNames = (library: Library): ((name: string) => boolean) => {
  let names: Set<string> | undefined;
  return name => {
    if (/^args_(program|help)_/.test(name)) return true;
    names ??= new Set(
      [...interpreterUnits(library)].flatMap(({pieces}) => pieces.flatMap(({mentions}) => [...mentions()])),
    );
    return names.has(name);
  };
};

/** The variables that a node assigns. */
const writtenBy = (node: SyntaxNode): string[] => {
  if (node.type === 'Assignment') return [node.name];
  if (node.type === 'ParameterExpansion') return node.operation?.operator.endsWith('=') ? [node.parameter] : [];
  if (node.type !== 'Command') return [];
  const [verb = '', ...words] = wordsOf(node);
  const written = verb === 'printf' && words[0] === '-v' ? words.slice(1, 2) : [];
  if (['unset', 'read', 'mapfile', 'readarray'].includes(verb)) written.push(...words);
  return written.map(word => word.replace(/\[.*/s, ''));
};

/** The names of the parser that a node uses by itself, apart from the nodes below it. */
const usedBy = (node: SyntaxNode): string[] => {
  if (node.type === 'ParameterExpansion') return [node.parameter];
  if (node.type === 'SimpleExpansion') return [node.text.slice(1)];
  if (node.type === 'ArithmeticWord') return node.value.match(/\w+/g) ?? [];
  return node.type === 'Word' ? (node.text.match(/\bargs(::[\w:-]+|_\w+)/g) ?? []) : [];
};

/** The names that the code gives to variables of the parser with `local -n`. */
const referencesIn = ({commands}: Source): Map<string, string> => {
  const declarations = commands.filter(({words}) => /^(local|declare|typeset) -\w*n/.test(words.join(' ')));
  const matches = declarations.flatMap(({words}) => [...words.join(' ').matchAll(/(\w+)=["']?(args_\w+)/g)]);
  return new Map(matches.map(([, name = '', target = '']) => [name, target]));
};

const firstNeed = (source: Source, isOurs: (name: string) => boolean): string | undefined => {
  if (!source.code.includes('args')) return undefined;
  const references = referencesIn(source);
  for (const {node} of source.nodes) {
    const isReference = node.type === 'Assignment' && /^\w+=["']?args_\w+["']?$/.test(node.text);
    const written = writtenBy(node)
      .map(name => (!isReference && references.get(name)) || name)
      .find(name => name.startsWith('args_') && !isWritable(name) && isOurs(name));
    if (written) return `${source.placeOf(node)}: sets ${written}`;
    const used = usedBy(node).find(name => /^args(::|_)/.test(name) && !isReadable(name) && isOurs(name));
    if (used) return `${source.placeOf(node)}: uses ${used}`;
  }
  return undefined;
};

/** The first line of the author's that needs the interpreter, and what it does. */
export const interpreterNeed = ({files, library}: Authored): string | undefined => {
  const isOurs = interpreterNames(library);
  for (const {source, inclusions} of files) {
    const module = inclusions.find(
      ({target}) =>
        typeof target === 'string' && !builtInModules.includes(target) && /^(args-|internal|bootstrap)/.test(target),
    );
    const need = module ? `${source.placeOf(module)}: sources ${module.target}` : firstNeed(source, isOurs);
    if (need) return need;
  }
  return undefined;
};

/** What code that cannot be seen gets of the parser: all but help and completion, unless the tool has those anyway. */
const isCheap = (name: string): boolean => !/^args::(option|completion)::/.test(name);

export const usesOf = ({dir, spec, authored, startup}: Project): Uses => {
  const own = mentionsIn(authored.files);
  const linker = new Linker(authored, builtInModules);
  linker.follow(own, modulesOf(authored.files));
  const starts = [...own].filter(name => name.endsWith('*')).map(name => name.slice(0, -1));
  const early = withIncluded(startup);
  const defined = new Set(early.flatMap(({source}) => source.functionNames));
  const mentions = (name: string): boolean =>
    linker.mentions(name) || starts.some(start => name.startsWith(start)) || (!!authored.hiddenCall && isCheap(name));
  return {
    mentions,
    defines: name => defined.has(name),
    map: own.has('args_options') || (authored.isOpenEnded && !spec.bash),
    mayMisread: !!authored.hiddenCall || hasDoubtfulReads(dir, spec),
    exportsAll: authored.isOpenEnded || early.some(({source}) => exportsAll(source)),
    hasAnsiGlobals: modulesOf(early).some(path => authored.library.modulesBelow(path).includes('ansi.sh')),
  };
};
