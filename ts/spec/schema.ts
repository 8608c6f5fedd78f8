// The keys of each part of a spec. Parts are validated one at a time, so that a fault in one hides none in another.
import * as z from 'zod';
import {shapeOf} from './attributes.ts';
import {
  commandName,
  description,
  functionName,
  line,
  list,
  optionName,
  positionalName,
  programName,
  text,
  toolName,
  valueName,
  variableName,
} from './forms.ts';

const toggle = (description: string) => z.boolean().optional().describe(description);

const names = list(optionName).describe('--long and -s names. The first is the key in args_options.');

export const flagSchema = z.strictObject({names, description, ...shapeOf('flag')});

export const paramSchema = z.strictObject({names, description, value: valueName, ...shapeOf('param')});

export const positionalSchema = z.strictObject({
  name: positionalName.describe('Its name in help, and its key in args_options.'),
  description,
  ...shapeOf('positional'),
});

export const variableSchema = z.strictObject({
  name: variableName.describe('The name of the variable.'),
  description,
  ...shapeOf('variable'),
});

export const requirementSchema = z.strictObject({
  names: list(programName).describe('Programs, of which one will do.'),
  ...shapeOf('requirement'),
});

/** The short form of a requirement. */
export const programNameSchema = programName.describe('A program on PATH.');

export const oneOfSchema = z.strictObject({
  names: z.array(optionName).describe('Options of this command or one above it.'),
  required: toggle('Exactly one of them must have a value.'),
});

/** People also write 2 as "2" or 2.0, which the YAML reader leaves as text. */
const wholeNumber = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess(value => (typeof value === 'string' && /^\d+(\.0+)?$/.test(value) ? Number(value) : value), schema);

const status = 'is not an exit status from 1 to 255';
const anyStatus = 'is not an exit status from 0 to 255';

export const exitCodeSchema = z.strictObject({
  code: wholeNumber(z.int(anyStatus).min(0, anyStatus).max(255, anyStatus)).describe('The status.'),
  description: line.describe('What it means.'),
});

const parts = (description: string) => z.array(z.unknown()).optional().describe(description);

const {before, details, footer} = shapeOf('command');

const scope = {
  options: parts('Flags, and params (with "value"). Subcommands inherit them.'),
  positionals: parts('Subcommands that declare none inherit these.'),
  environment: parts('Variables that have no option. Subcommands inherit them.'),
  requires: parts('The programs that it and its subcommands need.'),
  oneOf: parts('Sets of options of which at most one may be used.'),
  exitCodes: parts('The statuses that help and the manual list.'),
  commands: parts('Its subcommands.'),
  details,
  footer,
  examples: z
    .array(text.regex(/\S/, 'is blank'))
    .optional()
    .describe('Full command lines, each optionally followed by " # comment". One may have several lines.'),
  before,
  run: z
    .union([z.literal(true), functionName], 'true or a function name')
    .optional()
    .describe('true lets it run without one of its subcommands. A name does so too, and names the handler function.'),
};

export const commandSchema = z.strictObject({
  names: list(commandName).describe('The name, then its aliases.'),
  description,
  ...shapeOf('command'),
  ...scope,
});

export const programSchema = z.strictObject({
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  name: toolName.describe('The name of the tool and of its entry script.'),
  edition: wholeNumber(z.literal([1, 2]))
    .optional()
    .describe('2 turns on the safer behaviors. A spec that says nothing is 1.'),
  bash: z.literal('3.2').optional().describe('The built tool is to run on this Bash.'),
  version: z.union([line, z.number()], 'text').optional().describe('What --version prints.'),
  description,
  url: line.optional().describe('Where help sends the reader for more information.'),
  header: text.optional().describe('Text that help shows before the usage.'),
  helpStyle: z.enum(['grid', 'list']).optional().describe('grid is two columns; list puts descriptions below.'),
  abbreviations: toggle('false turns off unique prefixes of long options.'),
  singleDash: toggle('A name such as -name is allowed, and wins over a cluster of letters.'),
  dashValues: toggle("false refuses an option's name as the value of the option before it."),
  errorStatus: wholeNumber(z.int(status).min(1, status).max(255, status))
    .optional()
    .describe('The status of a usage error.'),
  strict: toggle('Strict mode is on, or off, whatever the environment says.'),
  dotenv: line.optional().describe('A file that may set declared variables, below the environment.'),
  configFiles: list(line).optional().describe('Files that are read if they exist. A later one wins.'),
  external: z
    .string()
    .regex(/^[^\0\s/]+$/, 'is not the start of a program name: it cannot hold a blank or a slash')
    .optional()
    .describe('An unknown command runs the program with this prefix and its name.'),
  completion: toggle('false leaves out --completion. "dist" still writes the completion files.'),
  registerCompletion: toggle("Each run keeps the tool's Bash completion current in the user's home."),
  vendor: z.enum(['all', 'used']).optional().describe('"used" keeps only the modules that the project loads.'),
  files: list(line.regex(/^(?!\/|(.*\/)?\.\.(\/|$))/, 'is not a path inside the project'))
    .optional()
    .describe('Data that ships with the tool, such as templates/**. Read it with cli::file.'),
  ...scope,
});
