// What a tool's manual says, apart from how a man page or Markdown shows it.
import {usageTerms} from '../model/help.ts';
import {type Model, resolveModel, type Scope, visibleOptions} from '../model/resolve.ts';
import {builtinOptions, type Command, isParam, keyOf, type Option, positionalsOf, type Spec} from '../spec/model.ts';
import {
  code,
  commandRows,
  labelledNote,
  listNote,
  optionRow,
  plain,
  positionalRow,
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

/** The built-in options go without saying, also where a script defines them itself. */
const inheritedKeys = (scope: Scope): string[] =>
  visibleOptions(scope)
    .filter(({owner, part, isBuiltin}) => owner !== scope.command && !part.hidden && !isBuiltin)
    .flatMap(({names: [key = '']}) => (/^--(help|version|completion)$/.test(key) ? [] : key));

const statusRow = ({code, description}: {code: number; description: string}): Row => ({
  term: String(code),
  text: plain(description),
  notes: [],
});

const pageOf = (spec: Spec, scope: Scope): Page => {
  const {command} = scope;
  const title = titleOf(spec, command);
  const options = command.parent ? command.options : [...command.options, ...builtinOptions(spec)];
  return {
    title,
    usage: plain([title, ...usageTerms(scope)].join(' ')),
    text: [command.description, command.parent ? '' : spec.header, command.details]
      .map(plain)
      .filter(Boolean)
      .join('\n\n'),
    notes: [
      ...listNote('Aliases', command.names.slice(1)),
      ...labelledNote('Deprecated', command.deprecated),
      ...listNote('Inherited options', inheritedKeys(scope)),
      ...command.oneOf.flatMap(({names, required}) => listNote(required ? 'Exactly one of' : 'At most one of', names)),
      ...(spec.external && !command.parent
        ? [['Any other command runs the program ', code(`${spec.external}<command>`), ' from PATH']]
        : []),
    ],
    tables: withRows([
      {title: 'Arguments', kind: 'Argument', rows: positionalsOf(command).map(positionalRow)},
      ...grouped(shown(options), 'Option', optionRow),
      ...grouped(shown(command.commands), 'Command', commandRows),
      {title: 'Required programs', kind: 'Program', rows: command.requires.map(requirementRow)},
      {title: 'Exit status', kind: 'Status', rows: command.parent ? command.exitCodes.map(statusRow) : []},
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
    ...(spec.configFiles ?? []).map(file => ({
      term: plain(file),
      text: 'Read if it exists. A later file wins.',
      notes: [],
    })),
    ...[...new Map(configs)].map(([term, key]) => ({
      term,
      text: '',
      notes: [['The config file, unless ', code(key), ' names another']],
    })),
    ...(spec.dotenv ? [{term: plain(spec.dotenv), text: dotenv, notes: []}] : []),
  ];
};

const statusRows = ({errorStatus = 1, root: {exitCodes}}: Spec): Row[] => {
  const usageError = 'A usage error: the command line, a variable or a config file is not valid.';
  const codes = [
    ...(exitCodes.some(({code}) => code === 0) ? [] : [{code: 0, description: 'Success.'}]),
    {code: errorStatus, description: usageError},
    ...exitCodes,
  ];
  return [
    ...codes.sort((a, b) => a.code - b.code).map(statusRow),
    {term: 'other', text: 'The status that the command ended with.', notes: []},
  ];
};

const shownScopes = (scope: Scope): Scope[] => [
  scope,
  ...scope.children.filter(({command}) => !command.hidden).flatMap(shownScopes),
];

const manualOf = ({spec, top}: Model): Manual => ({
  name: plain(spec.name),
  version: plain(spec.version),
  summary: plain(spec.description).split('\n')[0] ?? '',
  tool: pageOf(spec, top),
  commands: shownScopes(top)
    .slice(1)
    .map(scope => pageOf(spec, scope)),
  tables: withRows([
    {title: 'Environment', kind: 'Variable', rows: environmentRows(spec)},
    {title: 'Files', kind: 'File', rows: fileRows(spec)},
    {title: 'Exit status', kind: 'Status', rows: statusRows(spec)},
  ]),
  url: spec.url && plain(spec.url),
});

/** Hidden options and commands are left out, as in help. */
export const buildManual = (spec: Spec): Manual => manualOf(resolveModel(spec));
