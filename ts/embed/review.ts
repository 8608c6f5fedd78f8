// Compares a script with its own declarations: its variables, and the functions that they name.
import {scriptVariable} from '../block/variables.ts';
import {calledIn, probedIn} from '../generate/calls.ts';
import {libraryFunctions} from '../generate/package.ts';
import {type Body, bodiesOf, hidesCode, reachedFrom} from '../generate/reach.ts';
import {keyOf, type Model, type Value, valuesOf} from '../model/resolve.ts';
import {commandsIn, type Found, nodesOf} from '../shell/syntax.ts';
import {callbacksOf} from '../spec/check-names.ts';
import {allCommands} from '../spec/model.ts';
import {type KeyPath, show} from '../spec/problem.ts';
import type {Declarations} from './declarations.ts';
import {lineAt, type Script} from './script.ts';
import {findUnknownVariables, findUnreadOptions} from './script-variables.ts';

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

interface Context {
  tree: Script['tree'];
  /** The offset of the block in the script's code. */
  blockAt: number;
  lineOf: (pos: number) => string;
  /** The script sources a file or evaluates text. */
  isOpaque: boolean;
}

/** The functions that the declarations name, and that the script lacks, defines twice, or defines too late. */
const functionFaults = (
  declarations: Declarations,
  nodes: Found[],
  {tree, blockAt, lineOf, isOpaque}: Context,
): string[] =>
  functionsOf(declarations).flatMap(({name, at, isEarly}) => {
    const places = nodes.flatMap(({node}) => (node.type === 'Function' && node.name.value === name ? node.pos : []));
    const [first, second] = places;
    if (first === undefined) return isOpaque ? [] : `${declarations.placeOf(at)}: the script does not define ${name}`;
    if (isEarly && first > blockAt)
      return `${lineOf(first)}: ${name} is defined below the block, which calls it. Move it up, or the markers down`;
    // The branches of an `if` may each define it.
    const isDoubled = second !== undefined && places.every(pos => tree.commands.some(each => each.pos === pos));
    return isDoubled ? `${lineOf(second)}: defines ${name}, and so does ${lineOf(first)}; keep one` : [];
  });

/** A script that names handlers, and calls neither them nor args_run, does nothing. */
const findIdleHandler = ({spec, placeOf}: Declarations, bodies: Body[]): string[] => {
  const commands = allCommands(spec.root).filter(({run}) => typeof run === 'string');
  const reached = [...reachedFrom(bodies, [])];
  const runs = reached.some(({name, mentions}) => mentions.has('args_run') || commands.some(({run}) => run === name));
  return commands[0] && !runs
    ? [`${placeOf(commands[0].at)}: nothing calls this run= function; add: args_run "$@"`]
    : [];
};

const findLibraryCalls = (nodes: Found[], {lineOf}: Context): string[] => {
  const known = [...probedIn(nodes), ...nodes.flatMap(({node}) => (node.type === 'Function' ? node.name.value : []))];
  return calledIn(nodes)
    .filter(({text}) => libraryFunctions().has(text) && !known.includes(text))
    .map(({text, pos}) => `${lineOf(pos)}: ${text} is a function of the library, which this script does not load`);
};

/** `script` has its block. Nothing is said of what a file that it sources, or an eval, could explain. */
export const reviewScript = (model: Model, declarations: Declarations, script: Script): Review => {
  const [blockAt, end] = [
    script.code.search(/^[ \t]*# >>> options-bash/m),
    script.code.search(/^[ \t]*# <<< options-bash/m),
  ];
  const isOwn = ({node}: Found): boolean => node.pos < blockAt || node.pos > end;
  const nodes = nodesOf(script.tree).filter(isOwn);
  const lineOf = (pos: number): string => `${script.file}:${lineAt({bytes: script.code}, pos)}`;
  const context = {tree: script.tree, blockAt, lineOf, isOpaque: commandsIn(nodes).some(hidesCode)};
  const faults = functionFaults(declarations, nodes, context);
  if (context.isOpaque) return {faults, warnings: []};

  const bodies = bodiesOf(nodes, isOwn);
  return {
    faults: [
      ...faults,
      ...findIdleHandler(declarations, bodies),
      ...findLibraryCalls(nodes, context),
      ...findUnknownVariables(model, bodies, blockAt).map(({pos, text}) => `${lineOf(pos)}: ${text}`),
    ],
    warnings: findUnreadOptions(model, bodies).map(
      value =>
        `${declarations.placeOf(value.part.at ?? [])}: nothing reads $${scriptVariable(value)}, the variable of ${keyOf(value)}`,
    ),
  };
};
