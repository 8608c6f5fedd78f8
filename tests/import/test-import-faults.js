// Bad input gets a clear error and writes nothing, and an import neither runs nor changes the original.
import {existsSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {cli, contents} from '../support/generator-support.js';
import {root, tempDir} from '../support/support.js';
import {folderOf, importFolder} from './import-support.js';

const tool = {'src/bashly.yml': 'name: pantry'};
const doubling = Array.from(
  {length: 15},
  (_, n) => `x_${n + 1}: &c${n + 1} {name: c, commands: [*c${n}, *c${n}, *c${n}]}`,
);

const faults = {
  'no project': [{'notes.txt': ''}, /no src\/bashly.yml or bashly.yml here/],
  'an empty file': ['# nothing', /^src\/bashly.yml:1: the file is empty/],
  ERB: ['name: pantry\nversion: <%= 1 %>', /^src\/bashly.yml:2: ERB /],
  'ERB in the settings': [{...tool, 'settings.yml': 'env: <%= 1 %>'}, /^settings.yml:1: ERB /],
  'broken YAML': ['name: pantry\nflags: [\n', /^src\/bashly.yml:\d: not valid YAML/],
  'a Markdown fence': ['```yaml\nname: pantry\n```', /^src\/bashly.yml:1: this is a Markdown fence[^\n]*$/],
  'a no-break space': ['help: x\nname:\u00a0pantry\nversion: 1', /^src\/bashly.yml:2: this is a no-break space[^\n]*$/],
  'an unknown alias': ['name: pantry\nflags: *gone', /^src\/bashly.yml:2: no anchor &gone/],
  'wrong kinds, all at once': [
    'help: [a]\nflags:\n- {long: --a, required: maybe}\n- {help: x}',
    /:1: the key "name" is missing\n.*:1: help: expected text, found a list\n.*:3: required: expected true or false, found "maybe"\n.*:4: a flag needs/,
  ],
  'a name that leads elsewhere': ['name: ../pantry', /^src\/bashly.yml:1: .* is not a tool name/],
  'the name of a folder': ['name: lib', /^src\/bashly.yml:1: "lib" cannot name the entry script/],
  'two commands with one name': ['name: p\ncommands:\n- name: a\n- name: a', /^src\/bashly.yml:4: "a" is already used/],
  'a variable that is no name': ['name: p\nvariables: [{name: a b}]', /^src\/bashly.yml:2: name: "a b" is not a name/],
  'a missing import': ['name: pantry\nimport: src/gone.yml', /^src\/bashly.yml:2: cannot import "src\/gone.yml"/],
  'a circle of imports': [
    {'src/bashly.yml': 'import: a.yml', 'a.yml': 'import: src/bashly.yml'},
    /^a.yml:1: .* imports itself/,
  ],
  'an import from outside': ['import: ../a.yml', /^src\/bashly.yml:1: "..\/a.yml" leads out of/],
  'a handler outside': ['name: p\nfilename: ../../a.sh', /^src\/bashly.yml:2: .* leads out of/],
  'a library outside': [
    {...tool, 'settings.yml': 'extra_lib_dirs: [../lib]'},
    /^settings.yml:1: "..\/lib" leads out of/,
  ],
  'a handler in another encoding': [
    {...tool, 'src/root_command.sh': Buffer.from([0xe9])},
    /root_command.sh:1: is not UTF-8/,
  ],
  'aliases that multiply': [['name: p', 'x_0: &c0 {name: c}', ...doubling, 'commands: [*c15]'].join('\n'), /more than/],
};

test('bad input is refused with its place, and nothing is written', async t => {
  for (const [name, [files, message]] of Object.entries(faults)) {
    const {failure = '', out} = await importFolder(folderOf(files));
    t.matchString(failure, message, name);
    t.notOk(existsSync(out), name);
  }
});

test('no link leads out of the folder', async t => {
  const outside = folderOf({'a.sh': 'echo private'});
  for (const [link, target] of Object.entries({'src/lib': outside, 'src/root_command.sh': join(outside, 'a.sh')})) {
    const source = folderOf(tool);
    symlinkSync(target, join(source, link));
    t.matchString((await importFolder(source)).failure, /leads out of the project's folder/, link);
  }
});

test('the new project goes neither into the original nor over other files', async t => {
  const source = folderOf(tool);
  const link = join(tempDir(), 'link');
  symlinkSync(source, link);
  t.matchString((await importFolder(source, {out: join(link, 'a/b')})).failure, /is inside/);
  t.matchString((await importFolder(source, {out: folderOf({kept: ''})})).failure, /not empty/);
  t.deepEqual(contents(source), tool);
});

test('the command runs nothing of the project, and ends with its report', t => {
  const files = {
    'old/src/bashly.yml': 'name: pantry\nhelp: $(touch ran)\nargs: [{name: a, default: $(touch ran)}]',
    'old/src/initialize.sh': 'touch ran',
    'old/src/root_command.sh': 'touch ran',
  };
  const cwd = folderOf(files);
  const stdout = `\
Imported pantry into new, with 1 of 1 handlers. Try: new/pantry --help
Help and errors are worded differently now. What differs for every tool is in ${join(root, 'wiki/bashly.md')}
These differ too, or need a hand:

old/src/bashly.yml:2: bashly expanded a $ in this text; now it is shown as typed
`;
  t.deepEqual(cli(['import', 'old', '--out', 'new', '--format', 'json'], {cwd}), {code: 0, stdout, stderr: ''});
  t.ok(existsSync(join(cwd, 'new/cli.json')));
  t.deepEqual(Object.fromEntries(Object.entries(contents(cwd)).filter(([path]) => !path.startsWith('new/'))), files);
});
