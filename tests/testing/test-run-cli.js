import {spawn} from 'node:child_process';
import {readdirSync, writeFileSync} from 'node:fs';
import {join, relative} from 'node:path';
import {pathToFileURL} from 'node:url';
import test from 'tape-six';
import '../../ts/testing/plugin.ts';
import {allEnd, eventually, readPids} from '../support/processes.js';
import {bash, needs, root, tempDir} from '../support/support.js';

// Node 20.0 lacks it.
delete AbortSignal.any;

const script = (body, mode = 0o755) => {
  const path = join(tempDir(), 'my tool');
  writeFileSync(path, `#!/usr/bin/env bash\n${body}\n`, {mode});
  return path;
};

test('runCli gives the status and both streams exactly', async t => {
  const result = await t.runCli(script('printf "a\\n\\n*\\n"; echo é >/dev/stderr; echo b >/dev/stderr; exit 3'));
  t.deepEqual(result, {code: 3, signal: null, stdout: 'a\n\n*\n', stderr: 'é\nb\n'});
  t.deepEqual(await t.runCli(script('kill -HUP $$')), {code: null, signal: 'SIGHUP', stdout: '', stderr: ''});
});

test('runCli passes arguments through no shell', async t => {
  const cwd = tempDir();
  const args = ['', 'a b', '$(touch x)', '`touch x`', '*', '; exit 1', 'a\nb', '"\'\\', '--', '测'];
  const {stdout} = await t.runCli(script('printf "%s\\0" "$@"'), args, {cwd});
  t.deepEqual(stdout.split('\0').slice(0, -1), args);
  t.deepEqual(readdirSync(cwd), []);
});

test('runCli answers prompts', async t => {
  const tool = script(`source '${root}/prompt.sh'; prompt::input_to name Name; prompt::confirm Sure; echo "$name"`);
  t.equal((await t.runCli(tool, [], {answers: ['Ada', 'yes']})).stdout, 'Ada\n');
  await t.rejects(t.runCli(tool, [], {answers: ['Ada', 'yes', 'no']}), /left 1 answer/);
  await t.rejects(t.runCli(tool, [], {answers: 'yes'}), /answers must be an array/);
});

test('runCli takes input, env and cwd', async t => {
  const cwd = tempDir();
  const tool = script('cat /dev/stdin; echo "$PWD $A ${HOME-unset}"');
  const options = {input: 'in ', cwd, env: {A: '1', HOME: undefined}};
  for (const path of [tool, relative('.', tool), pathToFileURL(tool)])
    t.equal((await t.runCli(path, [], options)).stdout, `in ${cwd} 1 unset\n`);
  t.equal((await t.runCli('./my tool', [], {cwd: join(tool, '..')})).code, 0, 'a path may be relative to cwd');
  t.equal((await t.runCli('cat')).stdout, '', 'without input, stdin is empty');
});

test('runCli runs a Bash script with TEST_BASH', async t => {
  const {stdout} = await t.runCli(script('exit 1'), ['a'], {env: {TEST_BASH: 'echo'}});
  t.matchString(stdout, /my tool a\n$/);
});

test('runCli does not deadlock', async t => {
  const input = 'é测'.repeat(1 << 20);
  const {stdout, stderr} = await t.runCli('tee', ['/dev/stderr'], {input});
  t.ok(stdout === input && stderr === input, 'megabytes on all three streams');
  t.equal((await t.runCli('true', [], {input})).code, 0, 'input that is never read');
});

test('runCli names the cause when it cannot start', async t => {
  const env = {TEST_BASH: undefined};
  await t.rejects(t.runCli('./absent'), /cannot run .*absent: it, or its interpreter, was not found/);
  await t.rejects(t.runCli(script(':', 0o644), [], {env}), /not executable/);
  await t.rejects(t.runCli('true', [], {cwd: '/nonexistent'}), /no folder \/nonexistent/);
  await t.rejects(t.runCli('true', [], {timeout: -1}), /timeout must be/);
  await t.rejects(t.runCli('true', {input: ''}), /must be an array/);
  await t.rejects(t.runCli('true', ['\0']), /null bytes/);
});

const hangs =
  'echo started; trap "" TERM; (sleep 600 & echo $! >"$1.new"); echo $$ >>"$1.new"; mv "$1.new" "$1"; sleep 600';

test('a timeout gives a signal, even if the program then exits with 0', async t => {
  const {code, signal} = await t.runCli(script('trap "exit 0" TERM; sleep 600 & wait'), [], {timeout: 300});
  t.deepEqual({code, signal}, {code: null, signal: 'SIGTERM'});
});

test('an abort ends the program and its orphans, and keeps the output', async t => {
  if (!needs(t, 'ps')) return;
  const pids = join(tempDir(), 'pids');
  const controller = new AbortController();
  const result = t.runCli(script(hangs), [pids], {signal: controller.signal});
  await eventually(() => readPids(pids).length);
  controller.abort();
  t.deepEqual(await result, {code: null, signal: 'SIGKILL', stdout: 'started\n', stderr: ''});
  t.ok(await allEnd(pids));
});

test('the program does not outlive a killed test process', async t => {
  if (!needs(t, 'ps')) return;
  const pids = join(tempDir(), 'pids');
  const code = 'import("./ts/testing/run-cli.ts").then(m => m.runCli(process.argv[1], process.argv.slice(2)))';
  const node = spawn(process.execPath, ['--import', 'tsx', '-e', code, bash, script(`sleep 1; ${hangs}`), pids], {
    cwd: root,
  });
  await eventually(() => readPids(pids).length);
  node.kill('SIGKILL');
  t.ok(await allEnd(pids));
});
