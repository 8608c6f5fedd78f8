// Spec files as people save them, and the limits on what one may hold.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import test from 'tape-six';
import {buildDefinitions, renderDefinitions} from '../../ts/generate/definitions.ts';
import {limits} from '../../ts/spec/limits.ts';
import {loadSpec} from '../../ts/spec/load.ts';
import {load} from '../support/generator-support.js';
import {root, run, seed, tempDir} from '../support/support.js';

const definitions = async (name, content) => {
  const {spec, errors} = await load(name, content);
  return errors ? errors.join('\n') : renderDefinitions(buildDefinitions(spec));
};

const data = {name: 't', description: 'Café\n测试', options: [{names: ['--a'], value: 'v', default: 'é'}]};
const json = `${JSON.stringify(data, null, 2)}\n`;
const clean = {
  'cli.json': json,
  'cli.yaml': 'name: t\ndescription: |\n  Café\n  测试\noptions:\n  - {names: [--a], value: v, default: é}\n',
  'cli.ts': `import {defineCli} from 'options-bash';\n// It's a spec.\nexport default defineCli(${json});\n`,
};

const savings = {
  'a BOM': text => `\ufeff${text}`,
  CRLF: text => text.replaceAll('\n', '\r\n'),
  CR: text => text.replaceAll('\n', '\r'),
  'UTF-16LE with CRLF': text => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': text => Buffer.from(text, 'utf16le'),
  'no last newline': text => text.trimEnd(),
};

test('every format and encoding gives the same definitions', async t => {
  const expected = await definitions('cli.json', json);
  t.ok(
    expected.includes("args::program t 0.0.0 $'Café\\n测试'\n") && expected.includes("default='é'"),
    'accents are kept',
  );
  for (const [name, text] of Object.entries(clean))
    for (const [how, save] of Object.entries(savings))
      t.equal(await definitions(name, save(text)), expected, `${name}: ${how}`);

  const others = [
    ['cli.yml', clean['cli.yaml'], 'the short extension'],
    ['cli.yaml', `%YAML 1.1\n---\n${clean['cli.yaml']}...\n`, 'document marks'],
    ['cli.json', JSON.stringify(data, null, '\t'), 'tabs'],
    ['cli.json', json.replace(/\n}/, ',\n}').replace('"--a"', '"--a",'), 'trailing commas'],
    ['cli.json', `// a "spec"\n${json.replace('"t",', '"t", /* c */')}`, 'comments'],
    ['cli.json', json.replaceAll('é', '\\u00e9'), 'escapes'],
    [
      'cli.ts',
      `import type {CliSpec} from 'options-bash';\nconst spec: CliSpec = await ${json};\nexport default spec;`,
      'code',
    ],
    ['cli.ts', clean['cli.ts'].replace('\n);', ' as const);'), 'a type in a literal'],
  ];
  for (const [name, text, how] of others) t.equal(await definitions(name, text), expected, `${name}: ${how}`);
});

test('text stays as it was typed', async t => {
  const text = await definitions(
    'cli.yaml',
    `name: 7z
version: 1.10
description: 404
options:
  - {names: [--a, -1], value: v, default: 007}
  - {names: [--b], value: v, choices: [no, on, 1, 1.0, True, null, 0x1F], default: True}
  - {names: [--c], default: True, hidden: False}
commands: [{names: [true, 1e3]}]`,
  );
  for (const part of [
    'args::program 7z 1.10 404',
    "args::param '--a, -1' '' v default=007",
    'choices=no,on,1,1.0,True,null,0x1F default=True',
    "args::flag --c '' default=true\n",
    "args::command 'true, 1e3'",
  ])
    t.ok(text.includes(part), part);
  t.ok((await definitions('cli.json', '{"name": "t", "version": 1.10}')).includes('args::program t 1.10'), 'JSON too');
});

test('anchors and merge keys share definitions', async t => {
  const {spec} = await load(
    'cli.yaml',
    `name: t
commands:
  - {names: [a], options: [&env {names: [--env], value: v, default: dev}]}
  - {names: [b], options: [*env, {<<: *env, names: [--other]}]}`,
  );
  const options = spec.root.commands[1].options.map(option => `${option.names} ${option.default}`);
  t.deepEqual(options, ['--env dev', '--other dev']);
});

test('cli.ts imports files beside it', async t => {
  const dir = tempDir();
  writeFileSync(join(dir, 'version.ts'), "export const version: string = '3.1';");
  writeFileSync(join(dir, 'cli.ts'), "import {version} from './version.ts';\nexport default {name: 't', version};");
  t.equal((await loadSpec(join(dir, 'cli.ts'))).spec.version, '3.1');
});

