// A spec that cannot work is refused, with the place and the cause.
import test from 'tape-six';
import {load} from '../support/generator-support.js';

const errorsOf = async body => (await load('cli.yaml', `name: t\n${body}\n`)).errors ?? [];
const flag = keys => `options: [{names: [--a], ${keys}}]`;
const param = keys => flag(`value: v, ${keys}`);

const refused = [
  ['descripton: x', 'descripton: unknown key "descripton". Did you mean "description"?'],
  ['help_style: list', 'Did you mean "helpStyle"?'],
  ['flags: []', 'Did you mean "options"?'],
  ['constructor: 1', 'unknown key "constructor"'],
  ['__proto__: {a: 1}', 'unknown key "__proto__"'],
  [flag('description: Say more, please'), 'unknown key "please"; if it is part of a text, put that text in quotes'],
  [flag('choices: [x]'), 'a flag cannot have "choices"; add "value"'],
  [param('count: true'), 'an option with a value cannot have "count"'],
  [param('type: itn'), '"itn" is not one of int, number, duration, size, pair, file, dir, path. Did you mean "int"?'],
  [param('required: yes'), 'expected true or false, found "yes"'],
  [param('default: null'), 'expected text or a number, found null'],
  [param('choices: []'), 'the list is empty'],
  [flag('value: type=x'), 'would be read as an attribute'],
  [flag('env: A-B'), '"A-B" is not a variable name'],
  ['errorStatus: 256', '256 is not an exit status from 1 to 255'],
  ['description: "a\\0b"', 'holds a NUL character'],
  ['options: [--a]', 'options[0]: expected a mapping of keys to values, found "--a"'],
  ['options: [{names: --a}]', 'expected a list, found "--a"'],
  ['options: [{description: x}]', 'the key "names" is missing'],
  ['options: [{names: [-ab]}]', '"-ab" is not an option name'],
  [
    'options: [{names: [--a]}, {names: [--b, --a]}]',
    'options[1].names[1]: "--a" is already used at options[0].names[0]',
  ],
  ['options: [{names: [--a], negatable: true}, {names: [--no-a]}]', '"--no-a" is already used at options[0].negatable'],
  ['options: [{names: [-a], negatable: true}]', 'needs a long name'],
  ['options: [{names: [--help]}]', '"--help" is already an option that every tool has'],
  [param('choices: [dev, prod], default: stage'), '"stage" is not one of dev, prod'],
  [param('choices: [a, a]'), '"a" is listed twice'],
  [param('choices: ["a\\nb"]'), 'spans lines'],
  [param('type: int, choices: [x]'), '"x" is not an integer'],
  [param('type: int, choices: [07]'), 'would never match, as an int is held as 7'],
  [param('type: int, min: 2, default: 1'), '"1" is less than the minimum, 2'],
  [param('type: number, max: 1.5, default: 1.6'), 'is more than the maximum, 1.5'],
  [param('type: int, max: 9223372036854775806, default: 9223372036854775807'), 'is more than the maximum'],
  [param('type: int, default: 9223372036854775808'), 'does not fit in 64 bits'],
  [param('type: int, min: 1.5'), '1.5 is not an integer'],
  [param('type: int, min: 3, max: 2'), 'max: 2 is less than the minimum, 3'],
  [param('min: 1'), '"min" needs "type" to be one of int, number, duration, size'],
  [param('required: true, default: x'), 'a required value cannot have a default'],
  [param("pattern: '^[[:digit:]]+$', default: x1"), '"x1" does not match the pattern'],
  [param("pattern: '\\d+'"), '\\d is not POSIX'],
  [param("pattern: '(a'"), 'not a POSIX extended regular expression: unterminated group'],
  ['options: [{names: [--force]}, {names: [--a], needs: [--forc]}]', 'Did you mean "--force"?'],
  [flag('conflicts: [--b]'), '"--b" is not an option of this command or one above it'],
  [flag('needs: [--a]'), 'is this option itself'],
  ['options: [{names: [--b, -b]}, {names: [--a], needs: [--b], conflicts: [-b]}]', 'is also in "needs"'],
  ['options: [{names: [--b], value: v, required: true}, {names: [--a], conflicts: [--b]}]', '--a could never be used'],
  ['positionals: [{name: a}, {name: b, required: true}]', 'a required positional cannot follow the optional "a"'],
  ['positionals: [{name: a, repeat: true}, {name: b}]', 'the positionals after one that repeats must be required'],
  ['positionals: [{name: a, passthrough: true}, {name: b}]', 'only the last positional can have "passthrough"'],
  ['positionals: [{name: a}, {name: a}]', '"a" is already used at positionals[0].name'],
  ['commands: [{names: [a]}, {names: [b, a]}]', 'commands[1].names[1]: "a" is already used'],
  ['commands: [{names: [a-b]}, {names: [a_b]}]', 'collides with another command: its function name'],
  ['commands: [{names: [Db]}, {names: [db]}]', 'its file name, commands/db.sh, is already used'],
  ['commands: [{names: ["a:b"]}, {names: [a.b]}]', 'its file name, commands/a-b.sh, is already used'],
  ['commands: [{names: [a], default: true}, {names: [b], default: true}]', '"a" is already the default command'],
  ['run: true\ncommands: [{names: [a], default: true}]', 'this handler would never run'],
  ['commands: [{names: [a], run: go}, {names: [b], run: go}]', '"go" is already used at commands[0].run'],
  ['commands: [{names: [a], run: test}]', '"test" is a word of Bash itself'],
  [param('validate: main'), '"main" is already the handler in main.sh'],
  [param('complete: "args::parse"'), 'has a prefix that the generated code uses'],
  [param('validate: "$(touch x)"'), 'is not a function name'],
  ['edition: 3', 'edition: 3 is not one of 1, 2'],
  ['edition: two', 'edition: "two" is not one of 1, 2'],
  ['bash: 4.0', 'bash: "4.0" is not one of 3.2'],
  ['external: bin/t-', 'cannot hold a blank or a slash'],
  ['dependencies: [jq]', 'Did you mean "requires"?'],
  [param('default_from: f'), 'Did you mean "defaultFrom"?'],
  [param('default: x, defaultFrom: f'), '"defaultFrom" and "default" both give the default'],
  [param('required: true, defaultFrom: f'), 'a required value cannot have a default'],
  [param('choices: [x], choicesFrom: f'), '"choicesFrom" and "choices" both give the choices'],
  [param('secret: true, complete: f'), 'a secret is never completed'],
  [param('stdin: true, type: path'), '"stdin" needs "type" to be file'],
  [param('unique: true'), '"unique" needs "repeat"'],
  [param('hint: a word'), '"hint" needs "pattern"'],
  [param('prompt: Which?'), '"prompt" needs "required"'],
  [param('choicesFrom: echo'), '"echo" is a word of Bash itself'],
  [flag('secret: true'), 'a flag cannot have "secret"'],
  ['before: main', '"main" is already the handler in main.sh'],
  ['positionals: [{name: a, forward: true}, {name: b}]', 'only the last positional can have "forward"'],
  ['positionals: [{name: a, forward: true, passthrough: true}]', '"passthrough" does not'],
  ['positionals: [{name: a, forward: true, repeat: true, unique: true}]', '"unique" drops some'],
  [
    'positionals: [{name: a, repeat: true}, {name: b, required: true, forward: true}]',
    'only one positional can collect',
  ],
  ['positionals: [{name: a}, {name: b, repeat: true, required: true}]', 'cannot follow the optional "a"'],
  ['commands: [{names: [a], expose: true}]', 'this command has none'],
  ['environment: [{name: A}, {name: A}]', '"A" is already used at environment[0].name'],
  ['environment: [{name: A, type: int, default: x}]', '"x" is not an integer'],
  ['environment: [{name: A, repeat: true}]', 'unknown key "repeat"'],
  ['environment: [{name: UID}]', '"UID" is set by Bash itself'],
  ['environment: [{name: args_command}]', 'has a prefix that the library uses'],
  ['environment: [{name: A}]\ncommands: [{names: [c], positionals: [{name: A}]}]', 'used at environment[0].name'],
  ['positionals: [{name: A}]\ncommands: [{names: [c], environment: [{name: A}]}]', 'used at positionals[0].name'],
  ["requires: ['curl wget']", 'requires[0]: "curl wget" is not a program name'],
  ['requires: [{names: [jq, jq]}]', '"jq" is already used at requires[0].names[0]'],
  ['requires: [{hint: x}]', 'the key "names" is missing'],
  ["examples: ['']", 'is blank'],
  [param('secret: true, config: true'), 'cannot be a secret'],
  [param('secret: true, choicesFrom: f'), 'a secret cannot have choices'],
  [
    'options: [{names: [--a, -b]}]\ncommands: [{names: [c], options: [{names: [--a]}, {names: [--c], needs: [-b]}]}]',
    '"-b" is not an option of this command',
  ],
];

