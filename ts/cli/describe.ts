// The spec of a hand-written script. The script runs as far as args::parse, which then prints its definitions and exits.
import {accessSync, constants, readFileSync} from 'node:fs';
import {delimiter, resolve} from 'node:path';
import {packageRoot} from '../generate/package.ts';
import type {Command, Spec} from '../spec/model.ts';
import {UserError} from '../spec/problem.ts';
import {runCli} from '../testing/run-cli.ts';

const timeout = 20_000;

/** What args/describe.sh prints. It has every list, but `positionals` only where the scope declares them. */
type Described = Omit<Command, 'positionals' | 'commands'> &
  Partial<Pick<Command, 'positionals'>> & {commands: Described[]};

/** Bash has checked the definitions. The rules of a spec are narrower, so they are not applied. */
const toCommand = ({positionals, commands, ...rest}: Described, parent?: Command): Command => {
  const path = parent ? [...parent.path, rest.names[0] ?? ''] : [];
  const noPositionals = positionals?.length === 0;
  const command: Command = {...rest, at: [], path, parent, positionals: positionals ?? [], noPositionals, commands: []};
  command.commands = commands.map(child => toCommand(child, command));
  return command;
};

const isExecutable = (file: string): boolean => {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
};

/** The modules of this package come last on PATH, for a script that expects them there. */
const runDescribing = (file: string, hasShebang: boolean) => {
  const [program = '', ...args] = [...(hasShebang && isExecutable(file) ? [] : ['bash']), resolve(file)];
  const env = {OPTIONS_BASH_DESCRIBE: '1', PATH: [process.env.PATH, packageRoot].join(delimiter)};
  return runCli(program, [...args, '--options-bash-describe'], {env, timeout}).catch((error: Error) => {
    throw new UserError(`${file}: ${error.message}`);
  });
};

export const describeScript = async (file: string): Promise<Spec> => {
  const text = readFileSync(file, 'latin1');
  // Any other script would run to its end.
  if (!/^[^#\n]*\bargs::parse\s/m.test(text.replaceAll('$#', '')))
    throw new UserError(`${file}: does not call args::parse; give a script that does, or the folder of a project`);
  const {code, stdout, stderr} = await runDescribing(file, text.startsWith('#!'));
  // The script may have printed something of its own first.
  const json = /\{"edition":[12],"name":[^\n]*/.exec(stdout)?.[0];
  if (!json) {
    const ending =
      code === null ? `was stopped, by a signal or after ${timeout / 1000} seconds,` : `ended with status ${code}`;
    throw new UserError(`${file}: ${ending} before args::parse could describe it\n${stderr}`.trimEnd());
  }
  const described = JSON.parse(json);
  return {version: '', ...described, declaredBy: 'calls', root: toCommand({...described, names: []})};
};
