// The readers that we wrote: against real ones, and on long runs of one character.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {parse} from 'dotenv';
import fc from 'fast-check';
import test from 'tape-six';
import {bash, needsBash, root, run, seed, tempDir} from '../support/support.js';

const cwd = tempDir();
const script = (code, options) => run(bash, ['-c', code], {cwd, env: {lib: root}, ...options});
const text = letters => fc.string({unit: fc.constantFrom(...letters), maxLength: 8});

const readsDotenv = `source "$lib/args.sh"; args_program_dotenv=.env; args::env A a; args::parse; printf %s "\${A-}"`;
const readsConfig = `source "$lib/args.sh"; args_program_config_files=(rc); args::param --a a a; args::parse; args::get --a ''`;
const readsCsv = 'source "$lib/table.sh"; table::make input=csv separator=, output=json';

test('dotenv files read as the dotenv package reads them', t => {
  if (!needsBash(t, 4)) return;
  const value = fc.oneof(
    text('ab=/:é ').map(each => each.trim()),
    text(['a', ' ', '#', '"', '\n', 'A=9']).map(each => `'${each}'`),
    text(['a', ' ', '#', "'", '\n', 'A=9']).map(each => `"${each}"`),
  );
  const line = fc
    .tuple(
      ...[
        ['', 'export ', '  '],
        ['A', 'B'],
        ['=', ' = '],
      ].map(words => fc.constantFrom(...words)),
      value,
      fc.constantFrom('', ' # note'),
    )
    .map(words => words.join(''));
  const files = fc.sample(fc.array(fc.oneof(line, line, fc.constantFrom('', "# it's")), {maxLength: 5}), {
    seed,
    numRuns: 100,
  });
  const differs = lines => {
    writeFileSync(join(cwd, '.env'), lines.join('\n'));
    return script(readsDotenv).stdout !== (parse(lines.join('\n')).A ?? '');
  };
  t.deepEqual(files.filter(differs), []);
});

test('any cells that CSV can quote come back', t => {
  const cell = text(['a', ',', '"', ' ', '\n', '\r', 'é']).filter(each => !each.includes('\r\n'));
  for (const end of ['\n', '\r\n']) {
    const rows = fc.sample(fc.tuple(cell, cell), {seed, numRuns: 200});
    const input = rows.map(row => row.map(each => `"${each.replaceAll('"', '""')}"`).join(',') + end).join('');
    t.deepEqual(JSON.parse(script(readsCsv, {input}).stdout), rows);
  }
});

test('CSV as people save it', t => {
  const rows = (input, more = '') =>
    JSON.parse(script(`source "$lib/table.sh"; table::make input=csv output=json ${more}`, {input}).stdout);
  t.deepEqual(rows('Export of today\nid;price\n1;2,5\n').at(-1), ['1', '2,5']);
  t.deepEqual(rows('name, price\nAda, 12\n', 'header'), [{name: 'Ada', price: '12'}]);
});

test('ten times as long a run of one character takes at most twelve times the commands', t => {
  if (!needsBash(t, 4)) return;
  const readers = {
    config: [readsConfig, 'rc', filler => `a = x${filler}\n`],
    dotenv: [readsDotenv, '.env', filler => `A="${filler}"\n`],
    CSV: [`${readsCsv} <csv`, 'csv', filler => `a,"${filler}"\n`],
    escapes: ['source "$lib/string.sh"; string::length "$(<text)"', 'text', filler => `${filler}x`],
  };
  for (const [name, [code, file, write]] of Object.entries(readers))
    for (const character of [' ', '\n', '\\', '#', "'", '\x1b']) {
      const [short, long] = [200, 2000].map(count => {
        writeFileSync(join(cwd, file), write(character.repeat(count)));
        return script(`set -x; ${code}`).stderr.match(/^\++ /gm).length;
      });
      t.ok(long <= 12 * short, `${name}, ${JSON.stringify(character)}: ${short} and ${long}`);
    }
});
