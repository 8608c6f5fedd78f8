// The parser against util-linux getopt, over random definitions and argv, errors included.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import test from 'tape-six';
import {quote} from '../../ts/shell/quote.ts';
import {bash, needs, root, run, seed, tempDir} from '../support/support.js';

const shorts = ['-a', '-b', '-c', '-A', '-n', '-x', '-1'];
const longs = ['--al', '--all', '--allow', '--name', '--names', '--no-name', '--x', '--dry-run', '--dry_run', '--Name'];
const values = ['', 'v', 'a b', '-', '--', '-a', '=', 'a=b', '*', '$(x)', "'", '\\', '\n', 'é', '-5', '-1.5', '5'];

const definitions = fc
  .tuple(fc.shuffledSubarray([...shorts, ...longs], {minLength: 6}), fc.infiniteStream(fc.nat(5)))
  .map(([[...names], random]) => {
    const options = [];
    while (names.length) {
      const pick = random.next().value;
      options.push({names: names.splice(0, pick > 3 ? 2 : 1), colons: ':'.repeat(pick % 3)});
    }
    return options;
  });

const wordsFor = options => {
  const names = options.flatMap(option => option.names);
  const name = fc.oneof({arbitrary: fc.constantFrom(...names), weight: 9}, fc.constantFrom(...shorts, ...longs));
  const value = fc.constantFrom(...values);
  const letters = names.filter(each => each.length === 2).map(each => each[1]);
  return fc.array(
    fc.oneof(
      {arbitrary: name, weight: 4},
      {arbitrary: value, weight: 3},
      fc.tuple(name, value).map(([each, text]) => (each.length > 2 ? `${each}=${text}` : each + text)),
      fc.tuple(name, fc.integer({min: 3, max: 6})).map(([each, length]) => each.slice(0, length)),
      fc.array(fc.constantFrom(...letters, 'a'), {minLength: 1, maxLength: 3}).map(cluster => `-${cluster.join('')}`),
    ),
    {maxLength: 6},
  );
};

const cases = definitions.chain(options => fc.record({options: fc.constant(options), argv: wordsFor(options)}));

/** Each case prints getopt's words or messages, a 1 byte, ours, and a 2 byte. */
const prelude = `source ${quote(join(root, 'args.sh'))}
oracle() {
  local words
  if words=$(LC_ALL=C getopt "$@" 2>&1); then eval "printf '%s\\0' ok $words"; else printf '%s\\0' error "$words"; fi
  printf '\\1'
}
args::error::message() { printf '%s\\0' error "$1" >&3; }
ours() {
  args::parse "$@"
  printf 'ok\\0'
  for key in \${args_keys[@]+"\${args_keys[@]}"}; do
    [[ -z \${args_options[$key]+set} ]] || printf '%s\\0' "$key" "\${args_options[$key]}"
  done
  printf '%s\\0' -- \${args_cleaned[@]+"\${args_cleaned[@]}"}
}
exec 3>&1`;

const render = ({options, argv}) => {
  const all = options.flatMap(({names, colons}) => names.map(name => name + colons));
  const list = (pattern, separator) => quote(all.flatMap(name => pattern.exec(name)?.[1] ?? []).join(separator));
  const words = argv.map(quote).join(' ');
  const calls = options.map(({names, colons}) => `args::option ${names} '' '${colons[0] ?? ''}' '${colons[1] ?? ''}'`);
  return `oracle -o ${list(/^-([^-].*)/, '')} -l ${list(/^--(.*)/, ',')} -- ${words}
(${calls.join('; ')}; ours ${words}) || :
printf '\\2'`;
};

const errorKinds = {
  unknown_option: /unrecognized option|invalid option/,
  ambiguous_option: /is ambiguous/,
  missing_value: /requires an argument/,
  unexpected_value: /doesn't allow an argument/,
};

/** What we must print, given what getopt did. */
const translate = (options, [outcome, ...words]) => {
  if (outcome === 'error') {
    const first = words[0].split(/\ngetopt: /)[0];
    return ['error', Object.keys(errorKinds).find(kind => errorKinds[kind].test(first))];
  }
  const held = new Map();
  while (words[0] !== '--') {
    const name = words.shift();
    const option = options.find(({names}) => names.includes(name));
    held.set(option, option.colons ? words.shift() : '');
  }
  return ['ok', ...options.flatMap(option => (held.has(option) ? [option.names[0], held.get(option)] : [])), ...words];
};

/** The two listed differences: a negative number, and a prefix that only one option's names share. */
const differsOnPurpose = ({options}, [outcome, message]) => {
  if (outcome !== 'error') return false;
  const first = message.split(/\ngetopt: /)[0];
  const possible = /possibilities:(.*)/.exec(first)?.[1].match(/--[\w-]+/g);
  if (possible) return options.some(({names}) => possible.every(name => names.includes(name)));
  return /invalid option -- '\d'/.test(first) && !options.some(({names}) => names.includes('-1'));
};

test('argv is read as util-linux getopt reads it', t => {
  if (!needs(t, 'getopt')) return;
  const sample = fc.sample(cases, {seed, numRuns: 1000});
  const script = join(tempDir(), 'cases.sh');
  writeFileSync(script, [prelude, ...sample.map(render)].join('\n'));
  const {stdout, stderr} = run(bash, [script], {env: {POSIXLY_CORRECT: undefined}});
  t.equal(stderr, '', 'no Bash error');
  const results = stdout.split('\x02').map(result => result.split('\x01').map(side => side.split('\0').slice(0, -1)));
  const seen = {};
  const wrong = sample.flatMap((each, index) => {
    const [theirs, actual] = results[index];
    if (differsOnPurpose(each, theirs)) return [];
    const expected = translate(each.options, theirs);
    const kind = expected[0] === 'ok' ? 'ok' : expected[1];
    seen[kind] = (seen[kind] ?? 0) + 1;
    return JSON.stringify(actual) === JSON.stringify(expected) ? [] : {...each, expected, actual};
  });
  t.deepEqual(wrong.slice(0, 3), [], `seed ${seed}`);
  for (const kind of ['ok', ...Object.keys(errorKinds)]) t.ok(seen[kind] >= 10, `${seen[kind]} cases were ${kind}`);
});
