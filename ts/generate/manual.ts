// What a tool's manual says, apart from how a man page or Markdown shows it.
import {
  builtinOptions,
  type Command,
  inheritedOptions,
  isParam,
  isRunnable,
  keyOf,
  type Option,
  type Param,
  type Positional,
  positionalsOf,
  type Spec,
} from '../spec/model.ts';

/** Prose, or something that is typed as it stands. */
export type Span = string | {code: string};

export interface Row {
  term: string;
  text: string;
  /** Short sentences, without their full stops. */
  notes: Span[][];
}

export interface Table {
  title: string;
  /** What the terms are, for a column's heading. */
  kind: string;
  rows: Row[];
}

export interface Page {
  /** The tool's name and the command's path. */
  title: string;
  usage: string;
  text: string;
  notes: Span[][];
  tables: Table[];
  examples: string[];
}

export interface Manual {
  name: string;
  version: string;
  /** The first line of the description. */
  summary: string;
  tool: Page;
  commands: Page[];
  /** The environment and the exit statuses. */
  tables: Table[];
  footer: string;
  url?: string;
}

/** A terminal's styles and other control characters mean nothing in a manual. */
const plain = (text = ''): string =>
  text
    .replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\].*?(\x07|\x1b\\)/g, '')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .trim();

/** A value that is blank is shown in quotes. */
const code = (value: unknown): Span => {
  const text = String(value).replace(/\p{Cc}/gu, ' ');
  return {code: text.trim() ? text : `'${text}'`};
};

const listNote = (label: string, items: readonly unknown[] = []): Span[][] =>
  items.length ? [[`${label}: `, ...items.flatMap((item, index) => (index ? [', ', code(item)] : [code(item)]))]] : [];

const valueNote = (label: string, value: unknown): Span[][] => listNote(label, value === undefined ? [] : [value]);

const noteIf = (condition: unknown, text: string): Span[][] => (condition ? [[text]] : []);

const typeNames = {
  int: 'An integer',
  number: 'A number',
  file: 'An existing file',
  dir: 'An existing folder',
  path: 'A path',
};

const valueNotes = (part: Positional | Param): Span[][] => [
  ...noteIf(part.required, 'Required'),
  ...noteIf(part.repeat, 'May be repeated'),
  ...noteIf(part.type, typeNames[part.type ?? 'path']),
  ...valueNote('Minimum', part.min),
  ...valueNote('Maximum', part.max),
  ...listNote('Choices', part.choices),
  ...valueNote('Pattern', part.pattern),
];

const sourceNotes = (part: Option | Positional): Span[][] => [
  ...valueNote('Default', part.default),
  ...valueNote('Variable', part.env),
];

const deprecation = ({deprecated}: Option | Command): Span[][] =>
  noteIf(deprecated, `Deprecated: ${plain(deprecated).replace(/\.$/, '')}`);

const optionTerm = (option: Option): string => {
  if (!isParam(option))
    return option.names.map(name => (option.negatable ? name.replace(/^--/, '--[no-]') : name)).join(', ');
  const [names, value] = [option.names.join(', '), `<${plain(option.value)}>`];
  if (!option.optional) return `${names} ${value}`;
  return `${names}[${option.names.at(-1)?.startsWith('--') ? '=' : ''}${value}]`;
};

const optionRow = (option: Option): Row => ({
  term: optionTerm(option),
  text: plain(option.description),
  notes: [
    ...(isParam(option)
      ? [...valueNotes(option), ...noteIf(option.config, 'Names a config file')]
      : noteIf(option.count, 'May be repeated')),
    ...sourceNotes(option),
    ...listNote('Needs', option.needs),
    ...listNote('Conflicts with', option.conflicts),
    ...deprecation(option),
  ],
});

const positionalTerm = ({name, required, repeat, passthrough}: Positional): string =>
  `${required ? `<${name}>` : `[${name}]`}${repeat || passthrough ? '...' : ''}`;

const positionalRow = (positional: Positional): Row => ({
  term: positionalTerm(positional),
  text: plain(positional.description),
  notes: [
    ...valueNotes(positional),
    ...noteIf(positional.passthrough, 'From its first word on, options are not read'),
    ...sourceNotes(positional),
  ],
});

