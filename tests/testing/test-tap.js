// Seeded fuzzing of the TAP reader, alone and against what test.sh writes.
import {readdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import test from 'tape-six';
import {TapReader} from '../../ts/testing/tap.ts';
import {bash, root, run, seed, tempDir} from '../support/support.js';

const readAll = lines => {
  const reader = new TapReader();
  return [...lines.flatMap(line => reader.read(line)), ...reader.flush()];
};
const assertions = lines => readAll(lines).filter(({type}) => type === 'assertion');

const pieces = [
  ...[
    'ok',
    'not ok',
    'ok 1',
    'not ok 2 - ',
    '1..',
    '3',
    '9'.repeat(30),
    'Bail out!',
    'TAP version 13',
    '# SKIP',
    '# todo',
  ],
  ...[
    '  ---',
    '  ...',
    '  ',
    '#',
    ' ',
    '\\',
    '"',
    "'",
    ': ',
    'at',
    '- ',
    '[',
    '{',
    '&a ',
    '*a',
    '!!js/function ',
    '|',
    '? ',
  ],
  ...[
    '__proto__',
    '$(touch x)',
    '`touch x`',
    '%s',
    '&',
    '\r',
    '\t',
    '\x01',
    '\x7f',
    '\x1b[1m',
    '\u0085',
    '\u2028',
    '测',
    '😀',
  ],
];
const text = extra => fc.array(fc.constantFrom(...pieces, ...extra), {maxLength: 6}).map(parts => parts.join(''));

test('any text is read without an error, and no test point is lost or invented', t => {
  const block = fc.array(text([])).map(lines => ['not ok', '  ---', ...lines.map(line => `  ${line}`)]);
  const input = fc.array(fc.oneof(fc.array(text(['\0', '\ud800'])), block)).map(parts => parts.flat());
  const property = fc.property(input, lines => {
    const verdicts = lines.filter(line => /^(not )?ok( |$)/.test(line)).map(line => line.startsWith('ok'));
    return `${assertions(lines).map(({ok}) => ok)}` === `${verdicts}`;
  });
  t.doesNotThrow(() => fc.assert(property, {seed, numRuns: 1000}));
});

test('huge and hostile input ends', t => {
  const aliases = Array.from({length: 30}, (_, n) => `  a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`);
  for (const lines of [
    [`ok ${'\\# '.repeat(300_000)}`],
    [`ok ${' '.repeat(1_000_000)}#`],
    ['ok', '  ---', `  a: ${'['.repeat(20_000)}`],
    ['ok', '  ---', '  a0: &a0 x', ...aliases],
    ['not ok', ...Array(200_000).fill('# note')],
  ])
    t.equal(assertions(lines).length, 1);
});

test('whatever test.sh is given comes back as it was, and nothing runs', t => {
  const cwd = tempDir();
  const cases = fc.sample(fc.tuple(text(['\n']), text(['\n']), text([])), {seed, numRuns: 150});
  writeFileSync(
    join(cwd, 'cases'),
    cases.map(([actual, expected, name]) => `${actual}\0${expected}.\0<${name}>\0`).join(''),
  );
  const loop = `source "$0"; next() { LC_ALL=C IFS= read -rd '' "$1"; }
    while next a && next b && next name; do test::equal "$a" "$b" "$name"; done <cases; test::done`;
  for (const LC_ALL of ['C', 'C.UTF-8']) {
    const {stdout, stderr} = run(bash, ['-c', loop, join(root, 'test.sh')], {cwd, env: {TEST_TAP: '1', LC_ALL}});
    const found = assertions(stdout.split('\n'));
    t.deepEqual(
      found.map(({details, directive}) => [details.actual, details.expected, directive]),
      cases.map(([actual, expected]) => [actual, `${expected}.`, undefined]),
    );
    // Control characters in a name stay spelled out.
    const plain = (_, index) => !/\p{Cc}|\u2028/u.test(cases[index][2]);
    t.deepEqual(
      found.filter(plain).map(({name}) => name),
      cases.filter(plain).map(([, , name]) => `<${name}>`),
    );
    t.equal(stderr, '');
  }
  t.deepEqual(readdirSync(cwd), ['cases']);
});
