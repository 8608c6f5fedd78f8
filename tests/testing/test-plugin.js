// options-bash/tape-six as a user has it: installed, and run by each of tape-six's runners.
import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {install} from '../support/package.js';
import {allEnd} from '../support/processes.js';
import {needs, root, run} from '../support/support.js';

const project = install({also: ['tape-six', 'bats', '@types/node']});
const fixtures = join(root, 'tests/fixtures/suites');
const save = (name, text) => writeFileSync(join(project, name), text);
const imports = "import test from 'tape-six';\nimport 'options-bash/tape-six';\n";

mkdirSync(join(project, 'suites'));
cpSync(join(fixtures, 'mixed.bats'), join(project, 'suites/mixed.bats'));
for (const name of ['passes.sh', 'fails.sh', 'hangs.sh'])
  save(
    `suites/${name}`,
    readFileSync(join(fixtures, name), 'utf8').replace('../../..', '../node_modules/options-bash'),
  );

save(
  'nested.js',
  `${imports}import assert from 'node:assert/strict';
test('outer', async t => {
  await t.test('inner', t => t.bashSuite('suites/passes.sh'));
  const {stdout} = await t.runCli('cat', [], {input: 'text'});
  assert.equal(stdout, 'text');
  t.equal(stdout, 'text', 'beside node:assert');
});`,
);
save('again.js', `${imports}test('again', t => t.bashSuite('suites/mixed.bats', {args: ['-f', 'passes']}));`);
save(
  'fails.js',
  `${imports}for (const name of ['fails.sh', 'mixed.bats']) test(name, t => t.bashSuite('suites/' + name));`,
);
save(
  'suites/cases.sh',
  `source node_modules/options-bash/test.sh
both() { test::ok one; test::fail_ two; }
test::case 'a # case' both; test::ok between; test::case dies exit 3; test::case last test::skip why; test::done`,
);
save('cases.js', `${imports}test('cases', t => t.bashSuite('suites/cases.sh'));`);
save('hangs.js', `${imports}test('hangs', {timeout: 5000}, t => t.bashSuite('suites/hangs.sh'));`);

// The variables by which this run's own runner speaks to its test files.
const outer = Object.keys(process.env).filter(name => name.startsWith('TAPE6_'));
const env = {...Object.fromEntries(outer.map(name => [name, undefined])), TAPE6_TAP: '1', PIDS: join(project, 'pids')};
const node = (...args) => run(process.execPath, args, {cwd: project, env});

for (const runner of ['node', 'tape6', 'tape6-seq'])
  test(`under ${runner}`, t => {
    const start = (...files) => (runner === 'node' ? node(files[0]) : node(`node_modules/.bin/${runner}`, ...files));
    const passing = start('nested.js', 'again.js');
    t.equal(passing.code, 0, 'skips and todos do not fail the run');
    t.matchString(passing.stdout, /^ok \d+ a # SKIP that is only text/m);
    t.matchString(passing.stdout, /^ok \d+ # SKIP no network/m);
    t.matchString(passing.stdout, /^not ok \d+ # TODO wanted/m);
    t.matchString(passing.stdout, runner === 'node' ? /^# tests 4$/m : /^# tests 5$/m, 'each assertion counts once');

    const failing = start('fails.js');
    t.equal(failing.code, 1);
    t.matchString(failing.stdout, /^not ok 1 differs.*at: \S*suites\/fails\.sh:3\b.*at: \S*suites\/mixed\.bats:9\b/ms);
    t.matchString(failing.stdout, /^# fail +2$/m);

    const lines = start('cases.js').stdout.match(/^(# start: (a # case|dies|last)|# fail .*|(not )?ok .*)$/gm);
    t.deepEqual(
      lines.map(line => line.replace(/ # time=.*/, '')),
      [
        '# start: a # case',
        'ok 1 one',
        'not ok 2 two',
        'ok 3 between',
        '# start: dies',
        'not ok 4 the case died with status 3',
        '# start: last',
        'ok 5 # SKIP why',
        '# fail  2',
      ],
      'each case is a nested test',
    );
  });

test("the tester's signal ends a suite", async t => {
  if (!needs(t, 'ps')) return;
  const {code, stdout} = node('node_modules/.bin/tape6', 'hangs.js');
  t.equal(code, 1);
  t.matchString(stdout, /^not ok \d+ the suite was aborted/m);
  t.ok(await allEnd(env.PIDS));
});

test('the methods are typed', t => {
  save(
    'typed.ts',
    `${imports}test('typed', async t => {
  const {failed}: {failed: number} = await t.bashSuite('a.sh', {timeout: 1});
  const {code}: {code: number | null} = await t.runCli('a', ['b'], {input: 'c', env: {D: 'd'}, cwd: '.'});
  // @ts-expect-error
  await t.runCli('a', 'b');
  // @ts-expect-error
  await t.bashSuite('a.sh', {timeuot: 1});
});`,
  );
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
  const {code, stdout} = run(join(root, 'node_modules/.bin/tsc'), [...flags, 'typed.ts'], {cwd: project});
  t.deepEqual({code, stdout}, {code: 0, stdout: ''});
});
