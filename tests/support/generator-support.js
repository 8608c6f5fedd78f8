// What the generator's tests share: the command line, and projects made without starting Node.
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {applyPlan, planProject} from '../../ts/generate/project.ts';
import {loadSpec, validateSpec} from '../../ts/spec/load.ts';
import {UserError} from '../../ts/spec/problem.ts';
import {bash, root, run, tempDir} from './support.js';

/** The arguments that make Node run options-bash from its source, in any folder. */
export const cliArguments = ['--import', import.meta.resolve('tsx'), join(root, 'ts/cli/main.ts')];

export const cli = (args, options) => run(process.execPath, [...cliArguments, ...args], options);

/** Text that every quoting mistake would change. */
export const trickyText = '50% of "C:\\new" costs $5 `now` & it\'s fine!';

/** Generates a project from a spec. `tool` runs it in the Bash under test, with no program on PATH. */
export const project = (data, dir = tempDir()) => {
  const spec = validateSpec({data}, 'cli.json');
  writeFileSync(join(dir, 'cli.json'), JSON.stringify(data));
  applyPlan(dir, planProject(dir, spec, 'json'));
  const entry = join(dir, spec.name);
  const tool = (args, {env, ...options} = {}) =>
    run(bash, [entry, ...args], {env: {PATH: '/nonexistent', ...env}, ...options});
  return {dir, spec, entry, tool};
};

/** Writes files, given by path, below a folder. */
export const write = (dir, files) => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), {recursive: true});
    writeFileSync(join(dir, path), text);
  }
};

/** Loads a spec file with the given content. Gives what it holds, or the lines of the error. */
export const load = async (name, content) => {
  const dir = tempDir();
  writeFileSync(join(dir, name), content);
  try {
    return await loadSpec(join(dir, name));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {errors: error.message.replaceAll(`${dir}/`, '').split('\n')};
  }
};

/** The text of every file below a folder, by path. */
export const contents = dir =>
  Object.fromEntries(
    readdirSync(dir, {recursive: true, withFileTypes: true})
      .filter(entry => entry.isFile())
      .map(entry => join(entry.parentPath, entry.name))
      .sort()
      .map(path => [path.slice(dir.length + 1), readFileSync(path, 'utf8')]),
  );

/** Calls a command's function in this process. Gives what it printed, and the message that it failed with. */
export const capture = async action => {
  const original = console;
  const result = {out: [], warnings: [], failure: undefined};
  globalThis.console = {log: text => result.out.push(...text.split('\n')), error: text => result.warnings.push(text)};
  try {
    await action();
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    result.failure = thrown.message;
  } finally {
    globalThis.console = original;
  }
  return result;
};
