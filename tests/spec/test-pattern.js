// The patterns of a spec: what they match, which are refused, and which macOS would refuse.
import fc from 'fast-check';
import test from 'tape-six';
import {compilePattern} from '../../ts/spec/pattern.ts';
import {load} from '../support/generator-support.js';
import {bash, run, seed} from '../support/support.js';

const loadWith = (keys, edition = 1) =>
  load('cli.json', JSON.stringify({name: 't', edition, positionals: [{name: 'p', ...keys}]}));

const {expression} = fc.letrec(tie => ({
  expression: fc.array(tie('branch'), {minLength: 1, maxLength: 2}).map(branches => branches.join('|')),
  branch: fc.array(tie('piece'), {minLength: 1, maxLength: 3}).map(pieces => pieces.join('')),
  piece: fc
    .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '{0,2}', '{2,}'))
    .map(parts => parts.join('')),
  atom: fc.oneof(
    {maxDepth: 2},
    fc.constantFrom('a', 'b', '.', '[ax]', '[^a]'),
    tie('expression').map(inner => `(${inner})`),
  ),
}));

test('a pattern means to the spec what it means to Bash', t => {
  const patterns = [
    ...['^[[:alpha:]_-]+$', '[]x]', '^[^]x]$', '[\\]', 'a\\.b', '^a{2,3}$', '^(a|b)*$', 'a}', '[[:space:]]', '\\-'],
    ...fc.sample(expression, {seed, numRuns: 100}).flatMap(pattern => [pattern, `^(${pattern})$`]),
  ];
  const values = ['a_b-', ']', 'x', '\\', 'a.b', 'aa', 'aaaa', 'a}', 'a b', '', 'abab', 'b', 'bba'];
  const script =
    'while read -r pattern; do for value; do [[ $value =~ $pattern ]] && printf 1 || printf 0; done; echo; done';
  const answers = run(bash, ['-c', script, 'bash', ...values], {input: `${patterns.join('\n')}\n`}).stdout.split('\n');
  const matches = pattern => values.map(value => Number(compilePattern(pattern).test(value))).join('');
  t.deepEqual(
    patterns.filter((pattern, index) => matches(pattern) !== answers[index]),
    [],
  );
});

test('a pattern that backtracking cannot finish is answered', async t => {
  for (const pattern of ['^([a-z0-9]+-?)+$', '^(a|aa|[a-z]*)*$', '^(([a-z]*)*)*[0-9]{2}$']) {
    const {errors} = await loadWith({pattern, default: 'productiondatabaseclusterprimary'.repeat(20).concat('_1')});
    t.matchString(errors[0], /does not match the pattern/, pattern);
  }
  const {warnings} = await loadWith({pattern: '(((a?){255}){255}){255}b', default: 'a'});
  t.matchString(warnings[0], /takes too long to try/);
});

test('what is no pattern is refused with the reason', t => {
  const cases = [
    ['a)', /unmatched "\)"/],
    ['*a', /nothing to repeat/],
    ['[]', /not closed/],
    ['['.repeat(100_000), /not closed/],
    ['[z-a]', /out of order/],
    ['[[:word:]]', /no class/],
    ['[[:<:]]a', /no class/],
    ['a{3,2}', /out of order/],
    ['a{,2}', /starts no bound/],
    ['a{40000}', /above 32767/],
    ['(?:a)', /not POSIX/],
    ['a\\', /ends in a backslash/],
    ['('.repeat(100_000), /nested more than 100 deep/],
  ];
  for (const [pattern, expected] of cases) t.throws(() => compilePattern(pattern), expected);
});

test('what macOS refuses is a warning in edition 1, and a fault in edition 2', async t => {
  for (const pattern of ['(a|b|)', '|a', '(a||b)', 'a*?', 'a+?', 'a??', 'a{2}?', 'a{256}', 'a{1,300}', '\\<a']) {
    t.matchString((await loadWith({pattern})).warnings[0], /not portable to macOS/, pattern);
    t.matchString((await loadWith({pattern}, 2)).errors[0], /not portable to macOS/, pattern);
  }
  for (const pattern of ['(a|b)?', '[|*?]', 'a\\*?', 'a\\|', 'a{255}', '(a*)?'])
    t.deepEqual((await loadWith({pattern}, 2)).warnings, [], pattern);
});