const commandRow = (command: Command): Row => ({
  term: command.names.join(', '),
  text: plain(command.description),
  notes: [...noteIf(command.default, 'The default'), ...deprecation(command)],
});

const shown = <Item extends {hidden?: boolean}>(items: Item[]): Item[] => items.filter(({hidden}) => !hidden);

/** One table for each group, after the one for what has no group. */
const grouped = <Item extends Option | Command>(items: Item[], kind: string, row: (item: Item) => Row): Table[] => {
  const titleOf = ({group}: Item) => plain(group) || `${kind}s`;
  return [...new Set([`${kind}s`, ...items.map(titleOf)])].map(title => ({
    title,
    kind,
    rows: items.filter(item => titleOf(item) === title).map(row),
  }));
};

const withRows = (tables: Table[]): Table[] => tables.filter(({rows}) => rows.length);

const usageLine = (title: string, command: Command): string => {
  const required = shown([...inheritedOptions(command), ...command.options])
    .filter(isParam)
    .filter(({required}) => required)
    .map(param => `${keyOf(param)} <${plain(param.value)}>`);
  const isOptional = isRunnable(command) || command.commands.some(child => child.default);
  const subcommand = command.commands.length ? [isOptional ? '[command]' : '<command>'] : [];
  return [title, '[options]', ...required, ...subcommand, ...positionalsOf(command).map(positionalTerm)].join(' ');
};

const pageOf = (spec: Spec, command: Command): Page => {
  const title = [spec.name, ...command.path].join(' ');
  const options = command.parent ? command.options : [...command.options, ...builtinOptions(spec)];
  return {
    title,
    usage: usageLine(title, command),
    text: [command.description, command.parent ? '' : spec.header].map(plain).filter(Boolean).join('\n\n'),
    notes: [
      ...listNote('Aliases', command.names.slice(1)),
      ...deprecation(command),
      ...listNote('Inherited options', shown(inheritedOptions(command)).map(keyOf)),
    ],
    tables: withRows([
      {title: 'Arguments', kind: 'Argument', rows: positionalsOf(command).map(positionalRow)},
      ...grouped(shown(options), 'Option', optionRow),
      ...grouped(shown(command.commands), 'Command', commandRow),
    ]),
    examples: (command.examples ?? []).map(plain),
  };
};

const shownCommands = (command: Command): Command[] => [command, ...shown(command.commands).flatMap(shownCommands)];

const environmentRows = (spec: Spec): Row[] => {
  const rows = new Map<string, Row>();
  for (const command of shownCommands(spec.root))
    for (const part of [...shown(command.options), ...command.positionals]) {
      if (!part.env) continue;
      const row = rows.get(part.env) ?? {term: part.env, text: plain(part.description), notes: []};
      row.notes.push(['Sets ', code(keyOf(part)), ' of ', code([spec.name, ...command.path].join(' '))]);
      rows.set(part.env, row);
    }
  return [...rows.values()];
};

const statusRows = ({errorStatus = 1}: Spec): Row[] => [
  {term: '0', text: 'Success.', notes: []},
  {
    term: String(errorStatus),
    text: 'A usage error: the command line, a variable or a config file is not valid.',
    notes: [],
  },
  {term: 'other', text: 'The status that the command ended with.', notes: []},
];

/** A row's text and notes as one run of sentences. */
export const sentences = ({text, notes}: Pick<Row, 'text' | 'notes'>): Span[] => {
  const lead = text && notes.length ? [text, /[.!?:]$/.test(text) ? ' ' : '. '] : [text];
  return [...lead, ...notes.flatMap((note, index) => [index ? ' ' : '', ...note, '.'])];
};

/** Hidden options and commands are left out, as in help. */
export const buildManual = (spec: Spec): Manual => ({
  name: spec.name,
  version: plain(spec.version),
  summary: plain(spec.description).split('\n')[0] ?? '',
  tool: pageOf(spec, spec.root),
  commands: shownCommands(spec.root)
    .slice(1)
    .map(command => pageOf(spec, command)),
  tables: withRows([
    {title: 'Environment', kind: 'Variable', rows: environmentRows(spec)},
    {title: 'Exit status', kind: 'Status', rows: statusRows(spec)},
  ]),
  footer: plain(spec.root.footer),
  url: spec.url && plain(spec.url),
});
