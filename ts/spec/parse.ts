// Plain data to a tree of commands. A faulty key is reported and left out, so that the checks still see the rest.
import type * as z from 'zod';
import {limits, tooDeep} from './limits.ts';
import type {Command, Option, Requirement, Spec} from './model.ts';
import {type KeyPath, type Report, show, suggest} from './problem.ts';
import {
  commandSchema,
  exitCodeSchema,
  flagSchema,
  oneOfSchema,
  paramSchema,
  positionalSchema,
  programNameSchema,
  programSchema,
  requirementSchema,
  variableSchema,
} from './schema.ts';

type Mapping = Record<string, unknown>;

const isMapping = (data: unknown): data is Mapping => typeof data === 'object' && data !== null && !Array.isArray(data);

const kinds: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  string: 'text',
  int: 'a whole number',
};

const synonyms = new Map([
  ...['flags', 'params'].map(key => [key, 'options'] as const),
  ...['args', 'arguments'].map(key => [key, 'positionals'] as const),
  ...['alias', 'aliases', 'long', 'short'].map(key => [key, 'names'] as const),
  ...['help', 'desc', 'summary'].map(key => [key, 'description'] as const),
  ['subcommands', 'commands'],
  ...['enum', 'allowed'].map(key => [key, 'choices'] as const),
  ...['env', 'variables', 'environment_variables'].map(key => [key, 'environment'] as const),
  ['dependencies', 'requires'],
]);

const unknownKey = (schema: z.ZodObject, key: string, value: unknown): string => {
  if (schema === flagSchema && Object.hasOwn(paramSchema.shape, key))
    return `a flag cannot have ${show(key)}; add "value" to make the option take a value`;
  if (schema === paramSchema && Object.hasOwn(flagSchema.shape, key))
    return `an option with a value cannot have ${show(key)}, which is for flags`;
  const keys = Object.keys(schema === flagSchema ? {...flagSchema.shape, ...paramSchema.shape} : schema.shape);
  const synonym = synonyms.get(key);
  const hint = suggest(synonym && keys.includes(synonym) ? synonym : key, keys);
  if (!hint && value === undefined) return `unknown key ${show(key)}; if it is part of a text, put that text in quotes`;
  return `unknown key ${show(key)}${hint}`;
};

const wording = (issue: z.core.$ZodIssue, value: unknown): string => {
  switch (issue.code) {
    case 'invalid_type':
      return `expected ${kinds[issue.expected] ?? `a ${issue.expected}`}, found ${show(value)}`;
    case 'invalid_union':
      return `expected ${issue.message}, found ${show(value)}`;
    case 'invalid_value': {
      const allowed = issue.values.map(String);
      const lookalike = issue.values[allowed.indexOf(String(value))];
      if (lookalike !== undefined) return `expected ${show(lookalike)}, found ${show(value)}`;
      return `${show(value)} is not one of ${allowed.join(', ')}${suggest(String(value), allowed)}`;
    }
    default:
      return Array.isArray(value) ? 'the list is empty' : `${show(value)} ${issue.message}`;
  }
};

/** Validates one part. Returns its sound keys, or nothing when it lacks one that it must have. */
const readPart = <Schema extends z.ZodObject>(schema: Schema, data: unknown, at: KeyPath, report: Report) => {
  if (!isMapping(data)) return void report(at, `expected a mapping of keys to values, found ${show(data)}`);
  const result = schema.safeParse(data);
  if (result.success) return {...result.data, at};
  const sound = {...data};
  for (const issue of result.error.issues) {
    const keys = issue.code === 'unrecognized_keys' ? issue.keys : [String(issue.path[0])];
    for (const key of keys) {
      const [index] = issue.path.slice(1).map(Number);
      const value = data[key];
      if (issue.code === 'unrecognized_keys') report([...at, key], unknownKey(schema, key, value), true);
      else if (value === undefined) report(at, `the key ${show(key)} is missing`);
      else if (index === undefined) report([...at, key], wording(issue, value));
      else report([...at, key, index], wording(issue, (value as unknown[])[index]));
      delete sound[key];
    }
  }
  const rest = schema.safeParse(sound).data;
  return rest && {...rest, at};
};

const readOption = (data: unknown, at: KeyPath, report: Report): Option | undefined =>
  isMapping(data) && 'value' in data ? readPart(paramSchema, data, at, report) : readPart(flagSchema, data, at, report);

const readRequirement = (data: unknown, at: KeyPath, report: Report): Requirement | undefined => {
  if (isMapping(data)) return readPart(requirementSchema, data, at, report);
  const {data: name, error} = programNameSchema.safeParse(data);
  for (const issue of error?.issues ?? []) report(at, wording(issue, data));
  return name === undefined ? undefined : {names: [name], at};
};

/** Fills in what a command lists. */
const readChildren = (command: Command, data: unknown, edition: Spec['edition'], report: Report): Command => {
  const lists = isMapping(data) ? data : {};
  const each = <Item>(key: string, read: (item: unknown, at: KeyPath) => Item | undefined): Item[] => {
    const items = lists[key];
    return Array.isArray(items)
      ? Array.from(items).flatMap((item, i) => read(item, [...command.at, key, i]) ?? [])
      : [];
  };
  command.options = each('options', (item, at) => readOption(item, at, report));
  command.positionals = each('positionals', (item, at) => readPart(positionalSchema, item, at, report));
  command.noPositionals = edition === 2 && Array.isArray(lists.positionals) && !lists.positionals.length;
  command.environment = each('environment', (item, at) => readPart(variableSchema, item, at, report));
  command.requires = each('requires', (item, at) => readRequirement(item, at, report));
  command.oneOf = each('oneOf', (item, at) => readPart(oneOfSchema, item, at, report));
  command.exitCodes = each('exitCodes', (item, at) => readPart(exitCodeSchema, item, at, report));
  command.commands = each('commands', (item, at) => {
    const part = readPart(commandSchema, item, at, report);
    const path = [...command.path, part?.names[0] ?? ''];
    if (path.length > limits.commandDepth) return void report(at, tooDeep);
    const child = readChildren({...blank, ...part, ...noChildren, at, path, parent: command}, item, edition, report);
    return part && child;
  });
  return command;
};

const noChildren = {
  options: [],
  positionals: [],
  noPositionals: false,
  environment: [],
  requires: [],
  oneOf: [],
  exitCodes: [],
  commands: [],
};
const blank = {at: [], names: [], path: [], ...noChildren};

/** The tree of whatever in the data is sound. It is the whole spec only when nothing was reported. */
export const parseSpec = (data: unknown, report: Report): Spec => {
  const program = readPart(programSchema, data, [], report);
  const {description, details, footer, examples, before, run, edition = 1, version = '0.0.0'} = program ?? {};
  const root = readChildren({...blank, description, details, footer, examples, before, run}, data, edition, report);
  return {name: '', ...program, edition, version: String(version), root};
};
