// The keys of each part of a spec. Parts are validated one at a time, so that a fault in one hides none in another.
import * as z from 'zod';
import {limits} from './limits.ts';

const text = z.string().regex(/^[^\0]*$/, 'holds a NUL character, which Bash cannot store');
const name = (pattern: RegExp, rule: string) =>
  z.string().max(limits.nameLength, `is longer than ${limits.nameLength} characters`).regex(pattern, rule);
const line = z.string().regex(/^[^\0\n]+$/, 'must be one line of text');
const list = <Item extends z.ZodType>(item: Item) => z.array(item).min(1);
const toggle = (description: string) => z.boolean().optional().describe(description);

export const toolName = name(
  /^[A-Za-z0-9][\w.+-]*$/,
  'is not a tool name: use ASCII letters, digits and . _ + -, starting with a letter or digit',
);
const commandName = name(
  /^\w[\w.:-]*$/,
  'is not a command name: use ASCII letters, digits and . _ : -, starting with a letter, a digit or _',
);
const optionName = name(
  /^(-[A-Za-z0-9]|--[A-Za-z0-9][\w.-]*)$/,
  'is not an option name: write -x with one ASCII letter or digit, or --name',
);
const positionalName = name(
  /^[A-Za-z_][\w-]*$/,
  'is not a positional name: use ASCII letters, digits, _ and -, starting with a letter',
);
const functionName = name(
  /^[A-Za-z_][\w-]*(::[\w-]+)*$/,
  'is not a function name: use ASCII letters, digits, _, - and ::',
);
const programName = z.string().regex(/^[^\0\s,]+$/, 'is not a program name: it cannot hold a blank or a comma');
const variableName = name(/^[A-Za-z_]\w*$/, 'is not a variable name: use ASCII letters, digits and _');
const callback = (contract: string) => functionName.optional().describe(`A function in common.sh: ${contract}`);
const value = z.union([text, z.number(), z.boolean()], 'text or a number');
export const decimal = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d{1,9})?$/;
const bound = z.union([z.number(), z.string().regex(decimal, 'is not a decimal number')], 'a number');

/** What args.sh takes for an attribute that has slipped into the place of a missing argument. */
const noAttribute =
  /^(?!((required|repeat)\s*|(type|default|choices?|env|define|run|before|[^ =]*_from)=[^ ]*( \s*)?)$)/;
const rewordIt = 'would be read as an attribute; add a word';

const description = text.regex(noAttribute, rewordIt).optional().describe('The text that help shows.');
const env = variableName.optional().describe('The environment variable that gives its value.');
const hidden = toggle('Leaves it out of help, completion and the manual.');

const listed = {
  description,
  group: line.optional().describe('The title of its section in help.'),
  hidden,
  deprecated: line.optional().describe('A warning that is printed when it is used.'),
};

const named = {
  names: list(optionName).describe('--long and -s names. The first is the key in args_options.'),
  ...listed,
  env,
  conflicts: z.array(optionName).optional().describe('Options that cannot be used with it.'),
  needs: z.array(optionName).optional().describe('Options that must be used with it.'),
};

const valued = {
  required: toggle('It is an error when no source gives a value.'),
  default: value.optional().describe('The value when no other source gives one.'),
  defaultFrom: callback('prints the default, and runs only when that is needed.'),
  type: z.enum(['int', 'number', 'file', 'dir', 'path']).optional().describe('A file or dir must exist.'),
  stdin: toggle('With the type file, "-" is accepted too.'),
  min: bound.optional().describe('The least value of an int or number.'),
  max: bound.optional().describe('The greatest value of an int or number.'),
  pattern: line.optional().describe('A POSIX extended regular expression, searched in the value.'),
  hint: line.optional().describe('What an error says in place of the pattern.'),
  choices: list(value).optional().describe('The only values allowed.'),
  choicesFrom: callback('prints the choices, one a line.'),
  validate: callback('FN VALUE fails and prints its reason.'),
  secret: toggle('The value appears in no error, help or suggestion, and is asked for without echo.'),
  prompt: z
    .union([z.boolean(), line], 'true or a question')
    .optional()
    .describe('A missing required value is asked for on a terminal. A text is the question.'),
};

