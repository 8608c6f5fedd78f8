// The types of a spec, and defineCli. Projects get a copy of this file, so it imports nothing.

export type OptionName = `-${string}`;
export type Value = string | number;
/** A number, or its digits when a JavaScript number cannot hold it. */
export type Bound = number | `${number}`;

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

interface Named extends Listed {
  /** `--long` and `-s` names. The first is the key in `args_options`. */
  names: readonly [OptionName, ...OptionName[]];
  /** The environment variable that gives its value. */
  env?: string;
  /** Options that cannot be used with it. */
  conflicts?: readonly OptionName[];
  /** Options that must be used with it. */
  needs?: readonly OptionName[];
}

interface Valued {
  /** It is an error when no source gives a value. */
  required?: boolean;
  /** Collects every value. */
  repeat?: boolean;
  default?: Value;
  /** A `file` or `dir` must exist; a `path` need not. */
  type?: 'int' | 'number' | 'file' | 'dir' | 'path';
  min?: Bound;
  max?: Bound;
  /** A POSIX extended regular expression, searched in the value. */
  pattern?: string;
  choices?: readonly Value[];
  /** A function in common.sh: `FN VALUE` fails and prints its reason. */
  validate?: string;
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
export interface ParamSpec extends Named, Valued {
  /** What help calls the value. */
  value: string;
  /** The value may be left out, and is only taken when attached. */
  optional?: boolean;
  /** The value names a config file. */
  config?: boolean;
}

export type OptionSpec = FlagSpec | ParamSpec;

export interface PositionalSpec extends Valued {
  name: string;
  description?: string;
  env?: string;
  /** From its first word on, everything is left untouched. */
  passthrough?: boolean;
}

export interface ScopeSpec {
  /** Subcommands inherit these. */
  options?: readonly OptionSpec[];
  /** Subcommands that declare none inherit these. */
  positionals?: readonly PositionalSpec[];
  commands?: readonly CommandSpec[];
  /** Full command lines, each optionally followed by ` # comment`. */
  examples?: readonly string[];
  /** `true` lets it run without one of its subcommands. A name does so too, and names the handler function. */
  run?: true | string;
}

export interface CommandSpec extends Listed, ScopeSpec {
  /** The name, then its aliases. */
  names: readonly [string, ...string[]];
  /** It is taken when no command is named. */
  default?: boolean;
}

export interface CliSpec extends ScopeSpec {
  $schema?: string;
  /** The name of the tool and of its entry script. */
  name: string;
  version?: string;
  description?: string;
  url?: string;
  /** Text that help shows before the usage. */
  header?: string;
  /** Text that help shows at its end. */
  footer?: string;
  helpStyle?: 'grid' | 'list';
  /** `false` turns off unique prefixes of long options. */
  abbreviations?: boolean;
  /** The exit status of a usage error. */
  errorStatus?: number;
  /** Each run keeps the tool's Bash completion current in the user's home. */
  registerCompletion?: boolean;
}

/** The union of the items of the list `T[K]`, or never when T has no such list. */
export type ItemOf<T, K extends string> = T extends {readonly [P in K]: readonly (infer Item)[]} ? Item : never;

// TypeScript does not look for unknown keys in an argument whose type it infers. The types below give a key that is
// wrong a type that its value cannot have.
type CheckedKey<T, K extends keyof T, Names> = K extends 'default'
  ? T extends {choices: readonly (infer Choice)[]}
    ? Choice
    : T[K]
  : K extends 'min' | 'max'
    ? T extends {type: infer Type}
      ? [Type & ('int' | 'number')] extends [never]
        ? 'needs the type int or number'
        : T[K]
      : 'needs the type int or number'
    : K extends 'needs' | 'conflicts'
      ? readonly Names[]
      : K extends 'options' | 'positionals' | 'commands'
        ? CheckedList<T[K], K, Names>
        : T[K];

type CheckedItem<T, List, Names> = List extends 'commands'
  ? Checked<T, CommandSpec, Names>
  : List extends 'positionals'
    ? Checked<T, PositionalSpec, Names>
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
