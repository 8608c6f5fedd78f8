// What a help page says, as the items that internal.sh/runtime/help-layout.sh lays out. It mirrors internal.sh/help.
import {attributesOn} from '../spec/attributes.ts';
import {isRunnable, type Spec} from '../spec/model.ts';
import {types} from '../spec/types.ts';
import {
  defaultOf,
  keyOf,
  optionNamed,
  optionsAt,
  ownOptions,
  type Scope,
  spellingsOf,
  type Value,
  visibleOptions,
} from './resolve.ts';

export type Row = [kind: 'option' | 'command' | 'argument', names: string, value: string, description: string];

export type Item =
  | Row
  | [kind: 'title', name: string, version: string, description: string]
  | [kind: 'heading' | 'usage' | 'line' | 'paragraph' | 'indented' | 'example' | 'link', text: string];

/** A YAML block ends in a newline that its author did not mean. */
export const prose = (text = ''): string => text.trimEnd();

const typeNote = ({part: {type, min, max}}: Value): string => {
  const name = types[type ?? 'path'].note;
  if (min !== undefined && max !== undefined) return `${name}, ${min} to ${max}`;
  return name + (min === undefined ? '' : `, at least ${min}`) + (max === undefined ? '' : `, at most ${max}`);
};

const deprecationNote = (advice?: string): string | undefined =>
  advice && ['deprecated', advice.replace(/^ /, '')].filter(Boolean).join(': ');

const withNotes = (description: string | undefined, ...notes: unknown[]): string => {
  const noted = notes.filter(Boolean).join('; ');
  return [prose(description), noted && `(${noted})`].filter(Boolean).join(' ');
};

/** The note for an attribute whose row in the table does not say it all. */
const specialNotes: Record<string, (value: Value) => string | undefined> = {
  type: typeNote,
  pattern: ({part}) => part.hint,
  default: ({part}) => (part.secret ? 'has a default' : part.default === '' ? 'default: ""' : undefined),
  deprecated: ({part}) => deprecationNote(part.deprecated),
};

const describe = (value: Value): string => {
  const {part, role, needs, conflicts} = value;
  const facts = {...part, needs: needs.map(({name}) => name), conflicts: conflicts.map(({name}) => name)};
  const notes = attributesOn(role).map(({key, note}) => {
    const fact = [Reflect.get(facts, key) ?? []].flat();
    if (!note || !fact.length || (fact[0] === false && key !== 'default' && key !== 'choices')) return undefined;
    return specialNotes[key]?.(value) ?? note.replace('%s', () => fact.join(', '));
  });
  return withNotes(part.description, ...notes);
};

const shown = (values: Value[]): Value[] => values.filter(({part}) => !part.hidden);

const shownCommands = ({children}: Scope): Scope[] => children.filter(({command}) => !command.hidden);

const positionalLabel = ({part, isList}: Value): string =>
  (part.required ? `<${part.name}>` : `[${part.name}]`) + (isList ? '...' : '');

/** An optional value is taken only when attached, or with `next` also apart, which its label shows. */
const optionRow = (option: Value): Row => {
  const {value, optional} = option.part;
  const names = spellingsOf(option);
  if (!value || !optional) return ['option', names.join(', '), value ? ` <${value}>` : '', describe(option)];
  if (optional === 'next') return ['option', names.join(', '), ` [${value}]`, describe(option)];
  if (/^-../.test(names.at(-1) ?? '')) return ['option', names.join(', '), `[=${value}]`, describe(option)];
  if (names[0]?.startsWith('--')) names[0] += `[=${value}]`;
  return ['option', names.join(', '), `[${value}]`, describe(option)];
};

const describeCommand = ({command}: Scope): string =>
  withNotes(command.description, deprecationNote(command.deprecated));

const commandRows = (scope: Scope, prefix = ''): Row[] => {
  const {names, expose, default: isDefault} = scope.command;
  const description = [describeCommand(scope), isDefault && '(default)'].filter(Boolean).join(' ');
  const exposed = expose ? shownCommands(scope).flatMap(child => commandRows(child, `${prefix}${names[0]} `)) : [];
  return [['command', prefix + names.join(', '), '', description], ...exposed];
};

type Section = [heading: string, rows: Row[]];

/** Those that have no group come under `heading`, and then each group. */
const grouped = <Member>(
  heading: string,
  members: Member[],
  groupOf: (member: Member) => string | undefined,
  rowsOf: (member: Member) => Row[],
): Section[] =>
  [...new Set([undefined, ...members.map(groupOf)])].map(group => [
    group ?? heading,
    members.filter(member => groupOf(member) === group).flatMap(rowsOf),
  ]);

