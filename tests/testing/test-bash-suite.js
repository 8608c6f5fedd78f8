// What t.bashSuite reports, seen through runSuite. test-plugin.js checks that tape-six then shows it.
import {readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {runSuite} from '../../ts/testing/suite.ts';
import {allEnd, eventually} from '../support/processes.js';
import {bash, needs, root, run, tempDir} from '../support/support.js';

const fixture = name => join(root, 'tests/fixtures/suites', name);

const write = (name, text) => {
  const path = join(tempDir(), name);
  writeFileSync(path, text);
  return path;
};
const suite = body => write('my suite.sh', `source '${root}/test.sh'\n${body}\n`);

const observe = async (file, options = {}, onResult = () => {}) => {
  const [results, output] = [[], []];
  const result = value => {
    results.push(value);
    onResult(value);
  };
  const summary = await runSuite(file, options, {result, output: line => output.push(line)});
  return {results, output, summary, failures: results.filter(({ok, directive}) => !ok && !directive)};
};

test('results keep their place, skips and todos, and other output is not counted', async t => {
  const file = fixture('passes.sh');
  const {results, output, summary} = await observe(file);
  t.deepEqual(
    results.map(({name, ok, directive, at}) => [name, ok, directive, at]),
    [
      ['a # SKIP that is only text', true, undefined, `${file}:3`],
      ['no network', true, 'skip', `${file}:6`],
      ['wanted (not built)', false, 'todo', `${file}:7`],
    ],
  );
  t.deepEqual(summary, {passed: 1, failed: 0, skipped: 1, todo: 1});
  t.deepEqual(output, ['not ok 1 - printed by the code under test', '1..9']);
});

test('a failure keeps its exact values', async t => {
  const {results} = await observe(fixture('fails.sh'));
  t.deepEqual(
    results.map(({actual, expected}) => [actual, expected]),
    [['a\n"b"\x1b', 'c\\d']],
  );
});

for (const [file, ...reasons] of [
  [fixture('fails-in-subshells.sh'), /subshell/, /pipeline/, /substitution/],
  [fixture('dies.sh'), /died with status 3/],
  [fixture('exits-early.sh'), /exited early/],
  [fixture('is-replaced.sh'), /exited early/],
  [fixture('is-killed.sh'), /died from signal SIGKILL/],
  [fixture('asserts-nothing.sh'), /asserted nothing/],
  [fixture('absent.sh'), /there is no file/],
  [write('syntax.sh', 'if'), /died with status 2/],
  [write('short.sh', 'echo 1..2; echo ok'), /planned 2 results and gave 1/],
  [write('status.sh', 'echo 1..1; echo ok; exit 5'), /died with status 5/],
  [write('bail.sh', 'echo "Bail out! no disk"; echo 1..1'), /bailed out: no disk/],
  [write('empty.bats', ''), /asserted nothing/],
])
  test(`${file.split('/').at(-1)} fails and says why`, async t => {
    const TMPDIR = tempDir();
    const {failures} = await observe(file, {env: {TMPDIR}});
    t.equal(failures.length, reasons.length);
    for (const [index, reason] of reasons.entries()) t.matchString(failures[index].name, reason);
    t.deepEqual(readdirSync(TMPDIR), [], 'no temporary file is left');
  });

test('a bats file', async t => {
  const file = fixture('mixed.bats');
  const {results, summary} = await observe(file);
  t.deepEqual(summary, {passed: 1, failed: 1, skipped: 1, todo: 0});
  t.deepEqual(
    results.map(({at}) => at),
    [`${file}:3`, `${file}:9`, `${file}:12`],
  );
  t.matchString(results[1].name, /^fails\n.*`false' failed\nok 2$/s);
  t.equal((await observe(file, {args: ['--filter', 'passes']})).results.length, 1, 'takes options');
});

test("a bats test's name is only text", async t => {
  const tests = [
    ['counts # TODO comments', 'false', false, undefined],
    ['a #todo', ':', true, undefined],
    ['b # skip this', 'false', false, undefined],
    ['c # skip this', ':', true, undefined],
    ['d # skip this', 'skip', true, 'skip'],
  ];
  const {results} = await observe(
    write('names.bats', tests.map(([name, body]) => `@test "${name}" { ${body}; }\n`).join('')),
  );
  t.deepEqual(
    results.map(({name, ok, directive}) => [name.split('\n')[0], ok, directive]),
    tests.map(([name, , ok, directive]) => [name, ok, directive]),
  );
});

test('a test process that is killed leaves no process and no file', async t => {
  if (!needs(t, 'ps', 'setsid')) return;
  const [TMPDIR, PIDS] = [tempDir(), join(tempDir(), 'pids')];
  const code = `import {runSuite} from '${root}/ts/testing/suite.ts';
    const stop = () => process.kill(process.pid, 'SIGKILL');
    runSuite(process.argv[1], {env: ${JSON.stringify({TMPDIR, PIDS})}}, {result: stop, output() {}});`;
  run(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', code, fixture('hangs.sh')], {cwd: root});
  t.ok(await allEnd(PIDS));
  t.ok(await eventually(() => !readdirSync(TMPDIR).length));
});

test('a suite gets its arguments, folder, environment and Bash', async t => {
  const cwd = tempDir();
  const file = suite('echo "$1 $PWD $A $(bash -c \'echo $BASH_VERSION\')" >/dev/stderr; test::ok; test::done');
  const {output} = await observe(file, {args: ['$*'], cwd, env: {A: 'a'}, bash});
  t.deepEqual(output, [`$* ${cwd} a ${run(bash, ['-c', 'printf %s "$BASH_VERSION"']).stdout}`]);
  await t.rejects(observe(file, {bash: '/nonexistent'}), /cannot run \/nonexistent/);
  await t.rejects(observe(file, {env: {TEST_TIMEOUT: 'soon'}}), /TEST_TIMEOUT must be/);
});

test('a timeout is one failure', async t => {
  const {failures} = await observe(suite('sleep 600'), {timeout: 500});
  t.deepEqual(
    failures.map(({name}) => name),
    ['the suite timed out after 500 ms'],
  );
});

const hangingBats = '@test "before the hang" { :; }\n@test "hangs" { sleep 600; }\n';

test('results arrive while the suite runs, and an abort ends all that it started', async t => {
  if (!needs(t, 'ps')) return;
  const PIDS = join(tempDir(), 'pids');
  for (const file of [fixture('hangs.sh'), write('hangs.bats', hangingBats)]) {
    const controller = new AbortController();
    const {results} = await observe(file, {env: {PIDS}, signal: controller.signal}, () => controller.abort());
    t.deepEqual(
      results.map(({name}) => name),
      ['before the hang', 'the suite was aborted'],
    );
  }
  t.ok(await allEnd(PIDS));
});

test('a reporter that throws, as fail-once does, ends the suite', async t => {
  if (!needs(t, 'ps')) return;
  const PIDS = join(tempDir(), 'pids');
  const stop = () => {
    throw new Error('stop');
  };
  await t.rejects(observe(fixture('hangs.sh'), {env: {PIDS}}, stop), /stop/);
  t.ok(await allEnd(PIDS));
});

test('what a suite leaves behind does not hold the run', async t => {
  if (!needs(t, 'ps', 'setsid')) return;
  const [job, daemon] = [join(tempDir(), 'job'), join(tempDir(), 'daemon')];
  const file = suite(`sleep 600 & echo $! >"$1"
    setsid sh -c 'echo $$ >"$0"; while echo noise; do sleep 0.01; done' "$2" &
    until [[ -s $2 ]]; do sleep 0.05; done; test::ok; test::done`);
  const {summary} = await observe(file, {args: [job, daemon]});
  t.deepEqual(summary, {passed: 1, failed: 0, skipped: 0, todo: 0});
  t.ok(await allEnd(job), 'a job is ended');
  t.ok(await allEnd(daemon), 'so is a daemon');
});
