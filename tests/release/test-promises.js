// What was made with release d1d00ff keeps working. The fixtures are a project, a config file and a script of that
// release, and output.json is what they printed there. The project's generated files are in the archive.
import {appendFileSync, cpSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {generate} from '../../ts/cli/generate.ts';
import {readLibrary} from '../../ts/generate/package.ts';
import {capture, contents} from '../support/generator-support.js';
import {bash, root, run, tempDir} from '../support/support.js';

const fixtures = join(root, 'tests/release/fixtures');
const recorded = JSON.parse(readFileSync(join(fixtures, 'output.json'), 'utf8'));

const releasedProject = () => {
  const home = tempDir();
  cpSync(fixtures, home, {recursive: true});
  const dir = join(home, 'project');
  run('tar', ['-xzf', '../generated.tar.gz'], {cwd: dir});
  return dir;
};

const replay = (t, file, calls, PATH = '/nonexistent') => {
  for (const {args, env, ...expected} of calls) {
    const options = {cwd: fixtures, env: {PATH, COLUMNS: '80', LC_ALL: 'C.UTF-8', NOTES_BOOK: undefined, ...env}};
    t.deepEqual(run(bash, [file, ...args], options), expected, args.join(' '));
  }
};

const builtFrom = async (t, source) => {
  const out = join(tempDir(), 'built');
  t.equal((await capture(() => build(source, {out}))).failure, undefined, 'it builds');
  return out;
};

test('a released project generates, builds, passes its tests and prints what it did', async t => {
  const dir = releasedProject();
  const {failure, warnings} = await capture(() => generate(dir, {}));
  t.deepEqual([failure, warnings], [undefined, [`warning: ${dir}/commands/add.sh: nothing reads the option --days`]]);
  t.deepEqual(Object.keys(contents(join(dir, 'vendor/options-bash'))), [...readLibrary().keys()].sort());
  const after = contents(dir);
  for (const [path, text] of Object.entries(contents(join(fixtures, 'project')))) t.equal(after[path], text, path);
  t.equal((await capture(() => generate(dir, {check: true}))).failure, undefined);

  replay(t, join(dir, 'notes'), recorded.project);
  replay(t, await builtFrom(t, dir), recorded.project);
  const suites = run(bash, ['tests/run.sh'], {cwd: dir});
  t.equal(suites.code, 0, suites.stdout);
});

test('a released script prints what it did, sourced and built', async t => {
  replay(t, join(fixtures, 'script'), recorded.script, root);
  replay(t, await builtFrom(t, join(fixtures, 'script')), recorded.script);
});

test("an upgrade stops at an edited module that is gone since, and leaves the author's own file there", async t => {
  const dir = releasedProject();
  appendFileSync(join(dir, 'vendor/options-bash/args-parse.sh'), '# mine\n');
  appendFileSync(join(dir, 'vendor/options-bash/mine.sh'), '# mine\n');
  const before = contents(dir);
  t.matchString((await capture(() => generate(dir, {}))).failure, /args-parse\.sh: was edited.*\n.*--force/);
  t.deepEqual(contents(dir), before);
  await capture(() => generate(dir, {force: true}));
  const after = contents(join(dir, 'vendor/options-bash'));
  t.deepEqual([after['args-parse.sh'], after['mine.sh']], [undefined, '# mine\n']);
});
