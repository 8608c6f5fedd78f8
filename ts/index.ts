// The package's main export: what a cli.ts and its callers import.
export type {
  CliSpec,
  CommandSpec,
  ExitCodeSpec,
  FlagSpec,
  OneOfSpec,
  OptionSpec,
  ParamSpec,
  PositionalSpec,
  RequirementSpec,
  VariableSpec,
} from './spec/define.ts';
export {defineCli} from './spec/define.ts';
export {createClient} from './testing/client.ts';
export type {Client, CommandPath, CommandValues} from './testing/client-types.ts';
