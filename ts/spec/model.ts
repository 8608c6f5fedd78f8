// A spec as a tree of commands, and the questions that the checks and the generators ask of it.
import type * as z from 'zod';
import type {KeyPath} from './problem.ts';
import type {commandSchema, flagSchema, paramSchema, positionalSchema, programSchema} from './schema.ts';

type Part<Schema> = z.output<Schema> & {at: KeyPath};
type Children = 'options' | 'positionals' | 'commands';

export type Flag = Part<typeof flagSchema>;
export type Param = Part<typeof paramSchema>;
export type Option = Flag | Param;
export type Positional = Part<typeof positionalSchema>;

export interface Command extends Omit<Part<typeof commandSchema>, Children> {
  /** The primary names that lead to it. The root's path is empty. */
  path: string[];
  parent?: Command;
  options: Option[];
  positionals: Positional[];
  commands: Command[];
}

export interface Spec extends Omit<z.output<typeof programSchema>, Children | 'examples' | 'run' | 'version'> {
  version: string;
  /** The tool itself, as a command. */
  root: Command;
}

export const isParam = (option: Option): option is Param => 'value' in option;

/** The name under which `args_options` holds it. */
export const keyOf = (part: Option | Positional): string => ('name' in part ? part.name : (part.names[0] ?? ''));

/** The `--no-` forms of a negatable flag. */
export const negationsOf = (option: {names: readonly string[]; negatable?: boolean}): string[] =>
  option.negatable ? option.names.filter(name => name.startsWith('--')).map(name => `--no-${name.slice(2)}`) : [];

/** A command and all below it, parents first. */
export const allCommands = (command: Command): Command[] => [command, ...command.commands.flatMap(allCommands)];

/** The options of a command's ancestors, the root's first. */
export const inheritedOptions = ({parent}: Command): Option[] =>
  parent ? [...inheritedOptions(parent), ...parent.options] : [];

/** The positionals that apply to a command: its own, or else the nearest ancestor's. */
export const positionalsOf = ({positionals, parent}: Command): Positional[] =>
  positionals.length || !parent ? positionals : positionalsOf(parent);

export const isRunnable = (command: Command): boolean => !command.commands.length || command.run !== undefined;

/** The options that every tool has. A short name that the spec uses anywhere is left to the spec. */
export const builtinOptions = (root: Command): Option[] => {
  const used = new Set(allCommands(root).flatMap(command => command.options.flatMap(option => option.names)));
  const names = (long: string, short: string) => (used.has(short) ? [long] : [long, short]);
  return [
    {at: [], names: names('--help', '-h'), description: 'Show help'},
    {at: [], names: names('--version', '-v'), description: 'Show the version'},
    {
      at: [],
      names: ['--completion'],
      description: 'Print a completion script',
      value: 'shell',
      choices: ['bash', 'zsh', 'fish'],
    },
  ];
};
