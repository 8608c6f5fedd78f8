// The compiler catches mistakes in cli.ts and in calls to a client. Each mistake is a line that must fail alone.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {newProject} from '../../ts/cli/new.ts';
import * as schemas from '../../ts/spec/schema.ts';
import {capture} from '../support/generator-support.js';
import {root, run, tempDir} from '../support/support.js';

/** Compiles the lines in a project, and asserts that exactly the bad ones have errors. */
const check = (t, dir, good, bad, options = []) => {
  const lines = [...good.join('\n').split('\n'), ...bad];
  writeFileSync(join(dir, 'cases.ts'), lines.join('\n'));
  const {stdout} = run(join(root, 'node_modules/.bin/tsc'), ['-p', '.', '--pretty', 'false', ...options], {cwd: dir});
  const errors = stdout.split('\n').filter(line => /error TS/.test(line));
  const isAt = index => error => error.startsWith(`cases.ts(${lines.length - bad.length + index + 1},`);
  for (const [index, line] of bad.entries()) t.ok(errors.some(isAt(index)), `caught: ${line}`);
  t.deepEqual(
    errors.filter(error => !bad.some((_, index) => isAt(index)(error))),
    [],
    'the rest compiles',
  );
};

const tool = keys => `defineCli({name: 't', ${keys}});`;
const option = keys => tool(`commands: [{names: ['c'], options: [{names: ['--b']}, {names: ['--a'], ${keys}}]}]`);

/** Compiles only when the type has exactly the keys of the schema. */
const sameKeys = (type, schema) => {
  const keys = Object.keys(schema.shape).map(key => `'${key}': 1`);
  return `({${keys}}) satisfies Record<keyof ${type}, 1>;`;
};

test('cli.ts is checked in a project without node_modules', async t => {
  const dir = join(tempDir(), 'tool');
  await capture(() => newProject(dir, {}));
  const good = [
    "import {type CliSpec, type CommandSpec, defineCli, type FlagSpec, type ParamSpec, type PositionalSpec, type RequirementSpec, type VariableSpec} from 'options-bash';",
    sameKeys('CliSpec', schemas.programSchema),
    sameKeys('CommandSpec', schemas.commandSchema),
    sameKeys("Omit<FlagSpec, 'value'>", schemas.flagSchema),
    sameKeys('ParamSpec', schemas.paramSchema),
    sameKeys('PositionalSpec', schemas.positionalSchema),
    sameKeys('VariableSpec', schemas.variableSchema),
    sameKeys('RequirementSpec', schemas.requirementSchema),
    tool("edition: 2, bash: '3.2', requires: ['jq', {names: ['curl', 'wget'], hint: 'x'}]"),
    tool("environment: [{name: 'A', type: 'int', min: 1, required: true, secret: true, prompt: 'Which?'}]"),
    option("value: 'v', type: 'file', stdin: true, repeat: true, unique: true, pattern: 'a', hint: 'b', prompt: false"),
    option("value: 'v', choices: ['x', 'y'], default: 'x', needs: ['--b']"),
    option("value: 'v', type: 'int', min: 1, max: '9223372036854775807', default: 1"),
    option('negatable: true, default: true'),
    tool("options: [{names: ['--top']}], commands: [{names: ['c'], options: [{names: ['-a'], conflicts: ['--top']}]}]"),
    'declare const wide: CliSpec, commands: CommandSpec[], flag: FlagSpec, param: ParamSpec;',
    'defineCli(wide);',
    tool('commands, options: [flag, param]'),
    tool("commands: ['a', 'b'].map(name => ({names: [name] as const, description: name}))"),
  ];
  check(t, dir, good, [
    'defineCli({});',
    tool("descripton: 'x'"),
    tool('version: 1.1'),
    tool("helpStyle: 'table'"),
    tool("options: [{names: ['verbose']}]"),
    tool('options: [{names: []}]'),
    tool("commands: [{names: ['a'], commands: [{names: ['b'], hiden: true}]}]"),
    tool("positionals: [{name: 'p', count: true}]"),
    tool("positionals: [{name: 'p', choices: ['x'], default: 'y'}]"),
    option("choices: ['x']"),
    option("default: 'x'"),
    option("value: 'v', count: true"),
    option("value: 'v', requird: true"),
    option("value: 'v', type: 'integer'"),
    option("value: 'v', min: 1"),
    option("value: 'v', type: 'file', max: 1"),
    option("value: 'v', choices: ['x', 'y'], default: 'z'"),
    option("needs: ['--c']"),
    option("conflicts: ['--c']"),
    tool('edition: 3'),
    tool("requires: [{names: ['jq'], hnit: 'x'}]"),
    tool("environment: [{name: 'A', repeat: true}]"),
    tool("environment: [{name: 'A', choices: ['x'], default: 'y'}]"),
    option("value: 'v', required: true, default: 'x'"),
    option("value: 'v', default: 'x', defaultFrom: 'f'"),
    option("value: 'v', choices: ['x'], choicesFrom: 'f'"),
    option("value: 'v', secret: true, complete: 'f'"),
    option("value: 'v', type: 'path', stdin: true"),
    option("value: 'v', hint: 'x'"),
    option("value: 'v', unique: true"),
    option("value: 'v', prompt: true"),
  ]);
});

