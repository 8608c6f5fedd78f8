// The types of a spec, and defineCli. Projects get a copy of this file, so it imports nothing.

export type OptionName = `-${string}`;
export type Value = string | number;
/** A number; its digits, when a JavaScript number cannot hold it; or a duration or size, such as `5m`. */
export type Bound = number | `${number}${string}`;
export type Source = 'cli' | 'env' | 'dotenv' | 'config';

interface Listed {
  /** The text that help shows. */
  description?: string;
  /** The title of its section in help. */
  group?: string;
  /** Leaves it out of help, completion and the manual. */
  hidden?: boolean;
  /** A warning that is printed when it is used. */
  deprecated?: string;
}

interface Sourced {
  /** The only sources allowed. It is an error when another gives it. */
  from?: readonly [Source, ...Source[]];
}

interface Named extends Listed, Sourced {
  /** `--long` and `-s` names. The first is the key in `args_options`. */
  names: readonly [OptionName, ...OptionName[]];
  /** The environment variable that gives its value. */
  env?: string;
  /** Options that cannot be used with it. */
  conflicts?: readonly OptionName[];
  /** Options that must be used with it. */
  needs?: readonly OptionName[];
}

interface Valued extends Sourced {
  /** It is an error when no source gives a value. */
  required?: boolean;
  default?: Value;
  /** A function in common.sh that prints the default, and runs only when that is needed. */
  defaultFrom?: string;
  /** A `file` or `dir` must exist; a `path` need not. A `duration` is stored in seconds, and a `size` in bytes. */
  type?: 'int' | 'number' | 'duration' | 'size' | 'pair' | 'file' | 'dir' | 'path';
  /** With the type `file`, `-` is accepted too. */
  stdin?: boolean;
  min?: Bound;
  max?: Bound;
  /** A POSIX extended regular expression, searched in the value. */
  pattern?: string;
  /** What an error says in place of the pattern. */
  hint?: string;
  choices?: readonly Value[];
  /** A function in common.sh that prints the choices, one a line. */
  choicesFrom?: string;
  /** A function in common.sh: `FN VALUE` fails and prints its reason. */
  validate?: string;
  /** The value appears in no error, help or suggestion, and is asked for without echo. */
  secret?: boolean;
  /** A missing required value is asked for on a terminal. A text is the question. */
  prompt?: boolean | string;
}

/** A value that a command line gives. */
interface Typed extends Valued {
  /** Collects every value. */
  repeat?: boolean;
  /** With `repeat`, a value that comes again is dropped. */
  unique?: boolean;
  /** With `repeat`, the sign between several values in one word. */
  split?: string;
  /** A function in common.sh: `FN PREFIX` prints candidates, one a line. */
  complete?: string;
}

/** An option without a value. */
export interface FlagSpec extends Named {
  value?: undefined;
  /** Its value is how often it was given. */
  count?: boolean;
  /** `--no-NAME` turns it off. */
  negatable?: boolean;
  default?: boolean;
}

/** An option with a value. */
export interface ParamSpec extends Named, Typed {
  /** What help calls the value. */
  value: string;
  /** The value may be left out, and is only taken when attached. With `next`, the next word is taken too. */
  optional?: boolean | 'next';
  /** The value names a config file. */
  config?: boolean;
}

export type OptionSpec = FlagSpec | ParamSpec;

export interface PositionalSpec extends Typed {
  name: string;
  description?: string;
  env?: string;
  /** From its first word on, everything is left untouched. */
  passthrough?: boolean;
  /** Collects every word that is not the tool's own option, unknown options too. */
  forward?: boolean;
}

/** An environment variable that has no option. */
export interface VariableSpec extends Valued {
  name: string;
  description?: string;
  /** Leaves it out of help and the manual. */
  hidden?: boolean;
}

/** Programs, of which one will do. */
export interface RequirementSpec {
  names: readonly [string, ...string[]];
  /** What the error adds, such as how to install it. */
  hint?: string;
}

/** Options of which at most one may be used. */
export interface OneOfSpec {
  names: readonly [OptionName, OptionName, ...OptionName[]];
  /** Exactly one of them must have a value. */
  required?: boolean;
}

export interface ExitCodeSpec {
  code: number;
  description: string;
}

export interface ScopeSpec {
  /** Subcommands inherit these. */
  options?: readonly OptionSpec[];
  /** Subcommands that declare none inherit these. In edition 2 an empty list stops that. */
  positionals?: readonly PositionalSpec[];
  /** Subcommands inherit these. */
  environment?: readonly VariableSpec[];
  /** The programs that it and its subcommands need. */
  requires?: readonly (string | RequirementSpec)[];
  oneOf?: readonly OneOfSpec[];
  /** The statuses that help and the manual list. */
  exitCodes?: readonly ExitCodeSpec[];
  commands?: readonly CommandSpec[];
  /** Long text for its own help page. */
  details?: string;
  /** Text that its help shows at the end. */
  footer?: string;
  /** Full command lines, each optionally followed by ` # comment`. One may have several lines. */
  examples?: readonly string[];
  /** A function in common.sh: a precondition of its handler and of those below it. */
  before?: string;
  /** `true` lets it run without one of its subcommands. A name does so too, and names the handler function. */
  run?: true | string;
}