/** The options of the default commands may be typed without naming those. */
const defaultSections = (scope: Scope): Section[] => {
  const below = defaultOf(scope);
  return below
    ? [[`Options of '${below.path}' (default)`, shown(ownOptions(below)).map(optionRow)], ...defaultSections(below)]
    : [];
};

const sectionsOf = (scope: Scope): Section[] => {
  const inherited = visibleOptions(scope).filter(({owner}) => owner !== scope.command);
  return [
    ['Arguments', scope.positionals.map(value => ['argument', positionalLabel(value), '', describe(value)])],
    ...grouped(
      'Options',
      shown(ownOptions(scope)),
      ({part}) => part.group,
      option => [optionRow(option)],
    ),
    ...defaultSections(scope),
    ['Inherited options', shown(inherited).map(optionRow)],
    ...grouped(
      'Commands',
      shownCommands(scope),
      ({command}) => command.group,
      child => commandRows(child),
    ),
    ['Environment', shown(scope.variables).map(value => ['option', keyOf(value), '', describe(value)])],
    ['Required programs', scope.requires.map(({names, hint}) => ['command', names.join(' or '), '', hint ?? ''])],
    ['Exit status', scope.exitCodes.map(({code, description}) => ['argument', String(code), '', description])],
  ];
};

const definitions = (scope: Scope): Item[] =>
  sectionsOf(scope)
    .filter(([, rows]) => rows.length)
    .flatMap(([heading, rows], index, all): Item[] =>
      heading === all[index - 1]?.[0] ? rows : [['heading', heading], ...rows],
    );

const usageTerm = (option: Value): string => keyOf(option) + (option.part.value ? ` <${option.part.value}>` : '');

/** What follows the command's path in its usage line. */
export const usageTerms = (scope: Scope): string[] => {
  const sets = scope.oneOf.flatMap(({members, required}) => {
    const terms = shown(optionsAt(scope, members)).map(usageTerm).join(' | ');
    return terms ? (required ? `(${terms})` : `[${terms}]`) : [];
  });
  const mayLackCommand = defaultOf(scope) || isRunnable(scope.command);
  return [
    ...(scope.options.length ? ['[options]'] : []),
    ...shown(visibleOptions(scope))
      .filter(({part}) => part.required)
      .map(usageTerm),
    ...sets,
    ...(scope.children.length ? [mayLackCommand ? '[command]' : '<command>'] : []),
    ...scope.positionals.map(positionalLabel),
  ];
};

const itemIf = (kind: 'line' | 'paragraph' | 'link', text: string | false | undefined): Item[] =>
  text && prose(text) ? [[kind, prose(text)]] : [];

export const pageOf = (spec: Spec, scope: Scope): Item[] => {
  const {command, parent, children} = scope;
  const commandLine = [spec.name, ...command.path].join(' ');
  const aliases = command.names.slice(1);
  const examples = (command.examples ?? []).map((text): Item => ['example', text.includes('\n') ? prose(text) : text]);
  const files = (parent ? [] : (spec.configFiles ?? [])).map((file): Item => ['indented', file]);
  const hasPagesBelow = children.length > 0 && !!optionNamed(scope, '--help');
  return [
    parent
      ? ['title', commandLine, '', describeCommand(scope)]
      : ['title', commandLine, prose(spec.version), prose(spec.description)],
    ...itemIf('paragraph', !parent && spec.header),
    ...itemIf('line', aliases.length > 0 && `Also named: ${aliases.join(', ')}`),
    ...itemIf('paragraph', command.details),
    ['heading', 'Usage'],
    ['usage', [commandLine, ...usageTerms(scope)].join(' ')],
    ...definitions(scope),
    ...(files.length ? [['heading', 'Config files'] as Item, ...files] : []),
    ...(examples.length ? [['heading', 'Examples'] as Item, ...examples] : []),
    ...itemIf('paragraph', hasPagesBelow && `Run '${commandLine} <command> --help' for more on a command.`),
    ...itemIf(
      'paragraph',
      !parent && spec.external && `Any other command runs the program ${spec.external}<command> from PATH.`,
    ),
    ...itemIf('paragraph', parent && command.footer),
    ...itemIf('paragraph', spec.root.footer),
    ...itemIf('link', spec.url),
  ];
};