test("a client's commands and values are checked", t => {
  const dir = tempDir();
  const compilerOptions = {
    noEmit: true,
    rewriteRelativeImportExtensions: false,
    allowImportingTsExtensions: true,
    rootDir: '/',
    typeRoots: [join(root, 'node_modules/@types')],
  };
  writeFileSync(join(dir, 'package.json'), '{"type": "module"}');
  writeFileSync(
    join(dir, 'tsconfig.json'),
    JSON.stringify({extends: join(root, 'tsconfig.json'), compilerOptions, include: ['.']}),
  );
  const good = [
    `import {type CliSpec, createClient, defineCli} from '${root}/ts/index.ts';
    const client = createClient(defineCli({
      name: 't',
      options: [{names: ['--verbose', '-V'], count: true}, {names: ['--env'], value: 'e', choices: ['dev', 'prod']}],
      commands: [
        {names: ['db'], positionals: [{name: 'file', repeat: true}], commands: [
          {names: ['migrate', 'm'], options: [{names: ['--steps'], value: 'n', type: 'int'}, {names: ['--dry']}]},
        ]},
        {names: ['push'], options: [{names: ['--token'], value: 't', required: true, env: 'T'}, {names: ['--log'], value: 'l', optional: true},
          {names: ['--user'], value: 'u', required: true, prompt: 'Who?'}],
          positionals: [{name: 'target', required: true}]},
        {names: ['remote'], run: true, commands: [{names: ['add']}]},
      ],
    }), './t');
    const bare = createClient({name: 'bare'}, './bare');
    const second = createClient(defineCli({
      name: 't',
      edition: 2,
      options: [{names: ['-f', '--force']}, {names: ['--env', '-e'], value: 'e', required: true}],
      positionals: [{name: 'file'}],
      environment: [{name: 'JOBS', type: 'int', required: true}, {name: 'MODE', choices: ['a']}],
      commands: [
        {names: ['prune'], positionals: [], options: [{names: ['--env']}, {names: ['--file', '-f'], value: 'f'}]},
        {names: ['exec'], positionals: [{name: 'words', forward: true}], environment: [{name: 'MODE', choices: ['b']}]},
      ],
    }), './t');
    const third = createClient(defineCli({
      name: 't',
      configFiles: ['rc'],
      options: [
        {names: ['--all', '-a'], from: ['cli']}, {names: ['--host'], value: 'h', from: ['cli']},
        {names: ['--wait'], value: 't', type: 'duration'}, {names: ['--set'], value: 'p', type: 'pair', repeat: true},
        {names: ['--token'], value: 't', env: 'T', from: ['env']}, {names: ['--zone'], value: 'z', from: ['config']},
      ],
      oneOf: [{names: ['-a', '--host'], required: true}],
      commands: [
        {names: ['get'], options: [{names: ['--json']}, {names: ['--csv']}], oneOf: [{names: ['--json', '--csv']}]},
        {names: ['drop'], positionals: [{name: 'db', required: true, from: ['cli']}]},
      ],
    }), './t');
    declare const wide: CliSpec;`,
    "third.run('get', {'--all': true, '--wait': '5m', '--set': ['a=1'], '--token': 'x'});",
    "third.argv('get', {'--host': 'a', '--all': false, '--csv': true, '--wait': 90}), third.run('drop', {'--all': true, db: 'a'});",
    "second.run('prune'), second.run('prune', {'--env': true, '--force': true, '--file': 'x', JOBS: 2, MODE: 'a'});",
    "second.run('exec', {'--env': 'x', '-f': true, words: ['-l'], MODE: 'b'});",
    "const {stdout}: {stdout: string} = await client.run('db migrate');",
    "client.run('db migrate', {'--steps': 3, '--dry': true, '--env': 'prod', '--verbose': 2, file: ['a']}, {timeout: 1});",
    "client.argv('push', {target: 'x', '--log': true});",
    "client.run('remote'), client.run('remote add'), bare.run('');",
    "createClient(wide, './t').run('any thing', {'--any': 1});",
  ];
  check(t, dir, good, [
    "client.run('db migrat');",
    "client.run('db');",
    "client.run('');",
    "client.run('db migrate', {'--step': 3});",
    "client.run('db migrate', {'--steps': '3'});",
    "client.run('db migrate', {'--env': 'stage'});",
    "client.run('db migrate', {'--dry': 'yes'});",
    "client.run('db migrate', {file: 'a'});",
    "client.run('remote', {'--steps': 3});",
    "client.run('push');",
    "client.argv('push', {'--token': 't'});",
    "client.run('push', {target: 'x', '--token': true});",
    "client.run('push', {target: 'x'}, {timeout: 'long'});",
    "bare.run('', {'--any': true});",
    "third.run('get');",
    "third.run('get', {'--all': true, '--host': 'a'});",
    "third.run('get', {'--all': true, '--json': true, '--csv': true});",
    "third.run('get', {'--all': true, '--set': ['a']});",
    "third.run('get', {'--all': true, '--zone': 'a'});",
    "third.argv('get', {'--all': true, '--token': 'x'});",
    "third.run('drop', {'--all': true});",
    "second.run('prune', {file: 'x'});",
    "second.run('prune', {'--env': 'x'});",
    "second.run('prune', {'-f': true});",
    "second.run('prune', {JOBS: 'many'});",
    "second.argv('prune', {JOBS: 2});",
    "second.run('exec', {'--env': 'x', MODE: 'a'});",
    "second.run('exec', {'--env': 'x', words: '-l'});",
  ]);
});
