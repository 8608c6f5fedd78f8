// cli::file gives the same files, byte for byte, in a project and when built.
import {readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {capture, project, write} from '../support/generator-support.js';
import {bash, run, tempDir} from '../support/support.js';

test('a project and its built file ship the same data', async t => {
  const dir = tempDir();
  write(dir, {
    'data/bytes': Buffer.from(Array.from({length: 512}, (_, index) => index % 256)),
    'data/empty': '',
    'data/deep/-é *.sh': `# comment\nsource "$cli_lib/table.sh"\n}\nit's \\ %s\r\n\n`,
    'data/.hidden': 'no',
    'other/linked': 'yes',
    'prod.env': 'yes',
    '.env': 'no',
    'commands/show.sh': 'cmd::show() { cli::file "$1"; }\n',
  });
  symlinkSync('../other', join(dir, 'data/link'));
  const commands = [{names: ['show'], description: 'Show', positionals: [{name: 'path', description: 'A file'}]}];
  const {entry} = project({name: 'tool', edition: 2, bash: '3.2', files: ['data/**', '*.env'], commands}, dir);
  const out = join(tempDir(), 'built');
  t.equal((await capture(() => build(dir, {out}))).failure, undefined);

  for (const [shell, tool] of [
    [bash, entry],
    [process.env.TEST_OLD_BASH || bash, out],
  ]) {
    const show = path => run(shell, [tool, 'show', path], {encoding: 'latin1'});
    for (const path of ['data/bytes', 'data/empty', 'data/deep/-é *.sh', 'data/link/linked', './prod.env'])
      t.deepEqual(show(path), {code: 0, stdout: readFileSync(join(dir, path), 'latin1'), stderr: ''}, path);
    for (const path of ['data/.hidden', '.env', 'other/linked', 'data/../cli.json', 'data/deep'])
      t.matchString(show(path).stderr, /is not among the "files"/, path);
  }
});
