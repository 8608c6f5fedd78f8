// A spec as a tree of commands, and the questions that the checks and the generators ask of it.
import type * as z from 'zod';
import type {KeyPath} from './problem.ts';
import type {
  commandSchema,
  exitCodeSchema,
  flagSchema,
  oneOfSchema,
  paramSchema,
  positionalSchema,
  programSchema,
  requirementSchema,
  variableSchema,
} from './schema.ts';

type Part<Schema> = z.output<Schema> & {at: KeyPath};
type Children = 'options' | 'positionals' | 'environment' | 'requires' | 'oneOf' | 'exitCodes' | 'commands';
/** The keys at the top of a spec that belong to the root command. */
type RootKeys = Children | 'details' | 'footer' | 'examples' | 'before' | 'run';

export type Flag = Part<typeof flagSchema>;
export type Param = Part<typeof paramSchema>;
export type Option = Flag | Param;
export type Positional = Part<typeof positionalSchema>;
export type Variable = Part<typeof variableSchema>;
export type Requirement = Part<typeof requirementSchema>;
export type OneOf = Part<typeof oneOfSchema>;
export type ExitCode = Part<typeof exitCodeSchema>;
export type Valued = Param | Positional | Variable;

export interface Command extends Omit<Part<typeof commandSchema>, Children> {
  /** The primary names that lead to it. The root's path is empty. */
  path: string[];
  parent?: Command;
  options: Option[];
  positionals: Positional[];
  /** It says `positionals: []` in edition 2, so it inherits none. */
  noPositionals: boolean;
  environment: Variable[];
  requires: Requirement[];
  oneOf: OneOf[];
  exitCodes: ExitCode[];
  commands: Command[];
}

export interface Spec extends Omit<z.output<typeof programSchema>, RootKeys | 'edition' | 'version'> {
  edition: 1 | 2;
  version: string;
  /** Where it was declared, when not in a spec file: by a script's args:: calls, or by its `#:` lines. */
  declaredBy?: 'calls' | 'comments';
  /** The tool itself, as a command. */
  root: Command;
}

export const isParam = (option: Option): option is Param => 'value' in option;

/** The name under which `args_options` holds it. */
export const keyOf = (part: Option | Positional | Variable): string =>
  'name' in part ? part.name : (part.names[0] ?? '');

type Named = {names: readonly string[]; negatable?: boolean};

export const isLong = (name: string): boolean => name.startsWith('--');

/** The `--no-` forms of a negatable flag. */
export const negationsOf = (option: Named): string[] =>
  option.negatable ? option.names.filter(isLong).map(name => `--no-${name.slice(2)}`) : [];

/** A command and all below it, parents first. */
export const allCommands = (command: Command): Command[] => [command, ...command.commands.flatMap(allCommands)];

/** A command and those above it, the root first. */
export const chainOf = (command: Command): Command[] => [...(command.parent ? chainOf(command.parent) : []), command];

/** Every word that names an option on a command line. */
export const spellingsOf = (option: Named): string[] => [...option.names, ...negationsOf(option)];

/**
 * What a command inherits of the options `above` it. Each loses the names that its `own` take, and is then keyed by the
 * first name left. One that loses its last long name, or its last name, is hidden.
 */
export const unshadowed = <Item extends Named>(above: readonly Item[], own: readonly Named[]): Item[] => {
  const taken = new Set(own.flatMap(spellingsOf));
  return above.flatMap(option => {
    const names = option.names.filter(name => !taken.has(name));
    if (names.length === option.names.length) return option;
    return names.length && names.some(isLong) === option.names.some(isLong) ? {...option, names} : [];
  });
};

/** The options that apply to a command, the root's first, with the names that they have there. */
export const optionsOf = (command: Command, builtins: Option[] = []): Option[] =>
  command.parent ? [...inheritedOptions(command, builtins), ...command.options] : [...command.options, ...builtins];

/** The part of `optionsOf` that comes from a command's ancestors. */
export const inheritedOptions = ({parent, options}: Command, builtins: Option[] = []): Option[] =>
  parent ? unshadowed(optionsOf(parent, builtins), options) : [];

/** The positionals that apply to a command: its own, or else the nearest ancestor's. */
export const positionalsOf = ({positionals, noPositionals, parent}: Command): Positional[] =>
  positionals.length || noPositionals || !parent ? positionals : positionalsOf(parent);

/** Whether a value is a list. */
export const collects = (part: object): boolean =>
  ['repeat', 'passthrough', 'forward'].some(key => Reflect.get(part, key));

/** The variables that apply to a command, the root's first. Of two with one name, the nearer wins. */
export const variablesOf = ({environment, parent}: Command): Variable[] => [
  ...(parent ? variablesOf(parent) : []).filter(({name}) => !environment.some(own => own.name === name)),
  ...environment,
];

/** What a command itself declares that takes a value. */
export const valuedParts = ({options, positionals, environment}: Command): Valued[] => [
  ...options.filter(isParam),
  ...positionals,
  ...environment,
];

export const isRunnable = (command: Command): boolean => !command.commands.length || command.run !== undefined;

/** A script with `#:` lines gets those names of --help and --version that it has not declared itself. */
const commentBuiltins = ({root, version}: Spec): Option[] => {
  const used = new Set(root.options.flatMap(spellingsOf));
  return [
    {names: ['--help', '-h'], description: 'Show help'},
    {names: version ? ['--version'] : [], description: 'Show the version'},
  ].flatMap(({names, description}) => {
    const free = names.filter(name => !used.has(name));
    return free.length ? {at: [], names: free, description} : [];
  });
};

/** The options that every tool has. They give up a short name that the top uses, or in edition 1 any command. */
export const builtinOptions = (spec: Spec): Option[] => {
  const {edition, root, declaredBy, completion = true} = spec;
  if (declaredBy) return declaredBy === 'comments' ? commentBuiltins(spec) : [];
  const commands = edition === 1 ? allCommands(root) : [root];
  const used = new Set(commands.flatMap(command => command.options.flatMap(option => option.names)));
  const names = (long: string, short: string) => (used.has(short) ? [long] : [long, short]);
  const shell = {description: 'Print a completion script', value: 'shell', choices: ['bash', 'zsh', 'fish']};
  return [
    {at: [], names: names('--help', '-h'), description: 'Show help'},
    {at: [], names: names('--version', '-v'), description: 'Show the version'},
    ...(completion ? [{at: [], names: ['--completion'], ...shell}] : []),
  ];
};
