// Calls a Bash tool from TypeScript, by its spec.
import type {
  CliSpec,
  FlagSpec,
  OptionSpec,
  ParamSpec,
  PositionalSpec,
  ScopeSpec,
  VariableSpec,
} from '../spec/define.ts';
import {collects, isLong, negationsOf, unshadowed} from '../spec/model.ts';
import {show, suggest} from '../spec/problem.ts';
import type {Client} from './client-types.ts';
import {type RunCliOptions, runCli} from './run-cli.ts';

type Values = Record<string, unknown>;
type Part = OptionSpec | PositionalSpec;

/** A command, with all that applies to it. */
interface Target {
  words: string[];
  scope: ScopeSpec;
  options: readonly OptionSpec[];
  positionals: readonly PositionalSpec[];
  variables: readonly VariableSpec[];
}

const keyOf = (part: Part): string => ('names' in part ? part.names[0] : part.name);

const commandNames = ({commands = []}: ScopeSpec): string[] => commands.map(({names}) => names[0]);

const enter = (above: Target, word: string, edition: number): Target => {
  const scope = above.scope.commands?.find(({names}) => names.includes(word));
  if (!scope) throw new TypeError(`there is no command ${show(word)}${suggest(word, commandNames(above.scope))}`);
  const {options = [], positionals, environment = []} = scope;
  return {
    words: [...above.words, word],
    scope,
    options: [...unshadowed(above.options, options), ...options],
    positionals: positionals && (positionals.length || edition === 2) ? positionals : above.positionals,
    variables: [...above.variables.filter(({name}) => !environment.some(own => own.name === name)), ...environment],
  };
};

const findTarget = (spec: CliSpec, path: string): Target => {
  const {options = [], positionals = [], environment = [], edition = 1} = spec;
  let target: Target = {words: [], scope: spec, options, positionals, variables: environment};
  for (const word of path.split(' ').filter(Boolean)) target = enter(target, word, edition);
  if (target.scope.commands?.length && !target.scope.run)
    throw new TypeError(
      `${show(path || spec.name)} needs one of its commands: ${commandNames(target.scope).join(', ')}`,
    );
  return target;
};

const toWord = (value: unknown, key: string): string => {
  if (!['string', 'number', 'bigint'].includes(typeof value))
    throw new TypeError(`${key}: expected text or a number, found ${show(value)}`);
  const word = String(value);
  if (word.includes('\0') || !word.isWellFormed())
    throw new TypeError(`${key}: a value cannot hold a NUL character or half of a surrogate pair`);
  return word;
};

const toValue = ({split}: ParamSpec | PositionalSpec, value: unknown, key: string): string => {
  const word = toWord(value, key);
  if (split && word.includes(split)) throw new TypeError(`${key}: a value cannot hold ${show(split)}, which splits it`);
  return word;
};

const itemsOf = (value: unknown, repeats = false): unknown[] => (repeats && Array.isArray(value) ? value : [value]);

const timesOf = ({names: [key], count}: FlagSpec, value: unknown): number => {
  const times = typeof value === 'boolean' || (count && typeof value === 'number') ? Number(value) : Number.NaN;
  if (Number.isInteger(times) && times >= 0) return times;
  throw new TypeError(`${key}: expected ${count ? 'a count' : 'true or false'}, found ${show(value)}`);
};

const flagWords = (flag: FlagSpec, value: unknown, takenNames: string[]): string[] => {
  const [key] = flag.names;
  const times = timesOf(flag, value);
  if (times) return Array(times).fill(key);
  const negations = negationsOf(flag).filter(name => !takenNames.includes(name));
  if (flag.default && !negations.length) throw new TypeError(`${key}: is on by default, and is not negatable`);
  return negations.slice(0, 1);
};

/** A value is attached wherever it can be, so that it is never read as an option or left as a positional. */
const paramWords = (param: ParamSpec, value: unknown, dashValues: boolean): string[] => {
  const long = param.names.find(isLong);
  const [key] = param.names;
  return itemsOf(value, param.repeat).flatMap(item => {
    if (item === true && param.optional) return key;
    const word = toValue(param, item, key);
    if (long) return `${long}=${word}`;
    if (key.length > 2) return `${key}=${word}`;
    return param.optional || (!dashValues && word.startsWith('-')) ? key + word : [key, word];
  });
};

const optionWords = ({options}: Target, values: Map<string, unknown>, dashValues = true): string[] => {
  const takenNames = options.flatMap(option => option.names);
  return options.flatMap(option => {
    const value = values.get(option.names[0]);
    if (value === undefined) return [];
    return option.value === undefined ? flagWords(option, value, takenNames) : paramWords(option, value, dashValues);
  });
};

