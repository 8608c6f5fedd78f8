// Ctrl-C, which a terminal sends to the whole process group, stops a suite and the runner.
import {spawn} from 'node:child_process';
import {existsSync, readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import test from 'tape-six';
import {eventually} from '../support/processes.js';
import {bash, root, tempDir} from '../support/support.js';

for (const [name, args, last] of [
  ['a suite', ['suite.sh'], /on a signal\)\n0 passed, 1 failed\n$/],
  ['the runner', [join(root, 'tests/run.sh'), 'suite.sh', 'suite.sh'], /was interrupted.*\n0 passed, 1 failed\n$/],
])
  test(`Ctrl-C stops ${name}`, async t => {
    const [cwd, TMPDIR] = [tempDir(), tempDir()];
    // The command reports in only once both of its streams are being read.
    const command = "sh -c 'seq 50000; seq 50000 >&2; : >started; exec sleep 60'";
    writeFileSync(join(cwd, 'suite.sh'), `source '${root}/test.sh'; test::run ${command}; test::ok; test::done\n`);
    const child = spawn(bash, args, {cwd, detached: true, env: {PATH: process.env.PATH, TMPDIR}});
    const stdout = text(child.stdout);
    await eventually(() => existsSync(join(cwd, 'started')));
    process.kill(-child.pid, 'SIGINT');
    t.matchString(await stdout, last);
    t.deepEqual(readdirSync(TMPDIR), [], 'no temporary file is left');
  });