test('each fault is one error with a position', async t => {
  for (const [body, expected] of refused) {
    const errors = await errorsOf(body);
    t.ok(
      errors.length === 1 && errors[0].includes(expected) && /^cli\.yaml:\d+:\d+: /.test(errors[0]),
      `${body} → ${errors}`,
    );
  }
});

test('what only looks like a fault is accepted', async t => {
  const accepted = [
    `commands: [{names: [a], ${flag('')}}, {names: [b], ${flag('')}}]`,
    'options: [{names: [--no-cache]}, {names: [--host, -h], value: h}]',
    'commands: [{names: [a], commands: [{names: [b]}]}, {names: [a-b]}, {names: [main]}, {names: [help]}]\nrun: true',
    `${flag('')}\ncommands: [{names: [c], options: [{names: [--b], needs: [--a]}]}]`,
    param('type: int, choices: [7], default: 007'),
    param('type: number, min: 1e-3, default: .5'),
    'options:\ncommands:',
    'commands: [{names: [c], options: [{names: [--version, -v], value: v}, {names: [-h]}]}]',
    'positionals: [{name: source, repeat: true}, {name: target, required: true}]',
    'environment: [{name: A}]\ncommands: [{names: [_c], environment: [{name: A, required: true, prompt: true}]}]',
    'edition: 2\nbash: 3.2\nrequires: [7z, true, {names: [curl, wget], hint: Install one.}]',
    param('secret: true, default: x, unique: false, prompt: false'),
    `${flag('')}\ncommands: [{names: [c], ${flag('')}}]`,
  ];
  for (const body of accepted) t.deepEqual(await errorsOf(body), [], body);
});

