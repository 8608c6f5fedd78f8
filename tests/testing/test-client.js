// The client at run time. test-types.js covers what the compiler catches.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {inspect} from 'node:util';
import test from 'tape-six';
import {createClient, defineCli} from '../../ts/index.ts';
import {project} from '../support/generator-support.js';

const spec = defineCli({
  name: 'tool',
  options: [
    {names: ['--verbose', '-V'], count: true},
    {names: ['-c', '--color'], negatable: true},
    {names: ['--cache'], default: true},
    {names: ['--quiet']},
  ],
  commands: [
    {
      names: ['db'],
      commands: [
        {
          names: ['migrate'],
          options: [
            {names: ['--steps'], value: 'n', type: 'int'},
            {names: ['-I'], value: 'dir', repeat: true},
            {names: ['--log'], value: 'level', optional: true},
          ],
          positionals: [{name: 'first'}, {name: 'rest', repeat: true}],
        },
      ],
    },
    {names: ['remote'], run: true, positionals: [{name: 'name'}], commands: [{names: ['add', 'a']}]},
  ],
});

test('values become an argv that cannot be misread', t => {
  const {argv} = createClient(spec, 'tool');
  const cases = [
    [undefined, []],
    [{'--verbose': 2, '-c': false, '--quiet': false, '--steps': undefined}, ['--verbose', '--verbose', '--no-color']],
    [
      {'--steps': 2n ** 62n, '-I': ['', '-x'], '--log': true},
      ['--steps=4611686018427387904', '-I', '', '-I', '-x', '--log'],
    ],
    [{first: '--help', rest: ['--', 'a b']}, ['--', '--help', '--', 'a b']],
  ];
  for (const [values, words] of cases) t.deepEqual(argv('db migrate', values), ['db', 'migrate', ...words]);
});

test('a call that no argv can express is refused', t => {
  const {argv} = createClient(spec, 'tool');
  const cases = [
    ['db migrat', {}, /no command "migrat"\. Did you mean "migrate"\?/],
    ['db', {}, /"db" needs one of its commands: migrate/],
    ['db migrate', {'--step': 1}, /has no "--step"\. Did you mean "--steps"\?/],
    ['db migrate', {'--steps': [1]}, /--steps: expected text or a number, found a list/],
    ['db migrate', {'--quiet': 'no'}, /--quiet: expected true or false, found "no"/],
    ['db migrate', {'--verbose': -1}, /--verbose: expected a count/],
    ['db migrate', {'--cache': false}, /is on by default, and is not negatable/],
    ['db migrate', {first: 'a\0b'}, /cannot hold a NUL/],
    ['db migrate', {rest: ['x']}, /rest: cannot be given without first/],
    ['remote', {name: 'a'}, /"a" would be read as the command of that name/],
  ];
  for (const [path, values, expected] of cases) t.throws(() => argv(path, values), expected);
});

test('run passes input and environment, and resolves on failure too', async t => {
  const {dir, entry} = project(spec);
  writeFileSync(join(dir, 'commands/remote.sh'), 'cmd::remote() { echo "$1 $A $B $(cat)"; return 3; }');
  const client = createClient(spec, entry, {env: {A: 'a', B: 'b'}});
  const result = await client.run('remote', {name: 'help'}, {input: 'in', env: {B: 'mine'}});
  t.deepEqual(result, {code: 3, signal: null, stdout: 'help a mine in\n', stderr: ''});
  t.matchString((await client.run('db migrate', {'--steps': 1.5})).stderr, /--steps/);
  await t.rejects(client.run('nothing'), /no command/);
});

const second = defineCli({
  name: 'tool',
  edition: 2,
  run: true,
  options: [
    {names: ['-f', '--force']},
    {names: ['--color'], negatable: true, default: true},
    {names: ['--token'], value: 'token', secret: true},
  ],
  positionals: [{name: 'name', secret: true}],
  environment: [
    {name: 'JOBS', type: 'int', default: 1},
    {name: 'KEY', secret: true},
  ],
  commands: [
    {names: ['prune'], positionals: [], options: [{names: ['--file', '-f'], value: 'file'}, {names: ['--no-color']}]},
    {names: ['exec'], positionals: [{name: 'words', forward: true}]},
    {
      names: ['copy'],
      positionals: [
        {name: 'source', repeat: true},
        {name: 'target', required: true},
      ],
    },
  ],
});

