// What a tool's manual says, apart from how a man page or Markdown shows it.

import {
  builtinOptions,
  type Command,
  inheritedOptions,
  isParam,
  isRunnable,
  keyOf,
  type Option,
  optionsOf,
  positionalsOf,
  type Spec,
} from '../spec/model.ts';
import {
  code,
  commandRows,
  labelledNote,
  listNote,
  optionRow,
  plain,
  positionalRow,
  positionalTerm,
  type Row,
  requirementRow,
  type Span,
  shown,
  variableRow,
} from './manual-rows.ts';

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
  footer: string;
}

export interface Manual {
  name: string;
  version: string;
  /** The first line of the description. */
  summary: string;
  tool: Page;
  commands: Page[];
  /** The environment, the files and the exit statuses. */
  tables: Table[];
  url?: string;
}

/** One table for each group, after the one for what has no group. */
const grouped = <Item extends Option | Command>(
  items: Item[],
  kind: string,
  rowsOf: (item: Item) => Row | Row[],
): Table[] => {
  const groupOf = ({group}: Item) => plain(group) || `${kind}s`;
  return [...new Set([`${kind}s`, ...items.map(groupOf)])].map(title => ({
    title,
    kind,
    rows: items.filter(item => groupOf(item) === title).flatMap(item => rowsOf(item)),
  }));
};

const withRows = (tables: Table[]): Table[] => tables.filter(({rows}) => rows.length);

const titleOf = ({name}: Spec, {path}: Command): string => [plain(name), ...path].join(' ');

const usageLine = (spec: Spec, command: Command): string => {
  const required = shown(optionsOf(command))
    .filter(isParam)
    .filter(({required}) => required)
    .map(param => `${keyOf(param)} <${plain(param.value)}>`);
  const isOptional = isRunnable(command) || command.commands.some(child => child.default);
  const subcommand = command.commands.length ? [isOptional ? '[command]' : '<command>'] : [];
  const options = !spec.isHandWritten || optionsOf(command).length ? ['[options]'] : [];
  return [
    titleOf(spec, command),
    ...options,
    ...required,
    ...subcommand,
    ...positionalsOf(command).map(positionalTerm),
  ].join(' ');
};

/** The built-in options go without saying, also where a script defines them itself. */
const inheritedKeys = ({isHandWritten}: Spec, command: Command): string[] =>
  shown(inheritedOptions(command))
    .map(keyOf)
    .filter(key => !(isHandWritten && /^--(help|version|completion)$/.test(key)));

const pageOf = (spec: Spec, command: Command): Page => {
  const title = titleOf(spec, command);
  const options = command.parent ? command.options : [...command.options, ...builtinOptions(spec)];
  return {
    title,
    usage: usageLine(spec, command),
    text: [command.description, command.parent ? '' : spec.header, command.details]
      .map(plain)
      .filter(Boolean)
      .join('\n\n'),
    notes: [
      ...listNote('Aliases', command.names.slice(1)),
      ...labelledNote('Deprecated', command.deprecated),
      ...listNote('Inherited options', inheritedKeys(spec, command)),
      ...(spec.external && !command.parent
        ? [['Any other command runs the program ', code(`${spec.external}<command>`), ' from PATH']]
        : []),
    ],
    tables: withRows([
      {title: 'Arguments', kind: 'Argument', rows: positionalsOf(command).map(positionalRow)},
      ...grouped(shown(options), 'Option', optionRow),
      ...grouped(shown(command.commands), 'Command', commandRows),
      {title: 'Required programs', kind: 'Program', rows: command.requires.map(requirementRow)},
    ]),
    examples: (command.examples ?? []).map(plain),
    footer: plain(command.footer),
  };
};

const shownCommands = (command: Command): Command[] => [command, ...shown(command.commands).flatMap(shownCommands)];

/** A row for each declared variable, as each has its own rules, and one for each variable that sets options. */
const environmentRows = (spec: Spec): Row[] => {
  const declared: Row[] = [];
  const setters = new Map<string, Row>();
  for (const command of shownCommands(spec.root)) {
    const title = code(titleOf(spec, command));
    const owner = command.parent ? [['Read by ', title]] : [];
    declared.push(...shown(command.environment).map(variable => variableRow(variable, owner)));
    for (const part of [...shown(command.options), ...command.positionals]) {
      if (!part.env) continue;
      const row = setters.get(part.env) ?? {term: part.env, text: plain(part.description), notes: []};
      row.notes.push(['Sets ', code(keyOf(part)), ' of ', title]);
      setters.set(part.env, row);
    }
  }
  return [...declared, ...setters.values()];
};

const fileRows = (spec: Spec): Row[] => {
  const configs = shownCommands(spec.root)
    .flatMap(command => shown(command.options).filter(isParam))
    .filter(param => param.config && param.default && !param.secret)
    .map(param => [plain(String(param.default)), keyOf(param)] as const);
  const dotenv = 'May set the variables of this tool. The environment wins.';
  return [
    ...[...new Map(configs)].map(([term, key]) => ({
      term,
      text: '',
      notes: [['The config file, unless ', code(key), ' names another']],
    })),
    ...(spec.dotenv ? [{term: plain(spec.dotenv), text: dotenv, notes: []}] : []),
  ];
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

/** Hidden options and commands are left out, as in help. */
export const buildManual = (spec: Spec): Manual => ({
  name: plain(spec.name),
  version: plain(spec.version),
  summary: plain(spec.description).split('\n')[0] ?? '',
  tool: pageOf(spec, spec.root),
  commands: shownCommands(spec.root)
    .slice(1)
    .map(command => pageOf(spec, command)),
  tables: withRows([
    {title: 'Environment', kind: 'Variable', rows: environmentRows(spec)},
    {title: 'Files', kind: 'File', rows: fileRows(spec)},
    {title: 'Exit status', kind: 'Status', rows: statusRows(spec)},
  ]),
  url: spec.url && plain(spec.url),
});
