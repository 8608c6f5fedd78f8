// Compares a script with its own declarations: its variables, and the functions that they name.
import {scriptVariable} from '../compile/block-variables.ts';
import {keyOf, type Model, type Value, valuesOf} from '../model/resolve.ts';
import {commandsIn, nodesOf} from '../shell/syntax.ts';
import {callbacksOf} from '../spec/check-names.ts';
import {allCommands} from '../spec/model.ts';
import {type KeyPath, show, suggest} from '../spec/problem.ts';
import type {Declarations} from './declarations.ts';
import {lineAt, type Script} from './script.ts';

const shellVariables =
  /^(PATH|CDPATH|IFS|HOME|(OLD)?PWD|SHELL|SHELLOPTS|ENV|PS[0-4]|OPT(IND|ARG|ERR)|LINENO|S?RANDOM|SECONDS|E?UID|PPID|GROUPS|BASH\w*|KSH_VERSION|LANG|LC_\w+|TMOUT|REPLY|FUNCNAME|PIPESTATUS|POSIXLY_CORRECT|GLOBIGNORE|_)$/;

const variableFault = (value: Value, others: Value[]): string | undefined => {
  const name = scriptVariable(value);
  if (!/^[A-Za-z_]\w*$/.test(name)) return `${show(name)} cannot be a variable; name one with variable=NAME`;
  if (shellVariables.test(name)) return `the variable ${name} belongs to the shell; name another with variable=NAME`;
  if (/^_?args_/.test(name))
    return `the variable ${name} has a prefix that the block uses; name another with variable=NAME`;
  if (value.part.preset && (value.part.default !== undefined || value.part.defaultFrom))
    return 'preset and default both give the default; remove one of the two';
  if (value.part.count && value.part.stores !== undefined)
    return 'count and value= both say what the flag stores; remove one of the two';
  // A command's value may take over the variable of one that it hides.
  const sharers = others.filter(other => scriptVariable(other) === name);
  const isMeant = (other: Value): boolean =>
    !!(other.part.variable || value.part.variable) && other.isList === value.isList;
  const clash = sharers.find(other => other.role === 'variable' || !isMeant(other));
  return clash && `${keyOf(clash)} has the variable ${name} already; name another with variable=NAME`;
};

/** What keeps a block from being written. */
export const blockFaults = ({scopes}: Model, {placeOf, usage, spec}: Declarations, {isBash}: Script): string[] => {
  const variables = scopes.flatMap(scope =>
    valuesOf(scope).flatMap((value, index, values) => {
      if (value.isBuiltin || value.role === 'variable' || value.owner !== scope.command) return [];
      const fault = variableFault(
        value,
        values.filter((other, at) => at < index || other.owner !== value.owner),
      );
      return fault ? `${placeOf(value.part.at ?? [])}: ${fault}` : [];
    }),
  );
  const form = isBash ? /^[A-Za-z_][\w:.-]*$/ : /^[A-Za-z_]\w*$/;
  const functions = functionsOf({spec, usage}).filter(({name}) => !form.test(name));
  return [
    ...variables,
    ...functions.map(({name, at}) => `${placeOf(at)}: ${show(name)} cannot name a function of this shell`),
  ];
};

interface Named {
  name: string;
  at: KeyPath;
  /** The block itself calls it, so it must be defined above. */
  isEarly: boolean;
}

const functionsOf = ({spec: {root}, usage}: Pick<Declarations, 'spec' | 'usage'>): Named[] => [
  ...(usage ? [{name: usage, at: [], isEarly: true}] : []),
  ...callbacksOf(root).map(({name, at, kind}) => ({
    name,
    at,
    isEarly: kind !== 'before' || !allCommands(root).some(({run}) => typeof run === 'string'),
  })),
  ...allCommands(root).flatMap(({run, at, options}) => [
    ...(typeof run === 'string' ? [{name: run, at, isEarly: false}] : []),
    ...options.flatMap(option => ('call' in option ? {name: String(option.call), at: option.at, isEarly: true} : [])),
  ]),
];

export interface Review {
  faults: string[];
  warnings: string[];
}

/** `script` has its block. Nothing is said of what a file that it sources, or an eval, could explain. */
export const reviewScript = ({values}: Model, declarations: Declarations, script: Script): Review => {
  const {placeOf} = declarations;
  const [start, end] = [
    script.code.search(/^[ \t]*# >>> options-bash/m),
    script.code.search(/^[ \t]*# <<< options-bash/m),
  ];
  const nodes = nodesOf(script.tree).filter(({node}) => node.pos < start || node.pos > end);
  const isOpaque = commandsIn(nodes).some(({words: [verb = '']}) => ['.', 'source', 'eval'].includes(verb));
  const lineOf = (pos: number): string => `${script.file}:${lineAt({bytes: script.code}, pos)}`;

  const functionFaults = functionsOf(declarations).flatMap(({name, at, isEarly}) => {
    const places = nodes.flatMap(({node}) => (node.type === 'Function' && node.name.value === name ? node.pos : []));
    if (!places.length) return isOpaque ? [] : `${placeOf(at)}: the script does not define ${name}`;
    if (isEarly && places.every(pos => pos > start))
      return `${lineOf(places[0] ?? 0)}: ${name} is defined below the block, which calls it. Move it up, or the markers down`;
    return [];
  });

  const code = (script.code.slice(0, start) + script.code.slice(end)).replace(/^[ \t]*#.*/gm, '');
  const names = new Set(values.map(scriptVariable));
  const assigned = new Set(code.match(/(?<!\$\{?[#!]?|\w)[a-z_]\w*|(?<=\$\{)\w+(?=:?=)/g));
  const reads = nodes.flatMap(({node}) => {
    if (node.type === 'ParameterExpansion') return {name: node.parameter, pos: node.pos};
    return node.type === 'SimpleExpansion' ? {name: node.text.slice(1), pos: node.pos} : [];
  });
  const unknown = reads.filter(
    ({name}, index) =>
      /^[a-z]\w*$/.test(name) &&
      !/^args_command$|_proxy$/.test(name) &&
      !names.has(name) &&
      !assigned.has(name) &&
      reads.findIndex(other => other.name === name) === index,
  );
  const used = new Set(code.match(/\w+/g));
  const unread = values.filter(value => {
    const {role, isBuiltin, part} = value;
    return (
      (role === 'flag' || role === 'param') &&
      !isBuiltin &&
      !part.call &&
      !part.deprecated &&
      !used.has(scriptVariable(value))
    );
  });
  if (isOpaque) return {faults: functionFaults, warnings: []};
  return {
    faults: [
      ...functionFaults,
      ...unknown.map(({name, pos}) => `${lineOf(pos)}: nothing declares or sets $${name}${suggest(name, names)}`),
    ],
    warnings: unread.map(
      value =>
        `${placeOf(value.part.at ?? [])}: nothing reads $${scriptVariable(value)}, the variable of ${keyOf(value)}`,
    ),
  };
};
