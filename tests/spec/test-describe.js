// The spec of a hand-written script, as "docs" gets it.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import test from 'tape-six';
import {describeScript} from '../../ts/cli/describe.ts';
import {buildManual} from '../../ts/generate/manual.ts';
import {renderMarkdown} from '../../ts/generate/markdown.ts';
import {project} from '../support/generator-support.js';
import {specs} from '../support/spec-arbitrary.js';
import {seed, tempDir} from '../support/support.js';

const markdownOf = spec => renderMarkdown(buildManual(spec));

const script = (text, mode) => {
  const file = join(tempDir(), 'my tool');
  writeFileSync(file, text, {mode});
  return file;
};

test('the calls that a spec makes describe the same manual', async t => {
  const dir = tempDir();
  for (const data of fc.sample(specs, {seed, numRuns: 12})) {
    const {spec, entry} = project(data, dir);
    t.equal(markdownOf(await describeScript(entry)), markdownOf(spec));
  }
});

test('a script is described as it defines itself, and runs no further than args::parse', async t => {
  const file = script(`printf 'A banner'
source args.sh
args::option '--out, -o' 'Where to "write"' FILE optional
args::option 'größe, g' 'Measure it' DIR
args::command old 'Was useful' deprecated= 'example=tool old'
args_program_default_command=g
hook() { : >"$0.ran"; }
args::on_options hook
args::parse "$@"
hook`);
  const text = markdownOf(await describeScript(file));
  for (const part of [
    '# my tool\n',
    '| `--out, -o[<FILE>]` | Where to "write" |',
    '| `größe, g` | Measure it. The default. |',
    'my tool größe [options] <DIR>',
    'Was useful. Deprecated. |',
    '\ntool old\n',
  ])
    t.ok(text.includes(part), part);
  t.doesNotMatchString(text, /--help|--completion/);
  t.notOk(existsSync(`${file}.ran`), 'no hook and no later line ran');
});

test('a script that cannot be described says why', async t => {
  const other = script('#!/usr/bin/env bash\n# No args::parse here.\n: >"$0.ran"\n', 0o755);
  await t.rejects(describeScript(other), /does not call args::parse/);
  t.notOk(existsSync(`${other}.ran`), 'and it is not run');
  const faulty = script('source args.sh\nargs::flag --a A cuont\nargs::parse "$@"\n');
  await t.rejects(describeScript(faulty), /ended with status 1 before args::parse.*\n.*my tool:2: .*cuont/);
});
