// What guards an author or a user is not lost in silence: in a project, a built tool, and a built script.
import fs, {closeSync, existsSync, openSync, readFileSync, writeFileSync} from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {dist} from '../../ts/cli/dist.ts';
import {generate} from '../../ts/cli/generate.ts';
import {capture, cli, contents, project, write} from '../support/generator-support.js';
import {bash, needsBash, root, run, tempDir} from '../support/support.js';

/** Some of these faults show only before Bash 4.2. */
const oldBash = process.env.TEST_OLD_BASH ?? bash;

const data = {name: 'tool', edition: 2, bash: '3.2'};

const built = async source => {
  const out = join(tempDir(), 'tool');
  const {failure} = await capture(() => build(source, {out}));
  if (failure) throw new Error(failure);
  return out;
};

const builtScript = (code, opening = '') => {
  const dir = tempDir();
  write(dir, {script: `#!/bin/bash\n${opening}source ${root}/string.sh\n${code}\n`});
  return built(join(dir, 'script'));
};

const builtHandler = code => {
  const {dir} = project(data);
  write(dir, {'main.sh': `main() {\n  ${code}\n}\n`});
  return built(dir);
};

test('a guard or a validator that is not written yet refuses', t => {
  if (!needsBash(t, 4.0)) return;
  const guarded = project({...data, before: 'guard'}).tool([]);
  t.deepEqual(guarded, {code: 1, stdout: '', stderr: 'guard is not written yet: see common.sh\n'});
  const {code, stderr} = project({...data, positionals: [{name: 'zone', validate: 'is_zone'}]}).tool(['eu']);
  t.matchString(`${code} ${stderr}`, /^1 is_zone is not written yet/);
});

test('a guard in lib/ gets no stub, and one that is defined twice is named', async t => {
  if (!needsBash(t, 4.0)) return;
  const dir = tempDir();
  write(dir, {'lib/guard.sh': 'guard() { exit 7; }\n'});
  t.equal(project({...data, before: 'guard'}, dir).tool([]).code, 7);
  write(dir, {'common.sh': 'guard() { :; }\n'});
  const {warnings} = await capture(() => generate(dir, {}));
  t.matchString(warnings.join(), /common\.sh:1: defines guard.*lib\/guard\.sh:1/);
});

test('the function that picks a config file sees the environment and the dotenv file', async t => {
  const {dir, entry} = project({
    ...data,
    dotenv: '.env',
    options: [
      {names: ['--config'], value: 'file', config: true, defaultFrom: 'pick'},
      {names: ['--profile'], value: 'name', env: 'PROFILE', default: 'none'},
      {names: ['--dry-run']},
    ],
  });
  write(dir, {
    'common.sh': 'pick() { args::get --profile; }\n',
    audit: 'dry-run = yes\n',
    'sub/.env': 'PROFILE=../audit\n',
  });
  for (const tool of [entry, await built(dir)]) {
    t.matchString(run(bash, [tool], {cwd: dir, env: {PROFILE: 'audit'}}).stdout, /--dry-run: 1/);
    t.matchString(run(bash, [tool], {cwd: join(dir, 'sub')}).stdout, /--dry-run: 1/);
  }
});

test('OPTIONS_BASH_NO_STRICT=false leaves strict mode on', async t => {
  for (const tool of [await builtHandler('false; echo on'), await builtScript('false; echo on')])
    for (const [value, stdout] of Object.entries({false: '', No: '', OFF: '', 0: '', 1: 'on\n', true: 'on\n'}))
      t.equal(run(bash, [tool], {env: {OPTIONS_BASH_NO_STRICT: value}}).stdout, stdout, value);
});

test('an EXIT trap changes no status', async t => {
  const statuses = {
    'trap true EXIT; echo "$nope"': 1,
    'trap "" EXIT; echo "$nope"': 1,
    'trap "true # note" INT 0; : "${nope:?}"': 1,
    'trap "true; exit" EXIT; echo "$nope"': 1,
    'trap true EXIT': 0,
    'trap true EXIT; builtin exit 0': 0,
    'trap true EXIT; exit 3': 3,
    'trap true EXIT; false && true': 1,
  };
  for (const [code, status] of Object.entries(statuses))
    for (const make of [builtHandler, builtScript])
      t.equal(run(oldBash, [await make(code)]).code, status, `${make.name}: ${code}`);
});

