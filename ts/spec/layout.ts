// The names of a project's files and functions.
import type {Command} from './model.ts';

export const specFiles = ['cli.ts', 'cli.yaml', 'cli.yml', 'cli.json'];

export const layout = {
  common: 'common.sh',
  main: 'main.sh',
  commands: 'commands',
  tests: 'tests',
  vendor: 'vendor/options-bash',
  definitions: 'generated/definitions.sh',
  manifest: 'generated/manifest.json',
  schema: 'generated/cli.schema.json',
  types: 'generated/options-bash.ts',
  show: 'generated/show.sh',
  testing: 'generated/testing.sh',
  tsconfig: 'tsconfig.json',
};

/** Edition 2 loads its files. It is not in `layout`, because a tool may have this name. */
export const libFolder = 'lib';

/** What the entry script cannot be called, in any case of letters. */
export const reservedNames = new Set([
  ...specFiles,
  ...Object.values(layout).map(path => path.replace(/\/.*/, '')),
  'node_modules',
  'package.json',
]);

const fileWords = (command: Command): string[] => command.path.map(name => name.replace(/[.:]/g, '-'));
const functionWords = (command: Command): string => command.path.map(name => name.replace(/\W/g, '_')).join('::');

/** The entry script derives the same path from `args_command`. */
export const handlerFile = (command: Command): string =>
  command.parent ? `${layout.commands}/${fileWords(command).join('/')}.sh` : layout.main;

export const testFile = (command: Command): string =>
  `${layout.tests}/test-${command.parent ? `cmd-${fileWords(command).join('.')}` : 'tool'}.sh`;

export const handlerFunction = (command: Command): string => {
  if (typeof command.run === 'string') return command.run;
  return command.parent ? `cmd::${functionWords(command)}` : 'main';
};

export const defineFunction = (command: Command): string => `define::${functionWords(command)}`;
