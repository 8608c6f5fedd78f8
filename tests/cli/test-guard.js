// No command replaces a file of the author's, however its path is spelled.
import {existsSync, linkSync, lstatSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {docs} from '../../ts/cli/docs.ts';
import {generate} from '../../ts/cli/generate.ts';
import {save} from '../../ts/cli/save.ts';
import {capture, contents, project} from '../support/generator-support.js';
import {tempDir} from '../support/support.js';

const spec = {name: 'tool', commands: [{names: ['go']}]};
const builtText = '#!/usr/bin/env bash\n# tool, built by options-bash 1.0.0.\n';

test('--out refuses every file that is not an earlier output', async t => {
  const {dir} = project(spec);
  const other = tempDir();
  writeFileSync(join(dir, 'README.md'), '# tool 0.0.0\n\n## Exit status\n');
  writeFileSync(join(dir, 'commands/empty.sh'), '');
  writeFileSync(join(other, 'notes'), 'mine');
  symlinkSync(join(dir, 'commands'), join(other, 'folder'));
  symlinkSync('folder/go.sh', join(other, 'soft'));
  linkSync(join(dir, 'common.sh'), join(other, 'hard'));
  const before = [contents(dir), contents(other)];
  const inProject = ['commands/go.sh', 'commands/empty.sh', 'tests/run.sh', 'README.md', 'tool', 'generated/show.sh'];
  for (const out of [
    ...inProject.map(path => `${dir}/${path}`),
    `${dir}/nodir/../cli.json`,
    `${dir}//./vendor/options-bash/args.sh`,
    ...['notes', 'soft', 'hard', 'folder/../common.sh', 'nodir/../folder/../cli.json'].map(path => `${other}/${path}`),
  ]) {
    t.matchString((await capture(() => docs(dir, {out}))).failure, /give --out another file/, out);
    const built = {text: builtText, executable: true, sources: []};
    t.matchString((await capture(() => save(out, built))).failure, /is not a tool that options-bash wrote/, out);
  }
  t.deepEqual([contents(dir), contents(other)], before);
  t.notOk(existsSync(join(dir, 'nodir')), 'no folder is made on the way');
});

test('--out replaces an earlier output or an empty file, and keeps a link', async t => {
  const {dir} = project({...spec, description: 'Café'});
  writeFileSync(join(dir, 'manual'), '');
  symlinkSync('new/manual', join(dir, 'link'));
  for (const out of [join(dir, 'manual'), join(dir, 'link')])
    for (const [format, start] of Object.entries({man: '.\\"', markdown: '# tool'}).flatMap(pair => [pair, pair])) {
      t.equal((await capture(() => docs(dir, {out, format}))).failure, undefined);
      t.ok(readFileSync(out, 'utf8').startsWith(start), format);
    }
  t.ok(lstatSync(join(dir, 'link')).isSymbolicLink());
  symlinkSync('loop', join(dir, 'loop'));
  t.matchString((await capture(() => docs(dir, {out: `${dir}/nodir/../loop`}))).failure, /links form a loop/);
});

test("generate refuses the author's file in the place of a generated one, even by force", async t => {
  for (const name of ['show.sh', 'definitions.sh', 'manifest.json', 'cli.schema.json']) {
    const {dir} = project(spec);
    rmSync(join(dir, 'generated'), {recursive: true});
    mkdirSync(join(dir, 'mine'));
    writeFileSync(join(dir, 'mine', name), '{"mine": 1}');
    symlinkSync('mine', join(dir, 'generated'));
    const before = contents(dir);
    t.matchString((await capture(() => generate(dir, {force: true}))).failure, new RegExp(`${name}: is in the way`));
    t.deepEqual(contents(dir), before);
  }
});
