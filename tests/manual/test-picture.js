// The README's picture is what its script shows in a terminal today.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {bash, needs, needsBash, root, run, tempDir} from '../support/support.js';

test('wiki/session.svg is current; tools/write-session-picture.ts writes it', t => {
  if (!needs(t, 'tmux') || !needsBash(t, 4)) return;
  const picture = join(tempDir(), 'session.svg');
  const words = ['--import', import.meta.resolve('tsx'), join(root, 'tools/write-session-picture.ts'), picture];
  t.equal(run(process.execPath, words, {env: {TEST_BASH: bash}}).stderr, '');
  t.equal(readFileSync(picture, 'utf8'), readFileSync(join(root, 'wiki/session.svg'), 'utf8'));
});
