// What was made with release 3cf0c78 keeps working. The archive has a project, an imported one, a config file, a dotenv
// file, a built tool and a dist folder of that release, and edition-2.json is what the tools printed there.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {dist} from '../../ts/cli/dist.ts';
import {generate} from '../../ts/cli/generate.ts';
import {capture} from '../support/generator-support.js';
import {bash, needsBash, root, run, tempDir} from '../support/support.js';

const fixtures = join(root, 'tests/release/fixtures');
const recorded = JSON.parse(readFileSync(join(fixtures, 'edition-2.json'), 'utf8'));
const home = tempDir();
run('tar', ['-xzf', join(fixtures, 'edition-2.tar.gz')], {cwd: home});

const succeeds = async (t, name, action) => t.equal((await capture(action)).failure, undefined, name);

test('a released project, and an imported one, print what they did, also when built over the old file', async t => {
  // Before 4.1, a failing [[ ]] does not end a script.
  if (!needsBash(t, 4.1)) return;
  for (const [name, calls] of Object.entries(recorded)) {
    const [dir, built] = [join(home, name), join(home, `${name}.built`)];
    await succeeds(t, `${name} generates`, () => generate(dir, {}));
    await succeeds(t, `${name} builds`, () => build(dir, {out: built}));
    for (const file of [join(dir, name), built])
      for (const {args, env, ...expected} of calls) {
        const options = {cwd: home, env: {PATH: '/nonexistent', COLUMNS: '80', LC_ALL: 'C.UTF-8', ...env}};
        t.deepEqual(run(bash, [file, ...args], options), expected, [name, ...args].join(' '));
      }
  }
});

test('a released dist folder is replaced, and its completion script gets answers from the new tool', async t => {
  const [dir, out] = [join(home, 'ship'), join(home, 'release')];
  const script = readFileSync(join(out, 'share/bash-completion/completions/ship'), 'utf8');
  await succeeds(t, 'it generates', () => generate(dir, {}));
  await succeeds(t, 'it is replaced', () => dist(dir, {out}));
  const tab = `COMP_LINE='ship send --region s' COMP_POINT=20; _complete_ship; echo "\${COMPREPLY[0]% }"`;
  const env = {PATH: `${join(out, 'bin')}:${process.env.PATH}`};
  t.equal(run(bash, ['-c', `${script}\n${tab}`], {cwd: home, env}).stdout, 'south\n');
});
