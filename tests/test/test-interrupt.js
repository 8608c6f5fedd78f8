// A signal stops a suite or the runner, and leaves no process and no file. A terminal sends Ctrl-C to the whole group.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import test from 'tape-six';
import {allEnd, eventually} from '../support/processes.js';
import {bash, needsBash, root, tempDir} from '../support/support.js';

const suite = ['suite.sh'];
const runner = [join(root, 'tests/run.sh'), 'suite.sh', 'suite.sh'];
const bySignal = /on a signal\)\n0 passed, 1 failed\n$/;
const interrupted = /^[^\n]*was interrupted.*\n0 passed, 1 failed\n$/;

// The command reports in only once both of its streams are being read.
const source = `source '${root}/test.sh'
trap 'sleep 0.3; : >trapped' EXIT
(sleep 60 & echo $! >pids)
test::run sh -c 'seq 50000; seq 50000 >&2; echo $$ >>pids; : >started; exec sleep 60'
test::ok; test::done
`;

for (const [name, args, signal, target, ending, output, since = 3.2] of [
  ['Ctrl-C stops a suite', suite, 'SIGINT', 'group', 130, bySignal],
  ['Ctrl-C stops the runner', runner, 'SIGINT', 'group', 130, interrupted],
  ['INT stops the runner', runner, 'SIGINT', 'process', 130, interrupted, 4.3],
  ['TERM stops a suite', suite, 'SIGTERM', 'process', 'SIGTERM', /before test::done.*\n0 passed, 1 failed\n$/],
  ['TERM stops the runner', runner, 'SIGTERM', 'process', 'SIGTERM', /^$/],
  ['HUP stops the runner', runner, 'SIGHUP', 'process', 'SIGHUP', /^$/],
  ['KILL stops the runner', runner, 'SIGKILL', 'process', 'SIGKILL', /^$/],
])
  test(name, async t => {
    if (!needsBash(t, since)) return;
    const [cwd, TMPDIR] = [tempDir(), tempDir()];
    writeFileSync(join(cwd, 'suite.sh'), source);
    const child = spawn(bash, args, {cwd, detached: true, env: {PATH: process.env.PATH, TMPDIR}});
    const [stdout, exit] = [text(child.stdout), once(child, 'exit')];
    await eventually(() => existsSync(join(cwd, 'started')));
    process.kill(target === 'group' ? -child.pid : child.pid, signal);
    const [code, cause] = await exit;
    t.equal(code ?? cause, ending);
    t.matchString(await stdout, output);
    t.ok(existsSync(join(cwd, 'trapped')), "the suite's EXIT trap ran");
    t.ok(await allEnd(join(cwd, 'pids')), 'no process is left');
    t.deepEqual(readdirSync(TMPDIR), [], 'no temporary file is left');
  });