test('no name leads out of the project, or onto a file of its own', async t => {
  for (const name of ['../x', '/tmp/x', 'a/b', '..', '.', 'a\\b', '', 'a b', '-x', 'x\n', 'x'.repeat(65)]) {
    for (const data of [{name}, {name: 't', commands: [{names: [name]}]}]) {
      const {errors} = await load('cli.json', JSON.stringify(data));
      t.matchString(errors[0], /is not a (tool|command) name|is longer than 64/, JSON.stringify(data));
    }
  }
  for (const name of ['commands', 'Vendor', 'common.sh', 'cli.yaml', 'tests', 'generated'])
    t.matchString((await load('cli.yaml', `name: ${name}`)).errors[0], /cannot name the entry script/, name);
});

test('all faults come at once, in the order of the file', async t => {
  const body = `\
commands:
  - names: [bad name]
    options:
      - names: [--env]
        value: name
        choices: [dev, prod]
        default: stage
        hiden: true
verison: 1`;
  t.deepEqual(
    (await errorsOf(body.replace('bad name', 'ok'))).map(line => line.replace(/(: .*?): .*/, '$1')),
    [
      'cli.yaml:8:18: commands[0].options[0].default',
      'cli.yaml:9:9: commands[0].options[0].hiden',
      'cli.yaml:10:1: verison',
    ],
  );
  t.matchString((await errorsOf(body)).join('\n'), /^cli\.yaml:3:13: .*bad name.*hiden.*verison/s);
});

test('JSON has positions, and cli.ts has key paths', async t => {
  t.deepEqual((await load('cli.json', '{\n  "name": "t",\n  "optoins": []\n}')).errors, [
    'cli.json:3:3: optoins: unknown key "optoins". Did you mean "options"?',
  ]);
  t.deepEqual((await load('cli.ts', "export default {name: 't', options: [{names: ['--a'], hidden: 1}]}")).errors, [
    'cli.ts: options[0].hidden: expected true or false, found 1',
  ]);
});

test('what is likely a mistake gives a warning with its place', async t => {
  const cases = [
    ['description: &more text', /\/cli\.yaml:2:14: the anchor &more is never used/],
    ['options: &all\n  - names: [--a]', /\/cli\.yaml:2:10: the anchor &all is never used/],
    ['header: &a x\nfooter: &a y\nurl: *a', /\/cli\.yaml:2:9: the anchor &a is never used/],
    ['description: ! careful', /\/cli\.yaml:2:14: a "!" before a text is dropped/],
    ['description: Closes bug #12', /\/cli\.yaml:2:25: "#" starts a comment/],
    ['examples:\n  - t x # why', /\/cli\.yaml:3:9: "#" starts a comment/],
    ['dotenv: .env', /\/cli\.yaml:2:9: dotenv: this file can set nothing/],
    [param("type: path, default: '$HOME/x'"), /\/cli\.yaml:2:\d+: options\[0\]\.default: a variable .* not expanded/],
    [param("pattern: 'a+?'"), /\/cli\.yaml:2:\d+: options\[0\]\.pattern: not portable to macOS/],
  ];
  for (const [body, expected] of cases) {
    const {warnings} = await load('cli.yaml', `name: t\n${body}\n`);
    t.ok(warnings.length === 1 && expected.test(warnings[0]), `${body} → ${warnings}`);
  }
  const innocent = "name: t # a comment\nheader: &a x\nfooter: *a\nexamples: ['t x # why']\nurl: a#b\n";
  t.deepEqual((await load('cli.yaml', innocent)).warnings, []);
  t.matchString((await load('cli.json', '{"name":"t","dotenv":"f"}')).warnings[0], /\/cli\.json:1:22: dotenv/);
});

test('an error shows no secret', async t => {
  for (const keys of [
    'type: int, default: hunter2',
    'choices: [hunter2], default: hunter3',
    'choices: [hunter2, hunter2]',
  ]) {
    const errors = await errorsOf(param(`secret: true, ${keys}`));
    t.ok(errors.length === 1 && !errors[0].includes('hunter'), errors[0]);
  }
});
