// npx makes the command executable only the first time that it meets a folder, so a new build there must do that itself.
import {symlinkSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {copyTree} from '../support/package.js';
import {root, run} from '../support/support.js';

test('a fresh build of the command can be run as it stands', t => {
  const cwd = copyTree();
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  t.equal(run('npm', ['run', 'prepare'], {cwd}).code, 0);
  t.matchString(run(join(cwd, 'dist/cli/main.js'), ['--help'], {cwd}).stdout, /^Usage: options-bash/);
});
