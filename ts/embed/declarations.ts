// From a script's `#:` lines to its spec.
import {basename} from 'node:path';
import {nameFromFolder} from '../generate/starter.ts';
import type {BlockAttributes} from '../model/resolve.ts';
import {bashName} from '../spec/attributes.ts';
import {inspect} from '../spec/load.ts';
import {allCommands, type Spec} from '../spec/model.ts';
import {type KeyPath, type Problem, show, suggest, UserError} from '../spec/problem.ts';
import {
  adding,
  bare,
  type Keys,
  LineError,
  needsLibrary,
  oneOf,
  readAttributes,
  readersOn,
  text,
} from './attribute-words.ts';
import {lineAt, type Script} from './script.ts';
import {splitWords} from './words.ts';

export interface Declarations {
  spec: Spec;
  /** The same as plain data, without what only a block can do. */
  data: Keys;
  usage?: string;
  /** `FILE:LINE` of the line that declared a part. */
  placeOf: (at: KeyPath) => string;
  /** The offset after the last of the lines. */
  end: number;
  warnings: string[];
}

const signatures = {
  program: 'NAME [VERSION] [DESCRIPTION] [URL]',
  flag: 'NAMES DESCRIPTION',
  param: 'NAMES DESCRIPTION VALUE_NAME',
  positional: 'NAME DESCRIPTION',
  env: 'NAME DESCRIPTION',
  requires: 'NAMES',
  one_of: 'NAMES',
  exit_code: 'N DESCRIPTION',
  command: 'NAMES DESCRIPTION',
};

type Call = keyof typeof signatures;

const spacedMark = new RegExp(`^[ \\t]*# +: *(${Object.keys(signatures).join('|')}) `, 'gm');

const yesNo = {yes: true, no: false};
const runs = {run: text('run'), example: adding('examples', 'example')};
const stored = {variable: text('variable'), preset: bare('preset')};
const blockKeys = ['variable', 'stores', 'preset', 'call'] satisfies (keyof BlockAttributes)[];

const readersOf = (isForBlock: boolean) => {
  const library = (...names: string[]) =>
    isForBlock ? Object.fromEntries(names.map(name => [name, needsLibrary(name)])) : {};
  return {
    program: {
      ...Object.fromEntries(
        [
          'url',
          'header',
          'details',
          'footer',
          'usage',
          'before',
          'helpStyle',
          'errorStatus',
          'defaultCommand',
          'dotenv',
          'external',
        ].map(key => [bashName(key), text(key)]),
      ),
      ...Object.fromEntries(
        ['abbreviations', 'singleDash', 'dashValues', 'requiredCommand'].map(key => [bashName(key), oneOf(key, yesNo)]),
      ),
      config_files: adding('configFiles', 'config_files'),
      edition: oneOf('edition', {2: 2}),
      ...runs,
      ...library('dotenv', 'external', 'config_files'),
    },
    flag: {...readersOn('flag'), ...stored, value: text('stores', 'value'), call: text('call')},
    param: {...readersOn('param'), ...stored, call: text('call'), ...library('config', 'prompt')},
    positional: {...readersOn('positional'), ...stored, ...library('prompt')},
    env: {...readersOn('variable'), ...library('prompt')},
    requires: readersOn('requirement'),
    one_of: {required: bare('required')},
    exit_code: {},
    command: {...readersOn('command'), ...runs, parent: text('parent')},
  };
};

const switchWords = /^(required|repeat|hidden|passthrough|forward|negatable|count|secret|unique|preset|default)$/;

const namesIn = (word = ''): string[] => word.split(/[\s,]+/).filter(Boolean);

const numberIn = (word: unknown): unknown => (/^\d{1,9}$/.test(String(word)) ? Number(word) : word);

