// new and generate: what they write, what they leave alone, and what they refuse.
import {appendFileSync, chmodSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {generate} from '../../ts/cli/generate.ts';
import {newProject} from '../../ts/cli/new.ts';
import {hash} from '../../ts/generate/manifest.ts';
import {packageVersion} from '../../ts/generate/package.ts';
import {nameFromFolder} from '../../ts/generate/starter.ts';
import {capture, contents, project, trickyText, write} from '../support/generator-support.js';
import {bash, needs, root, run, tempDir} from '../support/support.js';

const small = {name: 'tool', commands: [{names: ['a']}, {names: ['db'], commands: [{names: ['up']}]}]};

const rich = {
  name: 'tool',
  version: '1.10',
  description: trickyText,
  url: 'https://example.com/',
  header: 'A header\\',
  footer: '~/a “footer”\nof two lines',
  helpStyle: 'list',
  abbreviations: false,
  errorStatus: 64,
  run: true,
  options: [
    {names: ['--host', '-h'], description: 'done', value: 'h', choices: ['a,b', 'c d', ''], validate: 'is_host'},
  ],
  commands: [{names: ['db:migrate'], description: 'one\ntwo', run: 'migrate', examples: ['tool db:migrate # $(now)']}],
};

/** Changes a project's spec, and generates it. Paths in what comes back are relative to the project. */
const regenerate = async (dir, data, options = {}) => {
  if (data) writeFileSync(join(dir, 'cli.json'), JSON.stringify(data));
  return JSON.parse(JSON.stringify(await capture(() => generate(dir, options))).replaceAll(`${dir}/`, ''));
};

test('the keys of a spec reach the tool', t => {
  const {dir, tool} = project(rich);
  t.matchString(tool(['-h', 'a,b']).stderr, /is_host is not written yet/, 'a check refuses until it is written');
  writeFileSync(join(dir, 'common.sh'), 'is_host() { :; }\n');
  const help = tool(['--help'], {env: {COLUMNS: '100'}}).stdout;
  for (const text of [trickyText, rich.url, rich.header, '~/a “footer”', '--help\n']) t.ok(help.includes(text), text);
  t.ok(tool(['help', 'db:migrate']).stdout.includes('$(now)'), 'an example');
  t.equal(tool(['-v']).stdout, 'tool 1.10\n');
  t.equal(tool(['-h', 'a,b']).stdout, 'command: tool\n--host: a,b\n', 'the tool runs without a command, and owns -h');
  t.equal(tool(['db:migrate', '--host=', 'x y']).stdout, 'command: db:migrate\n--host\narguments: x\\ y\n');
  t.equal(tool(['--hos', 'a,b']).code, 64, 'no abbreviations, and its own status');
});

test('completion is registered only when the spec asks', t => {
  for (const registerCompletion of [false, true]) {
    const home = tempDir();
    const env = {
      HOME: home,
      PATH: process.env.PATH,
      XDG_DATA_HOME: '',
      BASH_COMPLETION_USER_DIR: '',
      OPTIONS_BASH_NO_REGISTER: '',
    };
    const {tool} = project({...small, registerCompletion});
    t.equal(tool(['a'], {env}).code, 0);
    t.deepEqual(
      Object.keys(contents(home)),
      registerCompletion ? ['.local/share/bash-completion/completions/tool'] : [],
    );
    t.matchString(tool(['--completion', 'fish'], {env}).stdout, /^complete /m);
  }
});

test('output is deterministic, passes its own tests, and passes ShellCheck', t => {
  const {dir} = project(rich);
  t.deepEqual(contents(project(rich).dir), contents(dir));
  const suite = run(bash, [join(dir, 'tests/run.sh')]);
  t.equal(suite.code, 0, suite.stdout);
  if (!needs(t, 'shellcheck')) return;
  const files = Object.keys(contents(dir)).filter(path => /^(?!vendor).*\.sh$/.test(path));
  t.deepEqual(run('shellcheck', ['--norc', 'tool', ...files], {cwd: dir}), {code: 0, stdout: '', stderr: ''});
});

test('generate adds what is new and keeps what the author wrote', async t => {
  const {dir, tool} = project(small);
  writeFileSync(join(dir, 'commands/a.sh'), 'cmd::a() { echo mine; }');
  rmSync(join(dir, 'tests/test-cmd-a.sh'));
  const before = contents(dir);
  const {out, warnings} = await regenerate(dir, {name: 'tool', commands: [{names: ['a']}, {names: ['b']}]});
  t.deepEqual(out, [
    'created tests/test-cmd-b.sh',
    'created commands/b.sh',
    'updated generated/definitions.sh',
    'updated generated/manifest.json',
  ]);
  t.deepEqual(warnings, [
    'warning: commands/db/up.sh: no command uses this handler; delete it if it is no longer wanted',
    'warning: tests/test-cmd-db.up.sh: the command that it tests is not in the spec; delete it too',
  ]);
  const after = contents(dir);
  t.deepEqual(
    Object.keys(before).filter(path => before[path] !== after[path]),
    ['cli.json', 'generated/definitions.sh', 'generated/manifest.json'],
  );
  t.equal(tool(['a']).stdout + tool(['b']).stdout, 'mine\ncommand: b\n');
  t.deepEqual((await regenerate(dir)).out, ['tool is up to date']);
});

test('generate warns of functions that the author has yet to define', async t => {
  const {dir} = project(small);
  const data = {
    ...small,
    positionals: [{name: 'p', validate: 'check'}],
    commands: [{names: ['a'], run: 'go'}, small.commands[1]],
  };
  t.deepEqual((await regenerate(dir, data)).warnings, [
    'warning: common.sh: does not define check, the spec\'s "validate" function (cli.json:1)',
    'warning: commands/a.sh: does not define its handler, go',
  ]);
  appendFileSync(join(dir, 'common.sh'), 'source "$cli_root/commands/shared.sh"\n');
  writeFileSync(join(dir, 'commands/shared.sh'), 'function check { :; }\ngo () { :; }\n');
  t.deepEqual((await regenerate(dir)).warnings, []);
});

test('--check names what is stale and writes nothing', async t => {
  const {dir, entry} = project(small);
  t.equal((await regenerate(dir, undefined, {check: true})).failure, undefined);
  chmodSync(entry, 0o644);
  appendFileSync(join(dir, 'vendor/options-bash/box.sh'), '# mine\n');
  writeFileSync(join(dir, 'cli.json'), JSON.stringify({...small, run: true}));
  const before = contents(dir);
  t.deepEqual((await regenerate(dir, undefined, {check: true})).failure.split('\n'), [
    'main.sh: missing',
    'vendor/options-bash/box.sh: edited',
    'generated/definitions.sh: stale',
    'tool: stale',
    'generated/manifest.json: stale',
    'Run "options-bash generate".',
  ]);
  t.deepEqual(contents(dir), before);
});

test('a renamed tool gets a new entry script, but never in place of a file of the author', async t => {
  const {dir} = project(small);
  writeFileSync(join(dir, 'notes'), 'mine');
  t.matchString(
    (await regenerate(dir, {...small, name: 'notes'}, {force: true})).failure,
    /^notes: is not a generated entry/,
  );
  t.equal(contents(dir).notes, 'mine');
  t.ok((await regenerate(dir, {...small, name: 'other'})).out.includes('removed tool'));
  t.equal(run(bash, [join(dir, 'tests/run.sh')]).code, 0, 'the tests follow the new name');
});

test('a broken symlink in the place of a handler is left alone', async t => {
  const {dir} = project(small);
  symlinkSync('elsewhere', join(dir, 'commands/b.sh'));
  const {out} = await regenerate(dir, {name: 'tool', commands: [{names: ['b']}]});
  t.deepEqual(out, ['updated generated/definitions.sh', 'updated generated/manifest.json']);
});

/** A project as an older version left it, with another box.sh and a module that is gone since. */
const olderProject = (change = () => {}) => {
  const {dir} = project(small);
  const file = join(dir, 'generated/manifest.json');
  const manifest = {...JSON.parse(readFileSync(file, 'utf8')), version: '0.9.0'};
  for (const name of ['box.sh', 'gone.sh']) {
    writeFileSync(join(dir, 'vendor/options-bash', name), '# old\n');
    manifest.vendor[name] = hash('# old\n');
  }
  change(manifest);
  writeFileSync(file, JSON.stringify(manifest));
  return dir;
};

test('vendored modules are refreshed', async t => {
  const dir = olderProject();
  t.deepEqual((await regenerate(dir)).out, [
    `updated vendor/options-bash from 0.9.0 to ${packageVersion}`,
    'updated generated/manifest.json',
    'removed vendor/options-bash/gone.sh',
  ]);
  t.deepEqual(contents(dir), contents(project(small).dir));
});

test('an edited module is overwritten only by force', async t => {
  const dir = olderProject();
  appendFileSync(join(dir, 'vendor/options-bash/box.sh'), '# mine\n');
  const before = contents(dir);
  t.matchString((await regenerate(dir)).failure, /^vendor\/options-bash\/box\.sh: was edited.*\n.*--force/);
  t.deepEqual(contents(dir), before);
  await regenerate(dir, undefined, {force: true});
  t.equal(contents(dir)['vendor/options-bash/box.sh'], readFileSync(join(root, 'box.sh'), 'utf8'));
});

test('a part that is gone takes its empty folder along, and changed line ends are no edit', async t => {
  const dir = olderProject(manifest => {
    manifest.vendor['internal.sh/gone/deep/part.sh'] = hash('# old\n');
  });
  write(join(dir, 'vendor/options-bash'), {'internal.sh/gone/deep/part.sh': '# old\n', 'box.sh': '# old\r\n'});
  t.equal((await regenerate(dir)).failure, undefined);
  t.notOk(existsSync(join(dir, 'vendor/options-bash/internal.sh/gone')));
  t.deepEqual(contents(dir), contents(project(small).dir));
});

test('force does not reach the files that a link leads to', async t => {
  const {dir} = project(small);
  write(dir, {'mine/box.sh': 'mine'});
  rmSync(join(dir, 'vendor/options-bash'), {recursive: true});
  symlinkSync('../mine', join(dir, 'vendor/options-bash'));
  t.matchString((await regenerate(dir, undefined, {force: true})).failure, /box\.sh: is in the way/);
  t.deepEqual(contents(join(dir, 'mine')), {'box.sh': 'mine'});
});

test('a damaged generated file is written again', async t => {
  const {dir} = project(small);
  write(dir, {'generated/definitions.sh': 'junk'});
  t.deepEqual((await regenerate(dir)).out, ['updated generated/definitions.sh']);
});

test('on Windows, an entry script with no execute bit is current', async t => {
  const {dir, entry} = project(small);
  chmodSync(entry, 0o644);
  const platform = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', {value: 'win32'});
  const {out} = await regenerate(dir, undefined, {check: true}).finally(() =>
    Object.defineProperty(process, 'platform', platform),
  );
  t.deepEqual(out, ['tool is up to date']);
});

test('a manifest is not trusted with paths, or with a newer format', async t => {
  const dir = olderProject(manifest => {
    manifest.vendor['../../common.sh'] = '';
  });
  await regenerate(dir, undefined, {force: true});
  t.ok(existsSync(join(dir, 'common.sh')));
  const newer = olderProject(manifest => Object.assign(manifest, {format: 3}));
  t.matchString((await regenerate(newer)).failure, /a newer options-bash made this project/);
});

test('generate needs exactly one spec', async t => {
  t.matchString((await regenerate(tempDir())).failure, /no cli\.ts, cli\.yaml, cli\.yml, cli\.json here/);
  const {dir} = project(small);
  writeFileSync(join(dir, 'cli.yaml'), 'name: tool');
  t.matchString((await regenerate(dir)).failure, /a project has one spec, but here are cli\.yaml and cli\.json/);
});

test('new copies or converts a spec, and points it to the schema', async t => {
  const {dir: source} = project(rich);
  const pointers = {
    ts: "from 'options-bash'",
    yaml: '$schema=generated/cli.schema.json',
    json: '"$schema": "generated/',
  };
  let spec = join(source, 'cli.json');
  for (const format of ['json', 'json', 'yaml', 'yaml', 'ts', 'ts', 'json']) {
    const dir = join(tempDir(), 'made');
    await capture(() => newProject(dir, {spec, format}));
    spec = join(dir, `cli.${format}`);
    t.equal(readFileSync(spec, 'utf8').split(pointers[format]).length, 2, `${format} points to it once`);
    t.deepEqual((await regenerate(dir, undefined, {check: true})).out, ['tool is up to date']);
    t.equal(contents(dir)['generated/definitions.sh'], contents(source)['generated/definitions.sh']);
  }
});

test('new refuses a used folder, however its path is spelled', async t => {
  const {dir} = project(small);
  const before = contents(dir);
  for (const path of [dir, `${dir}/missing/..`, `${dir}/tool`])
    t.matchString((await capture(() => newProject(path, {}))).failure, /is not empty|is a file/, path);
  t.deepEqual(contents(dir), before);
});

test('the starter is named after its folder', t => {
  t.deepEqual(['my-tool', 'My Café', '.hidden', 'tests', '测试'].map(nameFromFolder), [
    'my-tool',
    'My-Cafe',
    'hidden',
    'tool',
    'tool',
  ]);
});