/** For the values that a command line gives. */
const typed = {
  repeat: toggle('Collects every value.'),
  unique: toggle('With repeat, a value that comes again is dropped.'),
  complete: callback('FN PREFIX prints candidates, one a line.'),
};

const scope = {
  options: z.array(z.unknown()).optional().describe('Flags, and params (with "value"). Subcommands inherit them.'),
  positionals: z.array(z.unknown()).optional().describe('Subcommands that declare none inherit these.'),
  environment: z.array(z.unknown()).optional().describe('Variables that have no option. Subcommands inherit them.'),
  requires: z.array(z.unknown()).optional().describe('The programs that it and its subcommands need.'),
  commands: z.array(z.unknown()).optional().describe('Its subcommands.'),
  details: text.optional().describe('Long text for its own help page.'),
  footer: text.optional().describe('Text that its help shows at the end.'),
  examples: z
    .array(text.regex(/\S/, 'is blank'))
    .optional()
    .describe('Full command lines, each optionally followed by " # comment". One may have several lines.'),
  before: callback('a precondition of its handler and of those below it.'),
  run: z
    .union([z.literal(true), functionName], 'true or a function name')
    .optional()
    .describe('true lets it run without one of its subcommands. A name does so too, and names the handler function.'),
};

export const flagSchema = z.strictObject({
  ...named,
  count: toggle('Its value is how often it was given.'),
  negatable: toggle('--no-NAME turns it off.'),
  default: toggle('Whether it is on when no other source says.'),
});

export const paramSchema = z.strictObject({
  ...named,
  value: line.regex(noAttribute, rewordIt).describe('What help calls the value.'),
  ...valued,
  ...typed,
  optional: toggle('The value may be left out, and is only taken when attached.'),
  config: toggle('The value names a config file.'),
});

export const positionalSchema = z.strictObject({
  name: positionalName.describe('Its name in help, and its key in args_options.'),
  description,
  env,
  ...valued,
  ...typed,
  passthrough: toggle('From its first word on, everything is left untouched.'),
  forward: toggle("Collects every word that is not the tool's own option, unknown options too."),
});

export const variableSchema = z.strictObject({
  name: variableName.describe('The name of the variable.'),
  description,
  hidden,
  ...valued,
});

export const requirementSchema = z.strictObject({
  names: list(programName).describe('Programs, of which one will do.'),
  hint: line.optional().describe('What the error adds, such as how to install it.'),
});

/** The short form of a requirement. */
export const programNameSchema = programName.describe('A program on PATH.');

export const commandSchema = z.strictObject({
  names: list(commandName).describe('The name, then its aliases.'),
  ...listed,
  default: toggle('It is taken when no command is named.'),
  expose: toggle("Its subcommands are listed in its parent's help."),
  ...scope,
});

const status = 'is not an exit status from 1 to 255';

export const programSchema = z.strictObject({
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  name: toolName.describe('The name of the tool and of its entry script.'),
  edition: z.literal([1, 2]).optional().describe('2 turns on the safer behaviors. A spec that says nothing is 1.'),
  bash: z.literal('3.2').optional().describe('The built tool is to run on this Bash.'),
  version: z.union([line, z.number()], 'text').optional().describe('What --version prints.'),
  description,
  url: line.optional().describe('Where help sends the reader for more information.'),
  header: text.optional().describe('Text that help shows before the usage.'),
  helpStyle: z.enum(['grid', 'list']).optional().describe('grid is two columns; list puts descriptions below.'),
  abbreviations: toggle('false turns off unique prefixes of long options.'),
  errorStatus: z.int(status).min(1, status).max(255, status).optional().describe('The status of a usage error.'),
  dotenv: line.optional().describe('A file that may set declared variables, below the environment.'),
  external: z
    .string()
    .regex(/^[^\0\s/]+$/, 'is not the start of a program name: it cannot hold a blank or a slash')
    .optional()
    .describe('An unknown command runs the program with this prefix and its name.'),
  registerCompletion: toggle("Each run keeps the tool's Bash completion current in the user's home."),
  ...scope,
});
