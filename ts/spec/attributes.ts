// The one table of attributes. The schema, the spec's checks, the `#:` reader and the args:: calls of a project come from
// it, and tools/write-attribute-table.ts writes the interpreter's copy. Help gives its notes in the order of the rows.
import * as z from 'zod';
import {functionName, line, list, optionName, text, value, variableName} from './forms.ts';
import {typeNames} from './types.ts';

export type Kind = 'flag' | 'param' | 'positional' | 'variable' | 'command' | 'requirement';

export interface Attribute {
  /** Its key in a spec. Its Bash name is the same in snake case. */
  key: string;
  on: readonly Kind[];
  schema: z.ZodType;
  doc: string;
  /** The key that it means nothing without. */
  needs?: string;
  /** The keys that cannot stand beside it, each with the reason. */
  excludes?: Readonly<Record<string, string>>;
  /** What help adds to the description, with %s for the value. */
  note?: string;
  /** What the manual says, likewise. */
  manual?: string;
}

const on = z.boolean();
const bound = z.union([z.number(), line], 'a number');

const options = ['flag', 'param'] as const;
const listed = [...options, 'command'] as const;
/** What has a value, and of that what a command line can give. */
const typed = ['param', 'positional'] as const;
const valued = [...typed, 'variable'] as const;

export const sources = ['cli', 'env', 'dotenv', 'config'] as const;

const noDefault = 'a required value cannot have a default';
const noChoices = 'a secret cannot have choices, which help and errors list';

