// Writes cli.schema.json from the schemas that validate a spec. Run: npx tsx tools/write-schema.ts [FILE]
import {writeFileSync} from 'node:fs';
import * as z from 'zod';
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
} from '../ts/spec/schema.ts';

const listOf = (item: z.ZodType, key: keyof typeof commandSchema.shape) =>
  z
    .array(item)
    .optional()
    .describe(commandSchema.shape[key].description ?? '');

const command: z.ZodType = z.lazy(() => commandSchema.extend(children)).meta({id: 'command'});

const children = {
  options: listOf(z.union([flagSchema, paramSchema]).meta({id: 'option'}), 'options'),
  positionals: listOf(positionalSchema.meta({id: 'positional'}), 'positionals'),
  environment: listOf(variableSchema.meta({id: 'variable'}), 'environment'),
  requires: listOf(z.union([programNameSchema, requirementSchema]).meta({id: 'requirement'}), 'requires'),
  oneOf: listOf(oneOfSchema.meta({id: 'oneOf'}), 'oneOf'),
  exitCodes: listOf(exitCodeSchema.meta({id: 'exitCode'}), 'exitCodes'),
  commands: listOf(command, 'commands'),
};

const schema = z.toJSONSchema(programSchema.extend(children).meta({title: 'An options-bash spec'}), {
  target: 'draft-7',
});

writeFileSync(
  process.argv[2] ?? new URL('../cli.schema.json', import.meta.url),
  `${JSON.stringify(schema, null, 2)}\n`,
);
