// The author's Bash works unchanged in an imported project.
import {chmodSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {generate} from '../../ts/cli/generate.ts';
import {capture} from '../support/generator-support.js';
import {bash, needs, needsBash, run, tempDir, which} from '../support/support.js';
import {dump, folderOf, importFiles, importTool} from './import-support.js';

const tool = `\
name: pantry
version: 1.10
environment_variables: [{name: room, default: cellar}]
dependencies: {shell: {command: [no-such-shell, sh]}}
variables: [{name: greeting, value: "hello from $ROOM"}, {name: cold, value: yes}]
commands:
- name: stock
  variables: [{name: shelves, value: [top, low down]}, {name: sizes, value: {jam: 2}}]
  args: [{name: item}]
- name: restock
- name: again
- name: help
  args: [{name: topic}]
- name: tab
- name: later
  flags: [{long: --soon}]
`;

const stock = `\
cat <<TEXT
$# \${args[item]}$never_set \${shelves[1]} \${sizes[jam]} $cold $version \${deps[shell]}
---
TEXT
false | true
`;

const files = {
  'src/bashly.yml': tool,
  'src/initialize.sh': 'opened=$greeting\n[[ ${command_line_args[0]} != usual ]] || command_line_args=(stock rice)',
  'src/before.sh': '[[ $action != stock ]] || echo "$opened: ${input[*]}"',
  'src/after.sh': '[[ $action == tab ]] || echo "shut $(label)"\r\n',
  'src/lib/label.sh': '\ufefflabel() { echo "$prefix$action"; }\r\n',
  'src/lib/a/prefix.sh': 'prefix=$also_never_set:',
  'src/lib/tab.sh': '## [@bashly-upgrade completions print_tab]\nprint_tab() { echo kept; }\n',
  'src/stock_command.sh': stock,
  'src/restock_command.sh': 'run stock beans\necho "${args[item]} ${sizes[jam]-gone}"',
  'src/again_command.sh': 'pantry_stock_command | head -n 1 | cut -d" " -f1',
  'src/help_command.sh': '"pantry_${args[topic]}_usage" | grep -c item',
  'src/tab_command.sh': 'print_tab',
};

test('handlers, the library, hooks and variables', async t => {
  if (!needsBash(t, 4.2)) return;
  const {prints, out, notes} = await importTool(t, files);
  const stocked = item =>
    `hello from cellar: stock ${item}\n0 ${item} low down 2 true 1.10 ${which('sh')}\n---\nshut :stock\n`;
  prints('stock jam', stocked('jam'));
  prints('usual', stocked('rice'));
  prints('restock', `${stocked('beans')}beans 2\nshut :stock\n`);
  prints('again', '0\nshut :again\n');
  prints('help stock', /^[1-9]\nshut :help\n$/);
  prints('tab', 'kept\n');
  prints('later --soon', /^command: later\n--soon: [\s\S]*shut :later\n$/);
  t.ok(readFileSync(join(out, 'commands/stock.sh'), 'utf8').includes(stock), 'a body is kept byte for byte');
  t.deepEqual(notes, [
    'src/bashly.yml:15: this command has no handler file, so it gets a stub',
    'src/lib/tab.sh:1: this completion script is kept, and will not follow the spec; "options-bash dist" writes ones that do',
  ]);
  t.equal((await capture(() => generate(out, {check: true}))).failure, undefined, 'nothing is left to generate');
  t.equal(run(bash, [join(out, 'tests/run.sh')]).code, 0, "the project's own tests pass");
});

test('what import writes passes ShellCheck', async t => {
  if (!needs(t, 'shellcheck')) return;
  const {out} = await importFiles({'src/bashly.yml': `argfile: .rc\n${tool}`, 'src/stock_command.sh': 'inspect_args'});
  const result = run('shellcheck', ['--norc', 'common.sh', 'lib/00-bashly.sh', 'commands/stock.sh'], {cwd: out});
  t.deepEqual(result, {code: 0, stdout: '', stderr: ''});
});

test('the settings choose the mode, the files and the names', async t => {
  if (!needsBash(t, 4.3)) return;
  const {prints, out} = await importTool(t, {
    'bashly-settings.yml': `
env: production
source_dir: code
config_path: "%{source_dir}/tool.yml"
commands_dir: run
lib_dir: shared
extra_lib_dirs: more, most
partials_extension: bash
strict: true
strict_production: ''
conjoined_flag_args: no
var_aliases: {args: given, deps: ~}
`,
    'settings.yml': 'source_dir: wrong',
    'code/tool.yml': 'name: pantry\ncatch_all: true\nargs: [{name: item}]',
    'code/header.bash': '#!/bin/bash\norder=header',
    'code/shared/z.bash': 'order+=,z\nmain() { echo "$order ${given[item]} ${other_args[*]}"; }',
    'more/a.bash': 'order+=,a',
    'code/run/root.bash': 'false\nmain',
  });
  prints('jam --k=v', 'header,z,a jam --k=v\n');
  t.deepEqual(readdirSync(join(out, 'lib')), ['00-bashly.sh', '01-header.sh', '02-z.sh', '03-more.sh', 'more']);
});

test('a failing command ends a handler, and the after hook does not run', async t => {
  if (!needsBash(t, 4.0)) return;
  const {refuses} = await importTool(t, {
    'src/bashly.yml': 'name: pantry',
    'src/root_command.sh': 'false\necho on',
    'src/after.sh': 'echo after',
  });
  refuses('', /^$/);
});

test('a handler or hook that returns a failure ends the tool with no report', async t => {
  if (!needsBash(t, 4.0)) return;
  const {refuses} = await importTool(t, {
    'src/bashly.yml': 'name: pantry\nargs: [{name: stop}]',
    'src/initialize.sh': '[[ ${command_line_args[0]} != early ]] || return 1',
    'src/before.sh': '[[ ${args[stop]} != before ]] || return 1',
    'src/root_command.sh': '[[ ${args[stop]} != handler ]] || return 1\n[[ ${args[stop]} != last ]] && :',
    'src/after.sh': 'return 1',
  });
  for (const stop of ['early', 'before', 'handler', 'last', 'after']) refuses(stop, /^$/);
});

test('inspect_args shows every kind of value', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints} = await importTool(t, {
    'src/bashly.yml': `name: pantry\ncatch_all: true\ndependencies: [sh]\nargs: [{name: item}]\nenvironment_variables: [{name: room}]`,
    'src/root_command.sh': 'inspect_args | grep -e = -e none',
  });
  const rest = `- \${deps[sh]} = ${which('sh')}\n- $ROOM = attic\n`;
  const env = {ROOM: 'attic'};
  prints('', `args: none\n${rest}`, {env});
  prints('jam x', `- \${args[item]} = jam\n- \${other_args[*]} = x\n- \${other_args[0]} = x\n${rest}`, {env});
});