const table = [
  {key: 'required', on: valued, schema: on, doc: 'It is an error when no source gives a value.', note: 'required'},
  {
    key: 'choices',
    on: valued,
    schema: list(value),
    doc: 'The only values allowed.',
    excludes: {secret: noChoices},
    note: 'one of: %s',
  },
  {
    key: 'choicesFrom',
    on: valued,
    schema: functionName,
    doc: 'A function in common.sh: prints the choices, one a line.',
    excludes: {choices: '"choicesFrom" and "choices" both give the choices', secret: noChoices},
  },
  {key: 'type', on: valued, schema: z.enum(typeNames), doc: 'A file or dir must exist.', note: '%s'},
  {key: 'min', on: valued, schema: bound, doc: 'The least value, written as a value of its type is.'},
  {key: 'max', on: valued, schema: bound, doc: 'The greatest value, written as a value of its type is.'},
  {key: 'stdin', on: valued, schema: on, doc: 'With the type file, "-" is accepted too.', note: '- for standard input'},
  {
    key: 'pattern',
    on: valued,
    schema: line,
    doc: 'A POSIX extended regular expression, searched in the value.',
    note: 'pattern: %s',
  },
  {key: 'hint', on: valued, schema: line, doc: 'What an error says in place of the pattern.', needs: 'pattern'},
  {key: 'hint', on: ['requirement'], schema: line, doc: 'What the error adds, such as how to install it.'},
  {
    key: 'default',
    on: valued,
    schema: value,
    doc: 'The value when no other source gives one.',
    excludes: {required: noDefault},
    note: 'default: %s',
  },
  {key: 'default', on: ['flag'], schema: on, doc: 'Whether it is on when no other source says.', note: 'default: %s'},
  {key: 'default', on: ['command'], schema: on, doc: 'It is taken when no command is named.'},
  {
    key: 'defaultFrom',
    on: valued,
    schema: functionName,
    doc: 'A function in common.sh: prints the default, and runs only when that is needed.',
    excludes: {required: noDefault, default: '"defaultFrom" and "default" both give the default'},
  },
  {
    key: 'env',
    on: ['flag', ...typed],
    schema: variableName,
    doc: 'The environment variable that gives its value.',
    note: 'env: %s',
  },
  {
    key: 'from',
    on: ['flag', ...valued],
    schema: list(z.enum(sources)),
    doc: 'The only sources allowed. It is an error when another gives it.',
    note: 'only from: %s',
    manual: 'Allowed sources: %s',
  },
  {key: 'repeat', on: ['param'], schema: on, doc: 'Collects every value.', note: 'repeatable'},
  {key: 'repeat', on: ['positional'], schema: on, doc: 'Collects every value.'},
  {key: 'unique', on: typed, schema: on, doc: 'With repeat, a value that comes again is dropped.', needs: 'repeat'},
  {
    key: 'split',
    on: typed,
    schema: z.string().regex(/^[!-/:-@[-`{-~]$/, 'is not a separator: use one ASCII sign, such as a comma'),
    doc: 'With repeat, the sign between several values in one word.',
    needs: 'repeat',
    note: 'split at %s',
    manual: 'Several may be joined by %s',
  },
  {key: 'passthrough', on: ['positional'], schema: on, doc: 'From its first word on, everything is left untouched.'},
  {
    key: 'forward',
    on: ['positional'],
    schema: on,
    doc: "Collects every word that is not the tool's own option, unknown options too.",
    excludes: {passthrough: '"forward" still reads the options of the tool, and "passthrough" does not'},
    note: 'takes unknown options too',
  },
  {
    key: 'optional',
    on: ['param'],
    schema: z.union([on, z.literal('next')], 'true or "next"'),
    doc: 'The value may be left out, and is only taken when attached. With "next", the next word is taken too.',
  },
  {
    key: 'config',
    on: ['param'],
    schema: on,
    doc: 'The value names a config file.',
    excludes: {secret: 'the name of a config file cannot be a secret, as errors show it'},
  },
  {
    key: 'secret',
    on: valued,
    schema: on,
    doc: 'The value appears in no error, help or suggestion, and is asked for without echo.',
  },
  {
    key: 'prompt',
    on: valued,
    schema: z.union([on, line], 'true or a question'),
    doc: 'A missing required value is asked for on a terminal. A text is the question.',
    needs: 'required',
  },
  {
    key: 'validate',
    on: valued,
    schema: functionName,
    doc: 'A function in common.sh: FN VALUE fails and prints its reason.',
  },
  {
    key: 'complete',
    on: typed,
    schema: functionName,
    doc: 'A function in common.sh: FN PREFIX prints candidates, one a line.',
    excludes: {secret: 'a secret is never completed'},
  },
  {key: 'needs', on: options, schema: z.array(optionName), doc: 'Options that must be used with it.', note: 'needs %s'},
  {
    key: 'conflicts',
    on: options,
    schema: z.array(optionName),
    doc: 'Options that cannot be used with it.',
    note: 'not with %s',
  },
  {key: 'group', on: listed, schema: line, doc: 'The title of its section in help.'},
  {key: 'hidden', on: [...listed, 'variable'], schema: on, doc: 'Leaves it out of help, completion and the manual.'},
  {
    key: 'deprecated',
    on: listed,
    schema: line,
    doc: 'A warning that is printed when it is used.',
    note: 'deprecated: %s',
  },
  {key: 'count', on: ['flag'], schema: on, doc: 'Its value is how often it was given.', note: 'repeatable'},
  {key: 'negatable', on: ['flag'], schema: on, doc: '--no-NAME turns it off.'},
  {key: 'expose', on: ['command'], schema: on, doc: "Its subcommands are listed in its parent's help."},
  {
    key: 'before',
    on: ['command'],
    schema: functionName,
    doc: 'A function in common.sh: a precondition of its handler and of those below it.',
  },
  {key: 'details', on: ['command'], schema: text, doc: 'Long text for its own help page.'},
  {key: 'footer', on: ['command'], schema: text, doc: 'Text that its help shows at the end.'},
] as const satisfies readonly Attribute[];

export const attributes: readonly Attribute[] = table;

export const attributesOn = (kind: Kind): Attribute[] => attributes.filter(({on}) => on.includes(kind));

export const bashName = (key: string): string => key.replace(/[A-Z]/g, letter => `_${letter.toLowerCase()}`);

/** In Bash it is a bare word. The default of a flag is not: it is `default=true` or `default=false`. */
export const isSwitch = ({key, on, schema}: Attribute): boolean =>
  key === 'default' ? on.includes('command') : schema.safeParse(true).success;

/** In Bash it may be `NAME=VALUE`. */
export const takesValue = (row: Attribute): boolean => !isSwitch(row) || !(row.schema instanceof z.ZodBoolean);

export const isList = ({schema}: Attribute): boolean => schema instanceof z.ZodArray;

type Shape<Of extends Kind> = {
  [Row in (typeof table)[number] as Of extends Row['on'][number] ? Row['key'] : never]: z.ZodOptional<Row['schema']>;
};

/** The keys of a zod object for the attributes of one kind. */
export const shapeOf = <Of extends Kind>(kind: Of): Shape<Of> =>
  Object.fromEntries(
    attributesOn(kind).map(({key, schema, doc}) => [key, schema.optional().describe(doc)]),
  ) as Shape<Of>;