test('the other traps run when they should', async t => {
  const outputs = {
    'f() { trap "echo gone; trap - RETURN" RETURN; trap : EXIT; echo used; }; f; echo on': 'used\ngone\non\n',
    'set +eE; trap - ERR; trap "echo first" ERR; trap "echo second" ERR; false; trap - ERR; false; trap : EXIT':
      'second\n',
  };
  for (const [code, stdout] of Object.entries(outputs))
    t.equal(run(oldBash, [await builtScript(code)]).stdout, stdout, code);
});

test('a built file that was edited is replaced only by force', async t => {
  const {dir} = project(data);
  const out = await built(dir);
  const text = readFileSync(out, 'utf8');
  const rebuilt = async (edited, force) => {
    writeFileSync(out, edited);
    const {failure} = await capture(() => build(dir, {out, force}));
    return [!!failure, readFileSync(out, 'utf8') === (failure ? edited : text)];
  };
  const edits = {
    'at the end': `${text}# mine\n`,
    'of the #! line': text.replace('/usr/bin/env bash', '/opt/bin/bash'),
    'above the checksum': text.replace(/^(.*\n){2}/, '$&set -x\n'),
    'of the checksum': text.replace(/^# Checksum.*\n/m, ''),
  };
  for (const [place, edited] of Object.entries(edits)) t.deepEqual(await rebuilt(edited), [true, true], place);
  t.deepEqual(await rebuilt(edits['at the end'], true), [false, true], '--force');
  t.deepEqual(await rebuilt(text.replaceAll('\n', '\r\n')), [false, true], 'line ends are no edit');
  t.deepEqual(
    await rebuilt('#!/usr/bin/env bash\n# tool, built by options-bash 1.1.0.\n'),
    [false, true],
    'an earlier release',
  );
});

test("a script's opening comment stays at the top of its built file", async t => {
  for (const opening of ['# Copyright\n', '\n# Copyright\n', '\n\n# Usage\n\n  # Copyright\n\n'])
    t.matchString(readFileSync(await builtScript(':', opening), 'utf8'), /^((#.*)?\n)* *# Copyright\n/, opening);
});

test('a file that ends inside a here-document is not built', async t => {
  const {dir} = project(data);
  write(dir, {'lib/text.sh': 'cat <<END\ntext\n'});
  const {failure} = await capture(() => build(dir, {out: join(tempDir(), 'tool')}));
  t.matchString(failure, /lib\/text\.sh:1: .*ends inside this here-document/);
});

test('the tests of a project whose spec has changed fail', t => {
  const {dir} = project(data);
  const runTests = () => run(bash, [join(dir, 'tests/run.sh')]);
  t.equal(runTests().code, 0);
  write(dir, {'cli.json': JSON.stringify({...data, version: '2'})});
  const {code, stdout} = runTests();
  t.matchString(`${code} ${stdout}`, /^1 .*the project is stale/s);
});

/** Makes one rename fail, as it does into a folder that is read-only. That needs no second user. */
const withFailingRename = async (number, action) => {
  const {renameSync} = fs;
  let count = 0;
  fs.renameSync = (...paths) => {
    if (++count === number) throw Object.assign(new Error('refused'), {code: 'EACCES', errno: -13, syscall: 'rename'});
    renameSync(...paths);
  };
  syncBuiltinESMExports();
  return capture(action).finally(() => {
    fs.renameSync = renameSync;
    syncBuiltinESMExports();
  });
};

test('when one file cannot be replaced, dist and generate leave all as they were', async t => {
  const [{dir}, out] = [project(data), tempDir()];
  await capture(() => dist(dir, {out}));
  write(dir, {'cli.json': JSON.stringify({...data, version: '2', commands: [{names: ['go']}]})});
  for (const [folder, update] of [
    [dir, () => generate(dir, {})],
    [out, () => dist(dir, {out})],
  ]) {
    const before = contents(folder);
    for (const number of [1, 4]) {
      t.matchString((await withFailingRename(number, update)).failure, /Nothing was changed/);
      t.deepEqual(contents(folder), before);
    }
    t.equal((await capture(update)).failure, undefined, 'the next run works');
  }
});

test('output that cannot be written is a failure', async t => {
  if (!existsSync('/dev/full')) return t.skipTest('there is no /dev/full');
  const {dir, entry} = project(data);
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  for (const args of [['--help'], ['path'], ['docs', dir]]) {
    const {code, stderr} = cli(args, {stdio});
    t.matchString(`${code} ${stderr}`, /^1 options-bash: .*no space left/, args[0]);
  }
  for (const tool of [entry, await built(dir)])
    for (const word of ['--help', '--version', '--completion=bash'])
      t.equal(run(bash, [tool, word], {stdio}).code, 1, word);
  closeSync(stdio[1]);
});
