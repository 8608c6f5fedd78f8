// What a manual says about one option, positional, variable, command or required program.
import {attributes} from '../spec/attributes.ts';
import {
  type Command,
  collects,
  isParam,
  type Option,
  type Positional,
  type Requirement,
  type Valued,
  type Variable,
} from '../spec/model.ts';
import {types} from '../spec/types.ts';

/** Prose, or something that is typed as it stands. */
export type Span = string | {code: string};

export interface Row {
  term: string;
  text: string;
  /** Short sentences, without their full stops. */
  notes: Span[][];
}

/** A terminal's styles and other control characters mean nothing in a manual. */
export const plain = (text = ''): string =>
  text
    .replace(/\x1b\[[0-?]*[ -/]*[@-~]|\x1b\].*?(\x07|\x1b\\)/g, '')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .trim();

/** A value that is blank is shown in quotes. */
export const code = (value: unknown): Span => {
  const text = String(value).replace(/\p{Cc}/gu, ' ');
  return {code: text.trim() ? text : `'${text}'`};
};

export const listNote = (label: string, items: readonly unknown[] = []): Span[][] =>
  items.length ? [[`${label}: `, ...items.flatMap((item, index) => (index ? [', ', code(item)] : [code(item)]))]] : [];

const valueNote = (label: string, value: unknown): Span[][] => listNote(label, value === undefined ? [] : [value]);

const noteIf = (condition: unknown, text: string): Span[][] => (condition ? [[text]] : []);

export const labelledNote = (label: string, text?: string): Span[][] =>
  noteIf(text, [label, plain(text).replace(/\.$/, '')].filter(Boolean).join(': '));

const typeNote = ({type}: Valued): string => {
  const {note, expected, examples} = types[type ?? 'path'];
  const name = note.startsWith('existing') ? `an ${note}` : expected;
  return name.replace(/^a/, 'A') + (examples ? `, such as ${examples}` : '');
};

/** The notes that the table of attributes words. */
const tableNotes = (part: object): Span[][] =>
  attributes.flatMap(({key, manual}) => {
    const items: unknown[] = [Reflect.get(part, key) ?? []].flat();
    const spans = items.flatMap((item, index) => (index ? [', ', code(item)] : [code(item)]));
    return manual && items.length ? [[manual.replace('%s', ''), ...spans]] : [];
  });

const valueNotes = (part: Valued): Span[][] => [
  ...noteIf(part.required, part.prompt ? 'Required, and asked for on a terminal' : 'Required'),
  ...noteIf(
    collects(part),
    'unique' in part && part.unique ? 'May be repeated; duplicates are dropped' : 'May be repeated',
  ),
  ...noteIf(part.secret, 'A secret'),
  ...(part.stdin ? [[`${typeNote(part)}, or `, code('-'), ' for standard input']] : noteIf(part.type, typeNote(part))),
  ...valueNote('Minimum', part.min),
  ...valueNote('Maximum', part.max),
  ...listNote('Choices', part.choices),
  ...noteIf(part.choicesFrom, 'Its choices are found at run time'),
  ...(part.hint ? labelledNote('Form', part.hint) : valueNote('Pattern', part.pattern)),
  ...valueNote('Default', part.secret ? undefined : part.default),
  ...noteIf(part.defaultFrom, 'Its default is found at run time'),
  ...tableNotes(part),
];

const optionTerm = (option: Option): string => {
  if (!isParam(option))
    return option.names.map(name => (option.negatable ? name.replace(/^--/, '--[no-]') : name)).join(', ');
  const [names, value] = [option.names.join(', '), `<${plain(option.value)}>`];
  if (!option.optional) return `${names} ${value}`;
  if (option.optional === 'next') return `${names} [${value}]`;
  return `${names}[${/^-../.test(option.names.at(-1) ?? '') ? '=' : ''}${value}]`;
};

export const optionRow = (option: Option): Row => ({
  term: optionTerm(option),
  text: plain(option.description),
  notes: [
    ...(isParam(option)
      ? [...noteIf(option.config, 'Names a config file'), ...valueNotes(option)]
      : [...noteIf(option.count, 'May be repeated'), ...valueNote('Default', option.default), ...tableNotes(option)]),
    ...valueNote('Variable', option.env),
    ...listNote('Needs', option.needs),
    ...listNote('Conflicts with', option.conflicts),
    ...labelledNote('Deprecated', option.deprecated),
  ],
});

const positionalTerm = (positional: Positional): string =>
  `${positional.required ? `<${positional.name}>` : `[${positional.name}]`}${collects(positional) ? '...' : ''}`;

export const positionalRow = (positional: Positional): Row => ({
  term: positionalTerm(positional),
  text: plain(positional.description),
  notes: [
    ...valueNotes(positional),
    ...noteIf(positional.passthrough, 'From its first word on, options are not read'),
    ...noteIf(positional.forward, "Takes every word that is not one of the tool's own options"),
    ...valueNote('Variable', positional.env),
  ],
});

export const shown = <Item extends {hidden?: boolean}>(items: Item[]): Item[] => items.filter(({hidden}) => !hidden);

/** The row of a command, and those of the subcommands that it exposes. */
export const commandRows = (command: Command, prefix = ''): Row[] => [
  {
    term: prefix + command.names.join(', '),
    text: plain(command.description),
    notes: [...noteIf(command.default, 'The default'), ...labelledNote('Deprecated', command.deprecated)],
  },
  ...shown(command.expose ? command.commands : []).flatMap(child =>
    commandRows(child, `${prefix}${command.names[0]} `),
  ),
];

export const requirementRow = ({names, hint}: Requirement): Row => ({
  term: names.map(name => plain(name)).join(' or '),
  text: plain(hint),
  notes: [],
});

export const variableRow = (variable: Variable, owner: Span[][]): Row => ({
  term: variable.name,
  text: plain(variable.description),
  notes: [...valueNotes(variable), ...owner],
});

/** A row's text and notes as one run of sentences. */
export const sentences = ({text, notes}: Pick<Row, 'text' | 'notes'>): Span[] => {
  const lead = text && notes.length ? [text, /[.!?:]$/.test(text) ? ' ' : '. '] : [text];
  return [...lead, ...notes.flatMap((note, index) => [index ? ' ' : '', ...note, '.'])];
};