/** Words go to positionals by their place, so one that is left out must not shift the others. */
const checkGaps = (positionals: readonly PositionalSpec[], given: readonly PositionalSpec[]): void => {
  const last = given.at(-1);
  if (!last) return;
  const gap = positionals.slice(0, positionals.indexOf(last)).find(part => !given.includes(part) && !part.repeat);
  if (gap) throw new TypeError(`${last.name}: cannot be given without ${gap.name}, which is before it`);
  const [repeating, final] = [given.find(part => part.repeat), positionals.at(-1)];
  if (repeating && last !== final)
    throw new TypeError(`${repeating.name}: cannot be given without ${final?.name}, which takes the last word`);
};

const positionalWords = ({scope, positionals}: Target, values: Map<string, unknown>, edition = 1): string[] => {
  const wordsOf = (part: PositionalSpec): string[] => {
    const value = values.get(part.name);
    return value === undefined ? [] : itemsOf(value, collects(part)).map(item => toValue(part, item, part.name));
  };
  const given = positionals.filter(part => wordsOf(part).length);
  checkGaps(positionals, given);
  const words = given.flatMap(wordsOf);
  // In edition 1 the tool takes such a word as the command even after "--".
  if (edition === 1 && scope.commands?.some(({names}) => names.some(name => name === words[0]))) {
    const word = given[0]?.secret ? 'its value' : show(words[0]);
    throw new TypeError(`${given[0]?.name}: ${word} would be read as the command of that name`);
  }
  return words.length ? ['--', ...words] : [];
};

/** The variable that must carry a value which "from" keeps off the command line. Throws when only a file may give it. */
const variableFor = (part: Part): string | undefined => {
  const {from, env}: Pick<PositionalSpec, 'from' | 'env'> = part;
  if (!from || from.includes('cli')) return undefined;
  if (from.includes('env')) return env;
  throw new TypeError(`${keyOf(part)}: may come only from ${from.join(' or ')}`);
};

/** A variable holds one word, so several values must be joined as they will be split. */
const variableText = (part: Part, value: unknown): string => {
  const key = keyOf(part);
  if ('names' in part && part.value === undefined) return String(timesOf(part, value));
  const items = itemsOf(value, collects(part));
  if (items.length > 1 && !part.split) throw new TypeError(`${key}: its variable holds one value`);
  return items.map(item => toValue(part, item, key)).join(part.split);
};

/** The arguments and the variables that give a command its values. */
const buildCall = (spec: CliSpec, path: string, given: Values = {}): {argv: string[]; env: Record<string, string>} => {
  const target = findTarget(spec, path);
  const {options, positionals, variables} = target;
  const values = new Map(Object.entries(given));
  const keys = [...options, ...positionals, ...variables].map(keyOf);
  for (const key of values.keys())
    if (!keys.includes(key)) throw new TypeError(`${show(path || spec.name)} has no ${show(key)}${suggest(key, keys)}`);
  const env: Record<string, string> = {};
  const declared = variables.map(
    (part): Part => ({...part, env: part.name, from: part.from?.includes('env') === false ? part.from : ['env']}),
  );
  for (const part of [...options, ...positionals, ...declared]) {
    const value = values.get(keyOf(part));
    const variable = value === undefined ? undefined : variableFor(part);
    if (!variable) continue;
    env[variable] = variableText(part, value);
    values.delete(keyOf(part));
  }
  const argv = [
    ...target.words,
    ...optionWords(target, values, spec.dashValues),
    ...positionalWords(target, values, spec.edition),
  ];
  return {argv, env};
};

/** Node's errors quote a variable that it cannot pass, and list the arguments. Either may be a secret. */
const runDiscreetly: typeof runCli = async (tool, argv, options) => {
  for (const [name, value] of Object.entries(options?.env ?? {}))
    if (String(value).includes('\0')) throw new TypeError(`${name}: a variable cannot hold a NUL character`);
  try {
    return await runCli(tool, argv, options);
  } catch (error) {
    delete Object(Object(error).cause).spawnargs;
    throw error;
  }
};

/** A client for the tool at `tool`. `defaults` apply to every run, and a run's own `env` adds to theirs. */
export const createClient = <const Spec extends CliSpec>(
  spec: Spec,
  tool: string | URL,
  defaults: RunCliOptions = {},
) => {
  const client = {
    argv: (path: string, values?: Values) => {
      const {argv, env} = buildCall(spec, path, values);
      const [variable] = Object.keys(env);
      if (variable) throw new TypeError(`${variable}: is a variable, which no argument can set`);
      return argv;
    },
    run: async (path: string, values?: Values, options: RunCliOptions = {}) => {
      const {argv, env} = buildCall(spec, path, values);
      return runDiscreetly(tool, argv, {...defaults, ...options, env: {...defaults.env, ...options.env, ...env}});
    },
  };
  return client as unknown as Client<Spec>;
};
