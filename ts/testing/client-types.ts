// The types that let the compiler check a client's calls against a spec.
import type {ItemOf} from '../spec/define.ts';
import type {CliResult, RunCliOptions} from './run-cli.ts';

type Single<Part> = Part extends {choices: readonly (infer Choice)[]}
  ? Choice
  : Part extends {type: 'int'}
    ? number | bigint
    : Part extends {type: 'number'}
      ? number
      : Part extends {type: 'duration' | 'size'}
        ? string | number | bigint
        : Part extends {type: 'pair'}
          ? `${string}=${string}`
          : string;

type Item<Part> = Single<Part> | (Part extends {optional: true | 'next'} ? true : never);

type ValueOf<Part> = Part extends {value: string} | {name: string}
  ? Part extends {repeat: true} | {passthrough: true} | {forward: true}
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

/** Stands among the options of a spec with `configFiles`. */
type HasConfigFiles = {configFiles: true};

/** Those of the parts whose "from" has none of these sources. */
type NotFrom<Part, Sources> = Part extends {from: readonly (infer Source)[]}
  ? [Source & Sources] extends [never]
    ? Part
    : never
  : never;

/** Those of the parts that only the command line can give. `All` tells whether the command has a config file. */
type OnlyTyped<Parts, All> = Exclude<
  [Extract<All, {config: true} | HasConfigFiles>] extends [never] ? Parts : NotFrom<Parts, 'config'>,
  {env: string} | {prompt: true | string} | {default: unknown} | {defaultFrom: string} | NotFrom<Parts, 'cli'>
>;

/** A required variable may come from the caller's own environment. `Sources` are those that the call can use. */
type Values<Parts, Variables, Sources, All = Exclude<Parts | Variables, NotFrom<Parts | Variables, Sources>>> = [
  All,
] extends [never]
  ? Record<string, undefined>
  : {[Part in OnlyTyped<Extract<Parts, {required: true}>, Parts> as KeyOf<Part>]: ValueOf<Part>} & {
      [Part in All as KeyOf<Part>]?: ValueOf<Part>;
    };

type Named<Option, Names> = Option extends {names: readonly (infer Name)[]}
  ? [Name & Names] extends [never]
    ? never
    : Option
  : never;

/** A union with a member for each option, in which the others are left out. */
type OneOf<Members, IsNeeded, One = Members> = One extends unknown
  ? {[Other in Exclude<Members, One> as KeyOf<Other>]?: false} & (IsNeeded extends true
      ? {[Key in KeyOf<One>]: ValueOf<One>}
      : unknown)
  : never;

type RuleOf<Set, Options, Members = Named<Options, ItemOf<Set, 'names'>>> = [Members] extends [never]
  ? unknown
  : OneOf<Members, [Set, Members] extends [{required: true}, OnlyTyped<Members, Options>] ? true : false>;

/** What all the sets of "oneOf" ask together: inferring an argument makes their intersection. */
type Rules<Sets, Options> = (Sets extends unknown ? (rule: RuleOf<Sets, Options>) => void : never) extends (
  rule: infer All,
) => void
  ? All
  : never;

type Without<Names, Taken> = Names extends readonly [infer First, ...infer Rest]
  ? First extends Taken
    ? Without<Rest, Taken>
    : [First, ...Without<Rest, Taken>]
  : [];

type HasLong<Names extends readonly unknown[]> = [Extract<Names[number], `--${string}`>] extends [never] ? false : true;

/** As `unshadowed` in model.ts. */
type Unshadowed<Option, Taken> = Option extends {names: infer Names extends readonly string[]}
  ? [Names[number] & Taken] extends [never]
    ? Option
    : Without<Names, Taken> extends infer Left extends [unknown, ...unknown[]]
      ? HasLong<Left> extends HasLong<Names>
        ? Omit<Option, 'names'> & {names: Left}
        : never
      : never
  : never;

/** What applies to a scope, as unions. */
interface Parts {
  options: unknown;
  positionals: unknown;
  variables: unknown;
  sets: unknown;
}

type Entered<Scope, Above extends Parts, Edition, Own = ItemOf<Scope, 'positionals'>> = {
  options: Unshadowed<Above['options'], ItemOf<ItemOf<Scope, 'options'>, 'names'>> | ItemOf<Scope, 'options'>;
  positionals: [Own] extends [never]
    ? [Edition, Scope] extends [2, {positionals: readonly []}]
      ? never
      : Above['positionals']
    : Own;
  variables: Exclude<Above['variables'], {name: KeyOf<ItemOf<Scope, 'environment'>>}> | ItemOf<Scope, 'environment'>;
  sets: Above['sets'] | ItemOf<Scope, 'oneOf'>;
};

type CanRun<Scope> = [ItemOf<Scope, 'commands'>] extends [never]
  ? true
  : Scope extends {run: true | string}
    ? true
    : false;

/** A union with one member for each command that can run, at or below a scope. */
type Targets<
  Scope,
  Path extends string,
  Above extends Parts,
  Edition,
  Here extends Parts = Entered<Scope, Above, Edition>,
  Typed = Here['options'] | Here['positionals'],
  Rule = Rules<Here['sets'], Here['options']>,
  Child = ItemOf<Scope, 'commands'>,
> =
  | (CanRun<Scope> extends true
      ? {
          path: Path;
          values: Values<Typed, Here['variables'], 'cli' | 'env'> & Rule;
          words: Values<Typed, never, 'cli'> & Rule;
        }
      : never)
  | (Child extends unknown
      ? Targets<Child, Path extends '' ? KeyOf<Child> : `${Path} ${KeyOf<Child>}`, Here, Edition>
      : never);

/** A spec without literal types is checked only at run time. */
type AllTargets<Spec> =
  string extends KeyOf<Spec>
    ? {path: string; values: Record<string, unknown>; words: Record<string, unknown>}
    : Targets<
        Spec,
        '',
        {
          options: Spec extends {configFiles: unknown} ? HasConfigFiles : never;
          positionals: never;
          variables: never;
          sets: never;
        },
        Spec extends {edition: 2} ? 2 : 1
      >;

/** The commands of a spec that can run, such as `'db migrate'`. The tool itself is `''`. */
export type CommandPath<Spec> = AllTargets<Spec> extends {path: infer Path extends string} ? Path : never;

type ValuesAt<Target, Path, Kind extends string> = Target extends {path: infer Own} & Record<Kind, infer Found>
  ? Path extends Own
    ? Found
    : never
  : never;

/** The options, positionals and variables of a command, by their keys in `args_options`. */
export type CommandValues<Spec, Path> = ValuesAt<AllTargets<Spec>, Path, 'values'>;

type Call<Given, Rest extends unknown[]> =
  Partial<Given> extends Given ? [values?: Given, ...rest: Rest] : [values: Given, ...rest: Rest];

export interface Client<Spec> {
  /** Runs a command. It resolves whatever the exit status is. */
  run<Path extends CommandPath<Spec>>(
    path: Path,
    ...call: Call<CommandValues<Spec, Path>, [options?: RunCliOptions]>
  ): Promise<CliResult>;
  /** The arguments that `run` would pass. It takes no variables. */
  argv<Path extends CommandPath<Spec>>(
    path: Path,
    ...call: Call<ValuesAt<AllTargets<Spec>, Path, 'words'>, []>
  ): string[];
}
