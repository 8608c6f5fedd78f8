// Checks that no two things in a spec have one name: on the command line, as a file, or as a Bash function.
import {defineFunction, handlerFile, handlerFunction, reservedNames} from './layout.ts';
import {
  allCommands,
  type Command,
  isRunnable,
  negationsOf,
  positionalsOf,
  type Spec,
  valuedParts,
  variablesOf,
} from './model.ts';
import {type KeyPath, type Report, show, showPath} from './problem.ts';

/** Each taken name, with the place or the words that say what took it. */
type Owners = Map<string, KeyPath | string>;

const claim = (owners: Owners, name: string, at: KeyPath, report: Report, what?: string): boolean => {
  const owner = owners.get(name);
  if (!owner) owners.set(name, at);
  else
    report(at, `${what ?? show(name)} is already ${typeof owner === 'string' ? owner : `used at ${showPath(owner)}`}`);
  return !owner;
};

const builtins: Owners = new Map([
  ...['--help', '--version', '--completion'].map(name => [name, 'an option that every tool has'] as const),
  ['--bash-completion', 'kept for completion; set "registerCompletion" instead'],
]);

/** What a name needs that is neither `--name` nor a dash and a letter or digit. */
const unusualNameFault = (name: string, {singleDash, edition}: Spec): string | undefined => {
  if (/^-[^-]./.test(name) && !singleDash)
    return 'is not an option name: write -x with one ASCII letter or digit, or --name, or set "singleDash"';
  return /^-[^-A-Za-z0-9]/.test(name) && edition === 1 ? 'is an option name only in edition 2' : undefined;
};

/** A command may take a name from those above it, so only the top has to leave the built-in names alone. */
const checkOptionNames = (spec: Spec, command: Command, report: Report): void => {
  const owners: Owners = new Map(command.parent || spec.declaredBy ? [] : builtins);
  for (const option of command.options) {
    for (const [index, name] of option.names.entries()) {
      const [at, fault] = [[...option.at, 'names', index], unusualNameFault(name, spec)];
      if (fault) report(at, `${show(name)} ${fault}`);
      else claim(owners, name, at, report);
    }
    for (const name of negationsOf(option)) claim(owners, name, [...option.at, 'negatable'], report);
  }
};

const checkOtherNames = ({positionals, environment, requires}: Command, report: Report): void => {
  for (const parts of [positionals, environment]) {
    const owners: Owners = new Map();
    for (const {name, at} of parts) claim(owners, name, [...at, 'name'], report);
  }
  for (const {names, at} of requires) {
    const owners: Owners = new Map();
    for (const [index, name] of names.entries()) claim(owners, name, [...at, 'names', index], report);
  }
};

/** Bash sets these itself, whatever the environment says. */
export const bashVariables =
  /^(BASH(PID|OPTS|_VERSI(ON|NFO))?|E?UID|PPID|GROUPS|SHELLOPTS|IFS|OPT(IND|ERR)|LINENO|S?RANDOM|SECONDS|_)$/;

/** `args::get NAME` reads variables and positionals alike, so they share their names, inherited ones too. */
const checkVariableNames = (command: Command, report: Report): void => {
  const ownersOf = (parts: {name: string; at: KeyPath}[]): Owners =>
    new Map(parts.map(({name, at}) => [name, [...at, 'name']]));
  const positionals = ownersOf(positionalsOf(command));
  for (const {name, at} of command.environment) {
    if (bashVariables.test(name)) report([...at, 'name'], `${show(name)} is set by Bash itself`);
    if (/^(args_|cli_|_[a-z])/.test(name)) report([...at, 'name'], `${show(name)} has a prefix that the library uses`);
    if (positionals.has(name)) claim(positionals, name, [...at, 'name'], report);
  }
  const inherited = ownersOf(variablesOf(command).filter(variable => !command.environment.includes(variable)));
  for (const {name, at} of command.positionals)
    if (inherited.has(name)) claim(inherited, name, [...at, 'name'], report);
};

const checkCommandNames = (command: Command, report: Report): void => {
  const words: Owners = new Map();
  const files: Owners = new Map();
  const functions: Owners = new Map();
  for (const child of command.commands) {
    const free = child.names.map((name, index) => claim(words, name, [...child.at, 'names', index], report));
    if (!free[0]) continue;
    const at = [...child.at, 'names', 0];
    // macOS and Windows do not tell upper from lower case in file names.
    const file = handlerFile(child);
    const collides = (kind: string) => `${show(child.names[0])} collides with another command: its ${kind}`;
    if (claim(files, file.toLowerCase(), at, report, collides(`file name, ${file},`)))
      claim(functions, defineFunction(child), at, report, collides('function name'));
  }
};

export const bashWords = new Set(
  `alias bg bind break builtin caller case cd command compgen complete compopt continue coproc declare dirs disown do
  done echo elif else enable esac eval exec exit export false fc fg fi for function getopts hash help history if in jobs
  kill let local logout mapfile popd printf pushd pwd read readarray readonly return select set shift shopt source
  suspend test then time times trap true type typeset ulimit umask unalias unset until wait while`.split(/\s+/),
);

const valueCallbacks = ['validate', 'complete', 'defaultFrom', 'choicesFrom'] as const;

export interface Callback {
  name: string;
  kind: (typeof valueCallbacks)[number] | 'before';
  at: KeyPath;
}

/** Every function but the handlers that the spec names, with where it does so. */
export const callbacksOf = (root: Command): Callback[] => {
  const named = (part: {at: KeyPath} & {[Kind in Callback['kind']]?: string}, kind: Callback['kind']): Callback[] =>
    part[kind] ? [{name: part[kind], kind, at: [...part.at, kind]}] : [];
  return allCommands(root).flatMap(command => [
    ...valuedParts(command).flatMap(part => valueCallbacks.flatMap(kind => named(part, kind))),
    ...named(command, 'before'),
  ]);
};

const checkFunctions = (root: Command, report: Report): void => {
  const handlers: Owners = new Map();
  const runnable = allCommands(root).filter(isRunnable);
  for (const command of runnable.filter(({run}) => typeof run !== 'string'))
    handlers.set(handlerFunction(command), `the handler in ${handlerFile(command)}`);

  const isFree = (name: string, at: KeyPath): boolean => {
    if (bashWords.has(name)) report(at, `${show(name)} is a word of Bash itself; choose another function name`);
    else if (/^(args|cli|define)::/.test(name)) report(at, `${show(name)} has a prefix that the generated code uses`);
    else return true;
    return false;
  };
  for (const {run, at} of runnable)
    if (typeof run === 'string' && isFree(run, [...at, 'run'])) claim(handlers, run, [...at, 'run'], report);
  for (const {name, at} of callbacksOf(root))
    if (isFree(name, at) && handlers.has(name)) claim(handlers, name, at, report);
};

export const checkNames = (spec: Spec, report: Report): void => {
  const {name, root, declaredBy} = spec;
  if (!declaredBy && reservedNames.has(name.toLowerCase()))
    report(['name'], `${show(name)} cannot name the entry script: a project has a file or folder of that name`);
  for (const command of allCommands(root)) {
    checkOptionNames(spec, command, report);
    checkOtherNames(command, report);
    checkVariableNames(command, report);
    checkCommandNames(command, report);
  }
  if (!declaredBy) checkFunctions(root, report);
};