/** Collects the lines into the data of a spec, and remembers where each part was said. */
class Builder {
  readonly data: Keys = {};
  readonly lines = new Map<string, number>();
  readonly extras = new Map<string, BlockAttributes>();
  readonly #readers: ReturnType<typeof readersOf>;
  readonly #commands = new Map<string, {keys: Keys; at: KeyPath}>([['', {keys: this.data, at: []}]]);
  #current = '';

  constructor(isForBlock: boolean) {
    this.#readers = readersOf(isForBlock);
  }

  read(call: Call, words: string[], line: number): void {
    const count = call === 'program' ? this.#countFixed(words) : signatures[call].split(' ').length;
    const [first, description, third, fourth] = words.slice(0, count);
    const last = words[count - 1] ?? '';
    // A value may well be called "count" or "config", but a description is no such word.
    const isSwitch = call === 'param' ? /^(required|repeat|hidden)$/.test(last) : switchWords.test(last);
    const isAttribute = /^(\w+)=\S*$/.exec(last)?.[1] ?? (isSwitch ? last : '');
    if (words.length < Math.max(count, 1) || (count > 1 && Object.hasOwn(this.#readers[call], isAttribute)))
      throw new LineError(`expected ${call} ${signatures[call]}${call === 'exit_code' ? '' : ' [ATTRIBUTE...]'}`);
    const keys = readAttributes(words.slice(count), this.#readers[call]);
    if (call === 'program') {
      if (this.lines.has('')) throw new LineError(`the program is declared already, on line ${this.lines.get('')}`);
      this.lines.set('', line);
      Object.assign(this.data, {name: first, version: description || undefined, description: third, url: fourth}, keys);
    } else if (call === 'command') this.#addCommand({names: namesIn(first), description, ...keys}, line);
    else if (call === 'flag') this.#add('options', {names: namesIn(first), description, ...keys}, line);
    else if (call === 'param') this.#add('options', {names: namesIn(first), description, value: third, ...keys}, line);
    else if (call === 'exit_code') this.#add('exitCodes', {code: numberIn(first), description}, line);
    else if (call === 'requires' || call === 'one_of')
      this.#add(call === 'one_of' ? 'oneOf' : call, {names: namesIn(first), ...keys}, line);
    else this.#add(call === 'env' ? 'environment' : 'positionals', {name: first, description, ...keys}, line);
  }

  /** The words of `program` up to its first setting. */
  #countFixed(words: string[]): number {
    const first = words.findIndex(word => /^[a-z_]+=/.test(word));
    return Math.min(first < 0 ? words.length : first, 4);
  }

  #add(list: string, part: Keys, line: number, owner = this.#current): KeyPath {
    const {keys, at} = this.#commands.get(owner) ?? {keys: this.data, at: []};
    keys[list] ??= [];
    const place = [...at, list, (keys[list] as Keys[]).push(part) - 1];
    this.lines.set(place.join('.'), line);
    this.extras.set(
      place.join('.'),
      Object.fromEntries(blockKeys.flatMap(key => (key in part ? [[key, part[key]]] : []))),
    );
    for (const key of blockKeys) delete part[key];
    return place;
  }

  #addCommand({parent = '', ...keys}: Keys & {names: string[]}, line: number): void {
    const owner = String(parent).trim().split(/\s+/).join(' ');
    if (!this.#commands.has(owner))
      throw new LineError(
        `parent=${show(owner)} is no command above this line${suggest(owner, this.#commands.keys())}`,
      );
    this.#current = `${owner} ${keys.names[0]}`.trim();
    this.#commands.set(this.#current, {keys, at: this.#add('commands', keys, line, owner)});
  }
}

/** The settings that a spec says in another way. */
const finishProgram = (data: Keys, file: string): {data: Keys; usage?: string} => {
  const {usage, requiredCommand, defaultCommand, errorStatus, ...rest} = data;
  const chosen = (rest.commands as Keys[] | undefined)?.find(({names}) =>
    (names as unknown[]).includes(defaultCommand),
  );
  if (chosen) chosen.default = true;
  else if (defaultCommand !== undefined) throw new LineError(`default_command=${show(defaultCommand)} is no command`);
  const settings = {
    name: nameFromFolder(basename(file)),
    edition: 2,
    abbreviations: false,
    dashValues: false,
    ...(requiredCommand === false && {run: true}),
    ...(errorStatus !== undefined && {errorStatus: numberIn(errorStatus)}),
  };
  return {data: JSON.parse(JSON.stringify({...settings, ...rest})), usage: usage as string | undefined};
};

/** A spec's message, in the words of a `#:` line. */
const reword = (message: string): string =>
  message
    .replace('set "singleDash"', 'give the program single_dash=yes')
    .replace(/"([a-z]+From)"/g, (_, key) => `"${bashName(key)}"`);

/** Fails with every fault, a line each. What needs the library is one, unless the spec is to be a project's. */
export const readDeclarations = ({file, comments, code, lineEnd}: Script, isForBlock = true): Declarations => {
  const builder = new Builder(isForBlock);
  const [faults, warnings]: [string[], string[]] = [[], []];
  const attempt = <Result>(line: number, action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      return void faults.push(`${file}:${line}: ${error.message}`);
    }
  };
  let end = -1;
  for (const {line, text, isUtf8, end: after} of comments) {
    const word = text.trim().split(/\s/, 1)[0] ?? '';
    if (!Object.hasOwn(signatures, word)) {
      const hint = suggest(word.replace(/^args::/, '').replace(/^option$/, 'param'), Object.keys(signatures));
      if (hint && !word.endsWith(':')) warnings.push(`${file}:${line}: ${show(word)} declares nothing${hint}`);
      continue;
    }
    end = after;
    attempt(line, () => {
      if (!isUtf8) throw new LineError('this line is not in UTF-8; save it as UTF-8');
      if (/(^|\s)[‘“]|\u00a0/.test(text.replace(/'[^']*'|"[^"]*"/g, '')))
        throw new LineError('this line has a curly quote or a no-break space; type plain ones');
      if (/\sdefault="?\$[\w{(]/.test(text) && !/type=(path|file|dir)/.test(text))
        warnings.push(`${file}:${line}: nothing in a #: line is expanded. For a variable's value, use env= or preset`);
      builder.read(word as Call, splitWords(text).slice(1), line);
    });
  }
  for (const {index} of code.matchAll(spacedMark))
    warnings.push(`${file}:${lineAt({bytes: code}, index)}: declares nothing, because of the space in "# :"`);
  if (lineEnd === '\r\n') warnings.push(`${file}:1: has CRLF line ends, which a shell on Linux or macOS cannot run`);
  if (end < 0)
    throw new UserError(
      [...warnings, `${file}: has no #: line, such as: #: flag '--quiet, -q' 'Say nothing'`].join('\n'),
    );

  const placeOf = (at: KeyPath): string => {
    const lines = [...at.keys(), at.length].map(length => builder.lines.get(at.slice(0, length).join('.')));
    return `${file}:${lines.findLast(Boolean) ?? 1}`;
  };
  const program = attempt(builder.lines.get('') ?? 1, () => finishProgram(builder.data, file));
  if (!program || faults.length) throw UserError.listing(faults);
  const {spec, ...found} = inspect(program.data, 'comments');
  const describe = ({at, message}: Problem): string => {
    const key = at.findLast(step => typeof step === 'string');
    const isAttribute = key && !/^(names?|options|positionals|environment|commands)$/.test(String(key));
    return `${placeOf(at)}: ${isAttribute ? `${bashName(String(key))}: ` : ''}${reword(message)}`;
  };
  if (!spec || found.faults.length) throw UserError.listing(found.faults.map(describe));
  for (const {options, positionals} of allCommands(spec.root))
    for (const part of [...options, ...positionals]) Object.assign(part, builder.extras.get(part.at.join('.')));
  const version = String(program.data.version ?? '');
  return {...program, spec: {...spec, version}, placeOf, end, warnings: [...warnings, ...found.warnings.map(describe)]};
};