export interface CommandSpec extends Listed, ScopeSpec {
  /** The name, then its aliases. */
  names: readonly [string, ...string[]];
  /** It is taken when no command is named. */
  default?: boolean;
  /** Its subcommands are listed in its parent's help. */
  expose?: boolean;
}

export interface CliSpec extends ScopeSpec {
  $schema?: string;
  /** The name of the tool and of its entry script. */
  name: string;
  /** 2 turns on the safer behaviors. A spec that says nothing is 1. */
  edition?: 1 | 2;
  /** The built tool is to run on this Bash. */
  bash?: '3.2';
  version?: string;
  description?: string;
  url?: string;
  /** Text that help shows before the usage. */
  header?: string;
  helpStyle?: 'grid' | 'list';
  /** `false` turns off unique prefixes of long options. */
  abbreviations?: boolean;
  /** A name such as `-name` is allowed, and wins over a cluster of letters. */
  singleDash?: boolean;
  /** `false` refuses an option's name as the value of the option before it. */
  dashValues?: boolean;
  /** Strict mode is on, or off, whatever the environment says. */
  strict?: boolean;
  /** Files that are read if they exist. A later one wins. */
  configFiles?: readonly string[];
  /** `false` leaves out `--completion`. `dist` still writes the completion files. */
  completion?: boolean;
  /** `used` keeps only the modules that the project loads. */
  vendor?: 'all' | 'used';
  /** Data that ships with the tool, such as `templates/**`. Read it with `cli::file`. */
  files?: readonly string[];
  /** The exit status of a usage error. */
  errorStatus?: number;
  /** A file that may set declared variables, below the environment. */
  dotenv?: string;
  /** An unknown command runs the program with this prefix and its name. */
  external?: string;
  /** Each run keeps the tool's Bash completion current in the user's home. */
  registerCompletion?: boolean;
}

/** The union of the items of the list `T[K]`, or never when T has no such list. */
export type ItemOf<T, K extends string> = T extends {readonly [P in K]: readonly (infer Item)[]} ? Item : never;

// TypeScript does not look for unknown keys in an argument whose type it infers. The types below give a key that is
// wrong a type that its value cannot have.
type CheckedKey<T, K extends keyof T, Names> = K extends keyof Exclusions
  ? T extends Exclusions[K]
    ? 'contradicts another key'
    : CheckedValue<T, K, Names>
  : K extends keyof Companions
    ? T[K] extends false | undefined
      ? T[K]
      : Accompanied<T, Companions[K][0], Companions[K][1], T[K]>
    : CheckedValue<T, K, Names>;

/** What a part that has the key cannot be. */
interface Exclusions {
  default: {required: true};
  defaultFrom: {required: true} | {default: Value};
  choices: {secret: true};
  choicesFrom: {choices: readonly Value[]} | {secret: true};
  complete: {secret: true};
}

/** The other key that a key needs, and its values. */
interface Companions {
  min: ['type', 'int' | 'number' | 'duration' | 'size'];
  max: ['type', 'int' | 'number' | 'duration' | 'size'];
  stdin: ['type', 'file'];
  hint: ['pattern', string];
  unique: ['repeat', true];
  split: ['repeat', true];
  prompt: ['required', true];
}

type Accompanied<T, Key extends string, Allowed, Own> = [
  T extends {[P in Key]: infer Found} ? Found & Allowed : never,
] extends [never]
  ? `needs a fitting "${Key}"`
  : Own;

type CheckedValue<T, K extends keyof T, Names> = K extends 'default'
  ? T extends {choices: readonly (infer Choice)[]}
    ? Choice | (T extends {split: string} ? string : never)
    : T[K]
  : K extends 'needs' | 'conflicts'
    ? readonly Names[]
    : K extends 'oneOf'
      ? readonly {names: readonly Names[]; required?: boolean}[]
      : K extends 'options' | 'requires' | keyof Items
        ? CheckedList<T[K], K, Names>
        : T[K];

interface Items {
  commands: CommandSpec;
  positionals: PositionalSpec;
  environment: VariableSpec;
  exitCodes: ExitCodeSpec;
}

type CheckedItem<T, List, Names> = T extends string
  ? T
  : List extends 'requires'
    ? {readonly [K in keyof T]: K extends keyof RequirementSpec ? T[K] : 'this key is not allowed here'}
    : List extends keyof Items
      ? Checked<T, Items[List], Names>
      : T extends {value: string}
        ? Checked<T, ParamSpec, Names>
        : Checked<T, FlagSpec, Names>;

type CheckedList<T, List, Names> = {readonly [I in keyof T]: CheckedItem<T[I], List, Names>};

/** A part that is declared with its general type has no literals to check. */
type Checked<T, Shape, Names> = [Shape] extends [T]
  ? T
  : {
      readonly [K in keyof T]: K extends keyof Shape
        ? CheckedKey<T, K, Names | ItemOf<ItemOf<T, 'options'>, 'names'>>
        : 'this key is not allowed here';
    };

/** Returns the spec as it is, keeping its literal types for `createClient`. */
export const defineCli = <const Spec extends CliSpec>(
  spec: [Spec] extends [Checked<Spec, CliSpec, never>] ? Spec : NoInfer<Checked<Spec, CliSpec, never>>,
): Spec => spec as Spec;