test('a file that cannot be read says why', async t => {
  const cases = [
    ['cli.yaml', Buffer.from('name: t\ndescription: Caf\xe9\n', 'latin1'), /^cli\.yaml:2:17: .*save the file as UTF-8/],
    ['cli.yaml', Buffer.from('\xff\xfe\0\0n\0\0\0', 'latin1'), /UTF-32/],
    ['cli.yaml', Buffer.from('\xff\xfen\0a', 'latin1'), /broken UTF-16/],
    ['cli.yaml', 'name: t\noptions:\n\t- names: [--a]\n', /^cli\.yaml:3:1: YAML cannot be indented with tabs/],
    ['cli.yaml', 'name:\u00a0t\nversion: 1\n', /^cli\.yaml:1:6: this is a no-break space/],
    ['cli.yaml', '```yaml\nname: t\n```\n', /^cli\.yaml:1:1: this is a Markdown fence/],
    ['cli.yaml', 'name: t\noptions:\n\t- names: [--a]\n\t\thidden: true\n', /^cli\.yaml:3:1: .*tabs; use spaces$/],
    ['cli.yaml', 'name: t\nheader: |\n  \ta\noptions:\n \t- names: [--a]\n', /^cli\.yaml:5:1: .*tabs; use spaces$/],
    ['cli.yaml', 'Here it is:\n\n~~~yaml\nname: t\n~~~\n', /^cli\.yaml:3:1: this is a Markdown fence.*$/],
    ['cli.yaml', '\n  ```yaml\n  # c\n  name: t\n  ```\n', /^cli\.yaml:2:3: this is a Markdown fence.*$/],
    ['cli.json', '```json\n{"name": "t"}\n```\n', /^cli\.json:1:1: this is a Markdown fence.*$/],
    ['cli.ts', '```ts\nexport default {name: "t"};\n```\n', /^cli\.ts:1:1: this is a Markdown fence.*$/],
    ['cli.json', '{"name": "t", "description": null}', /description: expected text, found null/],
    ['cli.yaml', 'name: t\ndescription: Note: this\n', /^cli\.yaml:2:14: a text that holds ": " needs quotes/],
    ['cli.yaml', 'name: t\ndescription: *.txt\n', /^cli\.yaml:2:14: .*starts with \* needs quotes/],
    [
      'cli.yaml',
      'name: t\ndescription: !important text\n',
      /^cli\.yaml:2:14: a text that starts with "!" needs quotes/,
    ],
    ['cli.yaml', 'name: t\ndescription: [beta] text\n', /^cli\.yaml:2:21: more text follows a value/],
    ['cli.yaml', 'name: t\n---\nname: u\n', /^cli\.yaml:2:1: a spec is one YAML document/],
    ['cli.yaml', '# nothing\n', /the spec is empty/],
    ['cli.yaml', '- name: t\n', /expected a mapping of keys to values, found a list/],
    ['cli.json', '{"name": "t", "name": "u"}', /^cli\.json:1:15: the key "name" is given twice/],
    ['cli.json', '{"name": "t"\n "version": "1"}', /^cli\.json:[12]:\d+: /],
    ['cli.toml', 'name = "t"', /ends in \.ts, \.yaml, \.yml or \.json/],
    ['cli.ts', 'export default {\n  name: ,\n}', /^cli\.ts:2:9: Unexpected token/],
    ['cli.ts', "\nthrow new Error('boom')", /^cli\.ts:2: boom$/],
    ['cli.ts', "import './gone.ts';", /^cli\.ts(:1)?: Cannot find module '\.\/gone\.ts'$/],
    ['cli.ts', 'export const spec = {};', /there is no default export/],
  ];
  for (const [name, content, expected] of cases) t.matchString(await definitions(name, content), expected);
});

