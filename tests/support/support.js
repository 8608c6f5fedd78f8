// What the tape-six tests share: paths, the Bash under test, temporary folders and optional tools.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, realpathSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url)).replace(/\/$/, '');

/** The absolute path of a program, or '' when it is not installed. */
export const which = program =>
  spawnSync('sh', ['-c', 'command -v "$1"', 'sh', program], {encoding: 'utf8'}).stdout.trim();

export const bash = which(process.env.TEST_BASH || 'bash');
if (!bash) throw new Error(`TEST_BASH: cannot run ${process.env.TEST_BASH}`);

/** The seed of every property test. TEST_SEED explores others. */
export const seed = Number(process.env.TEST_SEED ?? 1);

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, {recursive: true, force: true});
});

/** A new empty folder, removed when the process ends. */
export const tempDir = () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'options-bash-')));
  folders.push(folder);
  return folder;
};

/** Runs a program to its end. `env` adds to this process's environment. */
export const run = (program, args = [], {env, ...options} = {}) => {
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 300_000,
    env: {...process.env, ...env},
    ...options,
  });
  // A script that is piped to a shell may end before it has all been read.
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  return {code: result.status, stdout: result.stdout, stderr: result.stderr};
};

/** True when every program is installed. Otherwise reports a skip, or a failure when CI is set. */
export const needs = (t, ...programs) => {
  const missing = programs.filter(program => !which(program));
  if (missing.length) t[process.env.CI ? 'fail' : 'skipTest'](`not installed: ${missing.join(', ')}`);
  return !missing.length;
};

/** The version of the Bash under test, as a number such as 3.2. */
export const bashVersion = Number(run(bash, ['-c', 'echo "${BASH_VERSINFO[0]}.${BASH_VERSINFO[1]}"']).stdout);

/** True when the Bash under test is `version` or newer. Otherwise reports a skip. */
export const needsBash = (t, version) => {
  if (bashVersion < version) t.skipTest(`needs Bash ${version.toFixed(1)}, and this is ${bashVersion.toFixed(1)}`);
  return bashVersion >= version;
};