test('an extensible tool hands unknown commands on', async t => {
  if (!needsBash(t, 4.0)) return;
  const bin = folderOf({'my_pantry-sweep': '#!/bin/sh\necho "sweep $ROOM $*"', larder: '#!/bin/sh\necho "larder $*"'});
  for (const name of readdirSync(bin)) chmodSync(join(bin, name), 0o755);
  const env = {PATH: `${bin}:${process.env.PATH}`};
  const room = 'environment_variables: [{name: room, default: cellar}]';
  const extended = to => importTool(t, `name: my-pantry\nextensible: ${to}\ncommands: [{name: stock}]\n${room}`);
  (await extended('true')).prints('sweep --all', 'sweep cellar --all\n', {env});
  const {prints, refuses} = await extended('larder');
  prints('sweep --help -v', 'larder sweep --help -v\n', {env});
  refuses('stock extra', /extra/, {env});
  refuses('', /command/, {env});
});

test('completions become a function, and Tab runs no hook', async t => {
  if (!needsBash(t, 4.0)) return;
  const {out} = await importFiles({
    'src/bashly.yml': `name: pantry\nflags: [{long: --from, arg: x, completions: [shop, <directory>, '$(echo "$cur-farm")']}]`,
    'src/initialize.sh': 'exit 3',
  });
  const script = 'OPTIONS_BASH_COMPLETE=top,--from "$BASH" "$0" --options-bash-complete s 7>&1';
  const cwd = folderOf({'shed/x': '', sack: ''});
  t.equal(run(bash, ['-c', script, join(out, 'pantry')], {cwd}).stdout, 'shop\ns-farm\nshed\n');
});

test('the tool has --completion only when it calls a send_completions that it lacks', async t => {
  if (!needsBash(t, 4.0)) return;
  (await importTool(t, 'name: pantry')).refuses('--completion bash', /unknown option/);
  const {prints} = await importTool(t, {
    'src/bashly.yml': 'name: pantry',
    'src/initialize.sh': 'echo opened',
    'src/root_command.sh': 'send_completions',
  });
  prints('', /^opened\n# options.bash-completion v/);
  prints('--completion bash', /^# options.bash-completion v/);
});

test('what is added to the spec later reaches args', async t => {
  if (!needsBash(t, 4.0)) return;
  const {out, data} = await importFiles(
    {
      'src/bashly.yml': 'name: pantry\nenvironment_variables: [{name: room, default: a}]\ncommands: [{name: stock}]',
      'src/stock_command.sh': dump,
    },
    {format: 'json'},
  );
  data.options = [{names: ['--fresh', '-f']}];
  data.commands[0].options = [{names: ['--tag'], value: 'tag', repeat: true}];
  data.commands[0].positionals = [{name: 'item'}];
  writeFileSync(join(out, 'cli.json'), JSON.stringify(data));
  const built = join(tempDir(), 'pantry');
  await capture(() => generate(out, {}));
  await capture(() => build(out, {out: built}));
  for (const file of [join(out, 'pantry'), built])
    t.equal(
      run(bash, [file, '-f', 'stock', '--tag', 'a b', '--tag=c', 'jam']).stdout,
      '--fresh=1;--tag=a\\ b c;item=jam;',
    );
});

test('a default command that gets no word points to the help of the level that lacks a command', async t => {
  if (!needsBash(t, 4.0)) return;
  const group = (name, item) =>
    `- {name: ${name}, alias: ${name[0]}, commands: [{name: get, default: true, args: [${item}]}]}`;
  const required = '{name: item, required: true}';
  const {refuses} = await importTool(
    t,
    `name: pantry\ncommands:\n- {name: take, default: true, args: [${required}]}\n${group('jar', required)}\n${group('box', '{name: item}')}`,
  );
  refuses('', /a command is required\.\nTry 'pantry --help'/);
  refuses('j', /a command is required\.\nTry 'pantry jar --help'/);
  refuses('box', /a command is required\.\nTry 'pantry box --help'/);
  refuses('take', /<item>\.\nTry 'pantry take --help'/);
});

test('an exported function meets a dependency', async t => {
  if (!needsBash(t, 4.0)) return;
  const {out, refuses} = await importTool(t, {
    'src/bashly.yml': 'name: pantry\ndependencies: [no_such_oven]',
    'src/root_command.sh': 'no_such_oven',
  });
  refuses('', /not installed: no_such_oven/);
  const script = 'no_such_oven() { echo baked; }; export -f no_such_oven; "$BASH" "$0"';
  t.equal(run(bash, ['-c', script, join(out, 'pantry')]).stdout, 'baked\n');
});
