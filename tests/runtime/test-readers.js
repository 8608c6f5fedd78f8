// The readers that we wrote: against real ones, and on long runs of one character.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import {parse} from 'dotenv';
import fc from 'fast-check';
import test from 'tape-six';
import {bash, needs, needsBash, root, run, seed, tempDir} from '../support/support.js';

const cwd = tempDir();
const script = (code, options) => run(bash, ['-c', code], {cwd, env: {lib: root}, ...options});
const text = letters => fc.string({unit: fc.constantFrom(...letters), maxLength: 8});
const joined = (...parts) =>
  fc.tuple(...parts.map(part => (Array.isArray(part) ? fc.constantFrom(...part) : part))).map(words => words.join(''));

const readsDotenv = `source "$lib/args.sh"; args_program_dotenv=.env; args::env A a; args::parse; printf %s "\${A-}"`;
const readsConfig = `source "$lib/args.sh"; args_program_config_files=(rc)
  define() { args::param --tag a a repeat; args::param --name a a; }
  args::command db db define=define; args::parse db; args::values --tag tags; printf '%s\\n' \${tags[@]+"\${tags[@]}"}`;
const readsCsv = 'source "$lib/table.sh"; table::make input=csv separator=, output=json';

test('dotenv files read as the dotenv package reads them', t => {
  if (!needsBash(t, 4)) return;
  const quoted = (quote, others) => joined([quote], text(['a', ' ', '#', '\n', 'A=9', ...others]), [quote]);
  const value = fc.oneof(
    text('ab=/:é ').map(each => each.trim()),
    quoted("'", ['"']),
    quoted('"', ["'"]),
  );
  const otherValue = fc.oneof(value, quoted('`', ['"']), quoted('"', ['\\"']));
  const line = (name, values) => joined(['', 'export ', '  '], [name], ['=', ' = ', ': '], values, ['', ' # note']);
  const lines = fc.oneof(line('A', value), line('B', otherValue), fc.constantFrom('', "# it's"));
  const files = fc.sample(fc.array(lines, {maxLength: 5}), {seed, numRuns: 150}).map(each => each.join('\n'));
  const differs = file => {
    writeFileSync(join(cwd, '.env'), file);
    return script(readsDotenv).stdout !== (parse(file).A ?? '');
  };
  t.deepEqual(files.filter(differs), []);
});

test('config files read as git reads them', t => {
  if (!needsBash(t, 4) || !needs(t, 'git')) return;
  const value = fc.oneof(
    joined(['a', '/', 'é'], text("ab=/:é'[ ")),
    joined(['"'], text(['a', ' ', 'b#', ';', "'", '=', '\\"a']), ['"']).filter(each => each !== '""'),
  );
  const setting = joined(['', '', '\t'], ['tag', 'tag', 'Tag', 'name'], [' = ', ' = ', '='], value, [
    '',
    '',
    ' ',
    ' # c',
  ]);
  const line = fc.oneof(
    {arbitrary: setting, weight: 4},
    {arbitrary: fc.constantFrom('', '; a', '# "', '[db]'), weight: 1},
  );
  const file = fc
    .tuple(fc.constantFrom('', '\ufeff'), fc.array(line, {maxLength: 12}), fc.constantFrom('\n', '\r\n'))
    .map(([mark, lines, end]) => mark + ['[db]', ...lines].join(end));
  const differs = content => {
    writeFileSync(join(cwd, 'rc'), content);
    return (
      script(readsConfig).stdout !== (run('git', ['config', '-f', 'rc', '--get-all', 'db.tag'], {cwd}).stdout || '\n')
    );
  };
  t.deepEqual(fc.sample(file, {seed, numRuns: 80}).filter(differs), []);
});

test('escape sequences are found as Node finds them', t => {
  const sequence = fc.oneof(
    joined(['\x1b['], ['', '1', '38;5;208', '?25', '2;10'], ['m', 'H', 'J', 'l']),
    joined(['\x1b]8;;'], ['', 'https://example.org/a?b=c'], ['\x07', '\x1b\\']),
  );
  const texts = fc.sample(fc.array(fc.oneof(sequence, text('am[]1;é ')), {maxLength: 8}), {seed, numRuns: 200});
  const input = texts.map(parts => `${parts.join('')}\n`).join('');
  const code = 'source "$lib/string.sh"; while IFS= read -r line; do string::clean_to line "$line"; echo "$line"; done';
  t.deepEqual(script(code, {input}).stdout.split('\n'), stripVTControlCharacters(input).split('\n'));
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
  const read = (input, more = '') =>
    script(`source "$lib/table.sh"; table::make input=csv output=json ${more}`, {input});
  const lastRow = (...call) => JSON.parse(read(...call).stdout).at(-1);
  for (const title of ['Export of today', 'Export, 3 May', 'Export\nby Ada\n', '# a, b'])
    t.deepEqual(lastRow(`${title}\nid;price\n1;2,5\n`), ['1', '2,5'], title);
  t.deepEqual(lastRow('Export: a; b\nid, price\n1, 2\n'), ['1', '2']);
  t.deepEqual(lastRow('note\na;b\nc;d\ne\nf\ng\nj\nh;i\n'), ['h;i'], 'one column has no title');
  t.deepEqual(lastRow('name, price\nAda, 12\n', 'header'), {name: 'Ada', price: '12'});
  for (const header of ['"name", price', 'id,price ', 'id,  price'])
    t.matchString(read(`${header}\n1,2\n`, 'header').stderr, /column 2 starts or ends with a space/, header);
});

/** The commands that Bash runs, as "set -x" shows them. */
const workOf = code => script(`set -x; ${code}`).stderr.match(/^\++ /gm).length;

test('ten times as long a run of one character takes at most twelve times the commands', t => {
  if (!needsBash(t, 4)) return;
  const readers = [
    [readsConfig, 'rc', ['name = x@', 'name = "@"', 'name@= x']],
    [readsDotenv, '.env', ['A="@"', 'B="x\n@\n"']],
    [`${readsCsv} <csv`, 'csv', ['a,"@"', '@']],
    ['source "$lib/string.sh"; string::length "$(<text)"', 'text', ['@x', '\x1b]@']],
  ];
  for (const [code, file, forms] of readers)
    for (const form of forms)
      for (const character of [' ', '\n', '\\', '#', '"', '\x1b']) {
        const [short, long] = [100, 1000].map(count => {
          writeFileSync(join(cwd, file), `${form.replace('@', character.repeat(count))}\n`);
          return workOf(code);
        });
        t.ok(long <= 12 * short, `${file}, ${JSON.stringify([form, character])}: ${short} and ${long}`);
      }
});

test('a line of a long list takes few commands, however it is written', t => {
  if (!needsBash(t, 4)) return;
  for (const line of ['tag = a', 'tag=a', '  tag = /srv/é b', 'tag = "a b"', "tag = 'a'"]) {
    const [short, long] = [100, 200].map(count => {
      writeFileSync(join(cwd, 'rc'), `${line}\n`.repeat(count));
      return workOf(readsConfig);
    });
    t.ok(long - short <= 100 * 35, `${line}: ${(long - short) / 100} for each`);
  }
});
