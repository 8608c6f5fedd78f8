// A bashly tool as a tree of commands.
import type {Place} from './notes.ts';

export interface Located {
  /** The place of one of its keys. */
  at: (key: string) => Place;
}

/** An argument, a flag or an environment variable. */
export interface Input extends Located {
  /** Its key in `args`, or the name of the variable. */
  key: string;
  help?: string;
  /** Bash source that stands between double quotes. Only a repeatable input has several. */
  defaults: string[];
  allowed: string[];
  validators: string[];
  completions: string[];
  required: boolean;
  repeatable: boolean;
  unique: boolean;
  private: boolean;
}

export interface Flag extends Input {
  names: string[];
  arg?: string;
  negatable: boolean;
  conflicts: string[];
  needs: string[];
}

export interface CatchAll extends Located {
  label?: string;
  help?: string;
  required: boolean;
  catchesHelp: boolean;
}

export interface Dependency extends Located {
  label: string;
  programs: string[];
  help?: string;
}

export interface Variable extends Located {
  name: string;
  value: string | string[] | Map<string, string>;
}

export interface Command extends Located {
  name: string;
  /** The names that lead to it. The root's path is empty. */
  path: string[];
  parent?: Command;
  aliases: string[];
  version?: string;
  help?: string;
  helpHeader?: string;
  footer?: string;
  examples: string[];
  group?: string;
  private: boolean;
  expose: boolean;
  default?: true | 'force';
  /** True, or the program that gets unknown commands. */
  extensible?: true | string;
  filename?: string;
  function?: string;
  argfile?: string;
  filters: string[];
  completions: string[];
  args: Input[];
  flags: Flag[];
  catchAll?: CatchAll;
  environment: Input[];
  dependencies: Dependency[];
  variables: Variable[];
  commands: Command[];
}

export const chainOf = (command: Command): Command[] => [...(command.parent ? chainOf(command.parent) : []), command];
export const treeOf = (command: Command): Command[] => [command, ...command.commands.flatMap(treeOf)];