test('a runaway spec is refused', async t => {
  const nested = depth => (depth ? {commands: [{names: ['c'], ...nested(depth - 1)}]} : {options: [{names: ['--a']}]});
  const deep = depth => JSON.stringify({name: 't', ...nested(depth)});
  t.notOk((await load('cli.json', deep(limits.commandDepth))).errors, 'the deepest that is allowed');

  const doubling = line => Array.from({length: 25}, (_, n) => line(`a${n + 1}: &a${n + 1}`, `*a${n}`)).join('\n');
  const cases = [
    ['cli.json', '['.repeat(3_000_000), /^cli\.json: nested too deeply/],
    ['cli.yaml', `a: &a x\nb: [${'*a,'.repeat(2_000_000)}]`, /^cli\.yaml: too many aliases/],
    ['cli.yaml', '- '.repeat(1_000_000), /the limit is 1500000 tokens/],
    ['cli.json', deep(limits.commandDepth + 1), /the limit is 16 levels of commands/],
    [
      'cli.json',
      deep(limits.commandDepth + 1).replace(/,"options":.*?\]}\]/, ''),
      /the limit is 16 levels of commands/,
    ],
    [
      'cli.yaml',
      `name: t\n${Array.from({length: 100_000}, (_, n) => `k${n}: v\n`).join('')}`,
      /a mapping has more than 1000 keys/,
    ],
    ['cli.yaml', `name: t\npositionals: [{name: n, type: number, default: ${'0'.repeat(100_000)}x}]`, /not a decimal/],
    ['cli.yaml', `---\n${'key: v\n'.repeat(100_000)}`, /a mapping has more than 1000 keys/],
    ['cli.json', '['.repeat(20_000) + ']'.repeat(20_000), /nested too deeply/],
    ['cli.yaml', `name: t\n#${'x'.repeat(limits.bytes)}`, /too large: \d+ bytes, and the limit is 8000000/],
    [
      'cli.yaml',
      `a0: &a0 [1]\n${doubling((key, alias) => `${key} [${alias}, ${alias}]`)}`,
      /counting each use of an alias/,
    ],
    [
      'cli.yaml',
      `a0: &a0 {k: v}\n${doubling((key, alias) => `${key} {<<: [${alias}, ${alias}]}`)}`,
      /unknown key "a1"/,
    ],
    ['cli.yaml', `a: &a x\nb: [${'*a,'.repeat(limits.aliases + 1)}]`, /too many aliases: the limit is 10000/],
    ['cli.yaml', 'name: t\ncommands: &all [{names: [a], commands: *all}]', /no anchor &all ends before this alias/],
    [
      'cli.ts',
      "const c = {names: ['a']}; c.commands = [c]; export default {name: 't', commands: [c]};",
      /nested too deeply/,
    ],
  ];
  for (const [name, content, expected] of cases) t.matchString(await definitions(name, content), expected);
});

test('a damaged spec gives a spec or a message, never a crash', async t => {
  const example = readFileSync(join(root, 'examples/deploy/cli.yaml'), 'utf8').slice(0, 1500);
  const pieces = [
    ...'{}[],:-?*&!|>"\'\n\t ',
    '<<: ',
    ': null',
    '&a ',
    '*a ',
    '!!set ',
    '!!binary ',
    '!!pairs ',
    '1e999',
  ];
  const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(30), fc.constantFrom(...pieces)), {minLength: 1, maxLength: 3});
  const damage = (text, [place, length, piece]) => {
    const at = Math.floor((text.length * place) / 1000);
    return text.slice(0, at) + piece + text.slice(at + length);
  };
  const property = fc.asyncProperty(fc.boolean(), edits, async (isJson, changes) => {
    const [name, text] = isJson ? ['cli.json', json] : ['cli.yaml', example];
    return /^(# Generated|cli\.\w+:\d+:\d+: )/.test(await definitions(name, changes.reduce(damage, text)));
  });
  await t.resolves(fc.assert(property, {seed, numRuns: 200}));
});

test('cli.schema.json is current', t => {
  const file = join(tempDir(), 'schema.json');
  run(process.execPath, ['--import', 'tsx', 'tools/write-schema.ts', file], {cwd: root});
  t.ok(readFileSync(file).equals(readFileSync(join(root, 'cli.schema.json'))), 'run: npx tsx tools/write-schema.ts');
});

test("the interpreter's table of attributes is current", t => {
  const file = join(tempDir(), 'table.sh');
  run(process.execPath, ['--import', 'tsx', 'tools/write-attribute-table.ts', file], {cwd: root});
  const current = readFileSync(join(root, 'internal.sh/args/table.sh'));
  t.ok(readFileSync(file).equals(current), 'run: npx tsx tools/write-attribute-table.ts');
});

test('a whole number may be quoted, or have a point', async t => {
  const {spec} = await load(
    'cli.yaml',
    'name: t\nedition: "2"\nerrorStatus: 2.0\nexitCodes: [{code: "3", description: a}]',
  );
  t.deepEqual([spec.edition, spec.errorStatus, spec.root.exitCodes[0].code], [2, 2, 3]);
});
