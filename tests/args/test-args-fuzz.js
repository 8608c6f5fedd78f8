// Random argv and random config files: every run ends with values or one usage error, and nothing is executed.
import {readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import test from 'tape-six';
import {quote} from '../../ts/shell/quote.ts';
import {bash, root, run, seed, tempDir} from '../support/support.js';

const hostile = [
  '$(>ran)',
  '`>ran`',
  'a[$(>ran)]',
  'x[',
  ']',
  '@',
  '*',
  '"',
  "'",
  '\\',
  '%n',
  '${x',
  '!',
  '~',
  '&',
  '<file>',
];
const bytes = ['\x01', '\x7f', '\x1b[', '\xff', '\xc3', '\xe6\xb5\x8b', '\xef\xbb\xbf', ' ', '\t', '\r', '\n'];
const numbers = ['0', '08', '-1', '1e9', '.', '+', '99999999999999999999'];
const options = [
  '-',
  '--',
  '=',
  '-v',
  '-n',
  '--n',
  '--name',
  '--size',
  '--no-',
  'color',
  '--tag=',
  '--ratio',
  '--mode',
];
const commands = ['db', 'db migrate', 'migrate', 'serve', 'help', ' commands', '--steps', '--port'];
const keys = [
  'name',
  'size',
  'ratio',
  'mode',
  'tag',
  'color',
  'verbose',
  'steps',
  'export ',
  '=',
  ' = ',
  '#',
  '\n',
  '\0',
];

const mix = (pieces, maxLength) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...hostile, ...bytes, ...numbers)), {maxLength})
    .map(all => all.join(''));

const definitions = `source ${quote(join(root, 'args-help.sh'))}
args::program tool 1
args::flag --help Help
args::flag '--verbose, -v' Verbose count
args::flag --color Color negatable
args::param '--name, -n' Name text env=FUZZ_NAME 'pattern=^[^%]*$'
args::param --size Size n type=int min=0 env=FUZZ_SIZE
args::param --ratio Ratio n type=number max=1 optional
args::param --mode Mode name choices=a,b conflicts=--size
args::param --tag Tag text repeat type=path
args::param --config Config file config
args::command db Database define=db
args::command serve Serve define=serve default
db() { args::command migrate Migrate define=migrate; }
migrate() { args::param --steps Steps n type=int; args::positional file Files repeat; }
serve() { args::param --port Port n type=int; args::positional count Count type=int; args::positional rest Rest passthrough; }
try() { (args::parse "$@") >/dev/null && echo 'status 0' >&2 || echo "status $?" >&2; }`;

/** A word of raw bytes, spelled so that the script stays ASCII. */
const spell = word => `$'${[...word].map(char => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`).join('')}'`;

const survives = (t, dir, calls) => {
  writeFileSync(join(dir, 'fuzz.sh'), [definitions, ...calls].join('\n'));
  for (const locale of ['C', 'C.UTF-8']) {
    const {code, stderr} = run(bash, ['fuzz.sh'], {cwd: dir, env: {LC_ALL: locale}, encoding: 'latin1'});
    const outcomes = stderr.split(/(?<=^status \d+\n)/m);
    const refusal = /^tool: [^\0-\x1f\x7f]+\nTry 'tool[a-z ]* --help' for more information\.\nstatus 1\n$/;
    const wrong = calls.flatMap((call, index) =>
      outcomes[index] === 'status 0\n' || refusal.test(outcomes[index]) ? [] : {call, outcome: outcomes[index]},
    );
    t.deepEqual([code, wrong.slice(0, 3)], [0, []], `${locale}, seed ${seed}`);
    t.ok(outcomes.filter(outcome => outcome === 'status 0\n').length > calls.length / 20, 'some are accepted');
    t.ok(outcomes.filter(outcome => refusal.test(outcome)).length > calls.length / 20, 'some are refused');
  }
  t.notOk(readdirSync(dir).includes('ran'), 'nothing was executed');
};

test('random argv and variables', t => {
  const word = fc.oneof(fc.constantFrom(...options, ...commands), mix([...options, ...commands], 3));
  const call = fc
    .tuple(fc.array(word, {maxLength: 5}), fc.constantFrom('FUZZ_NAME', 'FUZZ_SIZE', 'OTHER'), mix(numbers, 1))
    .map(([argv, variable, value]) => `${variable}=${spell(value)} try ${argv.map(spell).join(' ')}`);
  survives(t, tempDir(), fc.sample(call, {seed, numRuns: 400}));
});

test('random config files', t => {
  const dir = tempDir();
  const setting = fc.tuple(fc.constantFrom(...keys.slice(0, 8)), mix(['a', '1', '#'], 4)).map(pair => pair.join('='));
  const file = fc.array(fc.oneof(setting, setting, mix(keys, 6)), {maxLength: 3}).map(lines => lines.join('\n'));
  const calls = fc.sample(file, {seed, numRuns: 300}).map((text, index) => {
    writeFileSync(join(dir, `${index}.rc`), text, 'latin1');
    return `try --config ${index}.rc`;
  });
  survives(t, dir, calls);
});
