// Calls a Bash tool from TypeScript, by its spec.
import type {CliSpec, FlagSpec, OptionSpec, ParamSpec, PositionalSpec, ScopeSpec} from '../spec/define.ts';
import {negationsOf} from '../spec/model.ts';
import {show, suggest} from '../spec/problem.ts';
import type {Client} from './client-types.ts';
import {type RunCliOptions, runCli} from './run-cli.ts';

type Values = Record<string, unknown>;

/** The words of a command, its scope, and the options and positionals that apply to it. */
const findCommand = (spec: CliSpec, path: string) => {
  const words = path.split(' ').filter(Boolean);
  let scope: ScopeSpec = spec;
  let {options = [], positionals = []} = spec;
  for (const word of words) {
    const {commands = []} = scope;
    const command = commands.find(({names}) => names.includes(word));
    if (!command)
      throw new TypeError(
        `there is no command ${show(word)}${suggest(
          word,
          commands.map(({names}) => names[0]),
        )}`,
      );
    scope = command;
    options = [...options, ...(command.options ?? [])];
    if (command.positionals?.length) positionals = command.positionals;
  }
  if (scope.commands?.length && !scope.run)
    throw new TypeError(
      `${show(path || spec.name)} needs one of its commands: ${scope.commands.map(({names}) => names[0]).join(', ')}`,
    );
  return {words, scope, options, positionals};
};

const toWord = (value: unknown, key: string): string => {
  if (!['string', 'number', 'bigint'].includes(typeof value))
    throw new TypeError(`${key}: expected text or a number, found ${show(value)}`);
  const word = String(value);
  if (word.includes('\0') || !word.isWellFormed())
    throw new TypeError(`${key}: an argument cannot hold a NUL character or half of a surrogate pair`);
  return word;
};

const itemsOf = (value: unknown, repeats = false): unknown[] => (repeats && Array.isArray(value) ? value : [value]);

const flagWords = (flag: FlagSpec, value: unknown): string[] => {
  const [key] = flag.names;
  const times =
    flag.count && typeof value === 'number' ? value : typeof value === 'boolean' ? Number(value) : Number.NaN;
  if (!Number.isInteger(times) || times < 0)
    throw new TypeError(`${key}: expected ${flag.count ? 'a count' : 'true or false'}, found ${show(value)}`);
  if (times) return Array(times).fill(key);
  if (flag.default && !flag.negatable) throw new TypeError(`${key}: is on by default, and is not negatable`);
  return negationsOf(flag).slice(0, 1);
};

/** A value is attached wherever it can be, so that it is never read as an option or left as a positional. */
const paramWords = (param: ParamSpec, value: unknown): string[] => {
  const long = param.names.find(name => name.startsWith('--'));
  const [key] = param.names;
  return itemsOf(value, param.repeat).flatMap(item => {
    if (item === true && param.optional) return key;
    const word = toWord(item, key);
    if (long) return `${long}=${word}`;
    return param.optional ? key + word : [key, word];
  });
};

const optionWords = (option: OptionSpec, value: unknown): string[] => {
  if (value === undefined) return [];
  return option.value === undefined ? flagWords(option, value) : paramWords(option, value);
};

const positionalWords = (positionals: readonly PositionalSpec[], values: Map<string, unknown>): string[] => {
  const groups = positionals.map(({name, repeat, passthrough}) =>
    values.get(name) === undefined
      ? []
      : itemsOf(values.get(name), repeat || passthrough).map(item => toWord(item, name)),
  );
  const gap = groups.findIndex(words => !words.length);
  const last = groups.findLastIndex(words => words.length);
  if (gap >= 0 && gap < last)
    throw new TypeError(
      `${positionals[last]?.name}: cannot be given without ${positionals[gap]?.name}, which is before it`,
    );
  return groups.flat();
};

const buildArgv = (spec: CliSpec, path: string, given: Values = {}): string[] => {
  const {words, scope, options, positionals} = findCommand(spec, path);
  const values = new Map(Object.entries(given));
  const keys = [...options.map(({names}) => names[0]), ...positionals.map(({name}) => name)];
  for (const key of values.keys())
    if (!keys.includes(key)) throw new TypeError(`${show(path || spec.name)} has no ${show(key)}${suggest(key, keys)}`);

  const rest = positionalWords(positionals, values);
  // The tool takes such a word as the command even after "--".
  if (scope.commands?.some(({names}) => names.some(name => name === rest[0])))
    throw new TypeError(`${positionals[0]?.name}: ${show(rest[0])} would be read as the command of that name`);
  return [
    ...words,
    ...options.flatMap(option => optionWords(option, values.get(option.names[0]))),
    ...(rest.length ? ['--', ...rest] : []),
  ];
};

/** A client for the tool at `tool`. `defaults` apply to every run, and a run's own `env` adds to theirs. */
export const createClient = <const Spec extends CliSpec>(
  spec: Spec,
  tool: string | URL,
  defaults: RunCliOptions = {},
) => {
  const client = {
    argv: (path: string, values?: Values) => buildArgv(spec, path, values),
    run: async (path: string, values?: Values, options: RunCliOptions = {}) =>
      runCli(tool, buildArgv(spec, path, values), {...defaults, ...options, env: {...defaults.env, ...options.env}}),
  };
  return client as unknown as Client<Spec>;
};
