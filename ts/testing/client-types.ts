// The types that let the compiler check a client's calls against a spec.
import type {ItemOf} from '../spec/define.ts';
import type {CliResult, RunCliOptions} from './run-cli.ts';

type Single<Part> = Part extends {choices: readonly (infer Choice)[]}
  ? Choice
  : Part extends {type: 'int'}
    ? number | bigint
    : Part extends {type: 'number'}
      ? number
      : string;

type Item<Part> = Single<Part> | (Part extends {optional: true} ? true : never);

type ValueOf<Part> = Part extends {value: string} | {name: string}
  ? Part extends {repeat: true} | {passthrough: true}
    ? readonly Item<Part>[]
    : Item<Part>
  : Part extends {count: true}
    ? number | boolean
    : boolean;

type KeyOf<Part> = Part extends
  | {name: infer Name extends string}
  | {names: readonly [infer Name extends string, ...string[]]}
  ? Name
  : never;

/** What is required and has no other source than the command line. */
type Needed<Parts> = [Extract<Parts, {config: true}>] extends [never]
  ? Exclude<Extract<Parts, {required: true}>, {env: string}>
  : never;

type Values<Parts> = [Parts] extends [never]
  ? Record<string, undefined>
  : {[Part in Needed<Parts> as KeyOf<Part>]: ValueOf<Part>} & {[Part in Parts as KeyOf<Part>]?: ValueOf<Part>};

type OrElse<Own, Inherited> = [Own] extends [never] ? Inherited : Own;

type CanRun<Scope> = [ItemOf<Scope, 'commands'>] extends [never]
  ? true
  : Scope extends {run: true | string}
    ? true
    : false;

/** A union with one member for each command that can run, at or below a scope. */
type Targets<
  Scope,
  Path extends string,
  InheritedOptions,
  InheritedPositionals,
  Options = InheritedOptions | ItemOf<Scope, 'options'>,
  Positionals = OrElse<ItemOf<Scope, 'positionals'>, InheritedPositionals>,
  Child = ItemOf<Scope, 'commands'>,
> =
  | (CanRun<Scope> extends true ? {path: Path; values: Values<Options | Positionals>} : never)
  | (Child extends unknown
      ? Targets<Child, Path extends '' ? KeyOf<Child> : `${Path} ${KeyOf<Child>}`, Options, Positionals>
      : never);

/** A spec without literal types is checked only at run time. */
type AllTargets<Spec> =
  string extends KeyOf<Spec> ? {path: string; values: Record<string, unknown>} : Targets<Spec, '', never, never>;

/** The commands of a spec that can run, such as `'db migrate'`. The tool itself is `''`. */
export type CommandPath<Spec> = AllTargets<Spec> extends {path: infer Path extends string} ? Path : never;

type ValuesAt<Target, Path> = Target extends {path: infer Own; values: infer Found}
  ? Path extends Own
    ? Found
    : never
  : never;

/** The options and positionals of a command, by their keys in `args_options`. */
export type CommandValues<Spec, Path> = ValuesAt<AllTargets<Spec>, Path>;

type Call<Given, Rest extends unknown[]> =
  Partial<Given> extends Given ? [values?: Given, ...rest: Rest] : [values: Given, ...rest: Rest];

export interface Client<Spec> {
  /** Runs a command. It resolves whatever the exit status is. */
  run<Path extends CommandPath<Spec>>(
    path: Path,
    ...call: Call<CommandValues<Spec, Path>, [options?: RunCliOptions]>
  ): Promise<CliResult>;
  /** The arguments that `run` would pass. */
  argv<Path extends CommandPath<Spec>>(path: Path, ...call: Call<CommandValues<Spec, Path>, []>): string[];
}