test('shadowed names, wrappers and positionals of edition 2', t => {
  const {argv} = createClient(second, 'tool');
  t.deepEqual(argv('prune', {'--force': true, '--file': 'x'}), ['prune', '--force', '--file=x']);
  t.deepEqual(argv('exec', {words: ['ls', '--force', '--']}), ['exec', '--', 'ls', '--force', '--']);
  t.deepEqual(argv('copy', {source: ['a', 'b'], target: 'c'}), ['copy', '--', 'a', 'b', 'c']);
  t.deepEqual(argv('copy', {target: 'c'}), ['copy', '--', 'c']);
  t.deepEqual(argv('', {name: 'prune'}), ['--', 'prune']);
  t.throws(() => argv('prune', {name: 'x'}), /"prune" has no "name"/);
  t.throws(() => argv('prune', {'--color': false}), /is on by default, and is not negatable/);
  t.throws(() => argv('copy', {source: ['a', 'b']}), /source: cannot be given without target/);
  t.throws(() => argv('', {JOBS: 2}), /JOBS: is a variable/);
});

test('variables go into the environment', async t => {
  const {dir, entry} = project(second);
  writeFileSync(join(dir, 'main.sh'), 'main() { echo "$JOBS"; }');
  t.equal((await createClient(second, entry, {env: {JOBS: '2'}}).run('', {JOBS: 3})).stdout, '3\n');
});

test('what may not be typed goes into its variable, and each new kind of value arrives', async t => {
  const third = defineCli({
    name: 'tool',
    edition: 2,
    singleDash: true,
    dashValues: false,
    options: [
      {names: ['--tag'], value: 'tag', repeat: true, split: ',', env: 'TAGS', from: ['env']},
      {names: ['--yes'], env: 'YES', from: ['env']},
      {names: ['--zone'], value: 'zone', from: ['config']},
      {names: ['--wait'], value: 'time', type: 'duration'},
      {names: ['-size'], value: 'size', type: 'size'},
      {names: ['-x'], value: 'word'},
      {names: ['--color'], value: 'when', optional: 'next'},
      {names: ['-?']},
    ],
  });
  const {run, argv} = createClient(third, project(third).entry);
  const values = {
    '--tag': ['a', 'b'],
    '--yes': true,
    '--wait': '5m',
    '-size': '1K',
    '-x': '--yes',
    '--color': true,
    '-?': true,
  };
  const shown = ['--tag: a', '--tag: b', '--yes: 1', '--wait: 300', '-size: 1024', '-x: --yes', '--color', '-?: 1'];
  t.deepEqual((await run('', values)).stdout.split('\n').slice(1, -1), shown);
  t.throws(() => argv('', {'--yes': true}), /YES: is a variable/);
  t.throws(() => argv('', {'--zone': 'a'}), /--zone: may come only from config/);
  t.throws(() => argv('', {'--tag': ['a,b']}), /cannot hold ","/);
});

test('no exception holds a secret', async t => {
  const secret = 'hunter2';
  const {run} = createClient(second, '/nonexistent/tool');
  const first = createClient({...second, edition: 1, commands: [{names: [secret]}]}, 'tool');
  const calls = [
    () => run('', {'--token': secret, name: secret, KEY: secret}),
    () => run('', {'--token': `${secret}\0`}),
    () => run('', {'--tokn': secret}),
    () => run('', {}, {env: {KEY: `${secret}\0`}}),
    () => first.run('', {name: secret}),
  ];
  for (const call of calls) {
    const error = await call().catch(thrown => thrown);
    t.ok(error instanceof Error && !inspect(error, {depth: null, showHidden: true}).includes(secret), error.message);
  }
});
