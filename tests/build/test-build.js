// options-bash build: one file that does what the project, or the script, does.
import {chmodSync, cpSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {capture, cli, project} from '../support/generator-support.js';
import {bash, root, run, tempDir} from '../support/support.js';

const env = {PATH: '/nonexistent'};
const runFile = (file, args = [], options = {}) =>
  run(bash, [file, ...args], {cwd: '/', ...options, env: {...env, ...options.env}});
const runPiped = (file, args = []) => run(bash, ['-s', '--', ...args], {cwd: '/', env, input: readFileSync(file)});

const write = (dir, files) => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), {recursive: true});
    writeFileSync(join(dir, path), text);
  }
};

/** A project with the command `go`, the author's files given, and its build. */
const built = async (files, data = {}) => {
  const made = project({name: 'tool', version: '1.0', commands: [{names: ['go']}], ...data});
  write(made.dir, files);
  const out = join(tempDir(), 'a folder', 'tool');
  return {...made, ...(await capture(() => build(made.dir, {out}))), out};
};

const go = body => ({'commands/go.sh': `cmd::go() {\n${body}\n}\n`});

test("the author's code is kept as it is", async t => {
  const {out, tool, warnings} = await built({
    'common.sh': 'source "$cli_root/lib/util.sh"\ndeclare -A seen=([a]=1)',
    'lib/util.sh':
      '[[ -z ${util_loaded-} ]] || return 0\nutil_loaded=1 loads=$((${loads-0} + 1))\nshout() { echo "${1^^}"; }',
    'commands/go.sh': `. "\${cli_root}/lib/../lib/util.sh"
source "$cli_lib/ansi.sh"
show() { while IFS= read -r line; do printf '%s\\n' "$line"; done; }
cmd::go() {
  show <<-'END'
\t  # not a comment
\tsource "$cli_lib/not-a-module.sh"

\tEND
  printf '\\033]0;x\\007 \x01\x7f 测试 %s\\n' "it's" "\${seen[a]}$loads\${ansi_style_colors[red]}"
  source "$cli_lib/box.sh" && box::exec "$(shout "$1")" frame ascii
  return 3
}`,
  });
  const stdout = `  # not a comment\nsource "$cli_lib/not-a-module.sh"\n\n\x1b]0;x\x07 \x01\x7f 测试 it's\n\x1b]0;x\x07 \x01\x7f 测试 111\n+--+\n|HI|\n+--+\n`;
  const expected = {code: 3, stdout, stderr: ''};
  t.deepEqual(tool(['go', 'hi']), expected, 'the project');
  t.deepEqual(runFile(out, ['go', 'hi']), expected, 'the file');
  t.deepEqual(runPiped(out, ['go', 'hi']), expected, 'through a pipe');
  t.deepEqual(run(bash, ['-c', '"$BASH" <(cat "$1") go hi', '-', out]), expected, 'by process substitution');
  t.deepEqual(warnings, []);
});

test('a built file', async t => {
  const {dir, out} = await built(go('cd /; read -r line; args::values --tag tags; echo "$line ${tags[*]}"'), {
    options: [{names: ['--tag'], value: 'text', repeat: true}],
  });
  const text = readFileSync(out, 'utf8');
  t.ok(statSync(out).mode & 0o100, 'is executable');
  t.ok(text.includes('# Redistribution and use in source and binary forms'), 'carries the licence');
  t.notOk(/box::|table::|test::|ansi::/.test(text), 'holds no module that the tool does not use');
  t.notOk(text.includes(dir) || text.includes(root), 'names no folder of the machine that built it');

  const [copy, again] = [tempDir(), join(tempDir(), 'again')];
  cpSync(dir, copy, {recursive: true});
  t.equal(cli(['build', '--out', again], {cwd: copy, env: {LC_ALL: 'C', TZ: 'Asia/Tokyo'}}).code, 0);
  t.equal(readFileSync(again, 'utf8'), text, 'is reproducible');

  symlinkSync(out, join(copy, 'link'));
  const result = runFile('./link', ['go', '--tag=a', '--tag=b'], {cwd: copy, input: 'typed\n'});
  t.deepEqual(result, {code: 0, stdout: 'typed a b\n', stderr: ''}, 'runs by a relative link, and leaves stdin alone');
  writeFileSync(again, text.slice(0, text.length >> 1));
  t.equal(runPiped(again, ['--version']).stdout, '', 'does nothing when its download was cut short');
});

test('a tool whose file changes while it runs', async t => {
  const later = 'source "$cli_lib/string.sh"; string::length abc';
  const removed = await built(go(`/bin/rm "$0"; ${later}`));
  t.equal(runFile(removed.out, ['go']).stdout, '3\n', 'goes on when it is removed');
  const edited = await built(go(`printf 'exit 9\\n%.0s' {1..9999} >"$0"; ${later}`));
  t.deepEqual(runFile(edited.out, ['go']), {code: 0, stdout: '3\n', stderr: ''}, 'runs none of the new text');
});

test('a tool with many commands, which reads all its parts at once', async t => {
  const commands = Array.from({length: 50}, (_, index) => ({
    names: [`c${index}`],
    options: [{names: [`--f${index}`]}],
  }));
  const {dir, out, tool} = await built(
    {rc: 'f3 = on\nf49 = on\n'},
    {commands, options: [{names: ['--rc'], value: 'file', config: true}]},
  );
  for (const args of [
    ['--completion', 'fish'],
    ['c49', '--rc', join(dir, 'rc')],
  ])
    t.deepEqual(runFile(out, args), {...tool(args), code: 0}, args[0]);
});

test('what cannot be built is refused, and nothing is written', async t => {
  const failure = async files => {
    const {dir, failure: message} = await built(files);
    return message?.replaceAll(`${dir}/`, '');
  };
  t.equal(
    await failure(go('source "$cli_lib/boxes.sh"')),
    'commands/go.sh:2: there is no vendor/options-bash/boxes.sh',
  );
  t.matchString(await failure(go('if true; then')), /^commands\/go.sh:\d: syntax error/);
  t.matchString(
    await failure(go('source "$cli_root/common.sh" a')),
    /^commands\/go.sh:2: cannot inline .* with arguments/,
  );
  t.equal(await failure({'common.sh': Buffer.from([0x23, 0xe9])}), 'common.sh: is not UTF-8 text');
  t.matchString(
    await failure({'cli.json': '{"name": "tool"}'}),
    /is missing or stale. Run "options-bash generate" first/,
  );

  const {dir, entry, warnings} = await built(go('cat "$cli_root/data.txt"'));
  t.deepEqual(warnings, [`warning: ${dir}/commands/go.sh:2: uses $cli_root, but the project's folder is not built in`]);
  for (const out of [entry, join(dir, 'common.sh'), join(dir, 'cli.json')])
    t.matchString((await capture(() => build(dir, {out}))).failure, /give --out another file/);
});

test('a project is found by its entry script, and a module by its name', async t => {
  const {dir, entry, out, warnings} = await built(
    go('source string.sh; string::length abc; [[ -z ${RC-} ]] || source "$RC"'),
  );
  t.deepEqual(warnings, [
    `warning: ${dir}/commands/go.sh:2: "$RC" is not built in, so the built file needs it when it runs`,
    `note: ${dir}/commands/go.sh:2: what "$RC" calls cannot be seen, so all of string.sh is built in`,
  ]);
  await capture(() => build(entry, {out}));
  t.equal(runFile(out, ['go']).stdout, '3\n');
  t.matchString((await capture(() => build(dir, {out: `${dir}/dist/`}))).failure, /dist\/: is a folder/);
  t.matchString((await built({'commands/go.sh': 'cmd::og() { :; }'})).failure, /does not define its handler, cmd::go/);
});

test('an inlined file still knows that it is sourced', async t => {
  const {out} = await built({'common.sh': 'if [[ ${BASH_SOURCE[0]} == "$0" ]]; then exit 9; fi', ...go('echo went')});
  t.deepEqual(runFile(out, ['go']), {code: 0, stdout: 'went\n', stderr: ''});
});

test("a script's own files and shell options are kept", async t => {
  const dir = tempDir();
  const out = join(dir, 'built');
  write(dir, {
    'inc/string.sh': 'echo mine',
    'bootstrap.sh': 'echo mine too',
    own: `#!/bin/bash -f\necho /*\nsource deps.sh\nsource "\${0%/*}/inc/string.sh"\nsource ${dir}/bootstrap.sh`,
    suite: 'source test.sh\ntest::equal 1 1\ntest::done',
  });
  const {warnings} = await capture(() => build(join(dir, 'own'), {out}));
  t.equal(warnings.filter(line => line.startsWith('warning:')).length, 2);
  t.equal(runFile(out).stdout, '/*\nmine\nmine too\n');
  await capture(() => build(join(dir, 'suite'), {out}));
  t.equal(runFile(out).stdout, '1 passed, 0 failed\n');
});

test('a hand-written script', async t => {
  const dir = tempDir();
  const [script, out] = [join(dir, 'greet'), join(tempDir(), 'greet')];
  write(dir, {
    'table.sh': 'own=yes',
    greet: `#!/usr/bin/env bash
lib=${root}
source "$lib/args-help.sh"; . "\${lib}"/args-version.sh
[[ \${BASH_SOURCE[0]:-$0} == "$0" ]] || return 4
args::program greet 1.0
args::option '--help, -h' 'Help'
args::param --name 'Whom' name default=you
args::parse "$@"
[[ $# != 9 ]] || source "\${0%/*}/table.sh"
box::exec "$RED\${args_options[--name]}$RESET_ALL" frame double
false`,
  });
  chmodSync(script, 0o755);
  const {warnings} = await capture(() => build(script, {out}));
  t.deepEqual(warnings, [
    `warning: ${script}:9: "\${0%/*}/table.sh" is not built in, so the built file needs it when it runs`,
    `note: ${script}:3: only a project's spec can be compiled, so the modules are inlined`,
  ]);
  writeFileSync(out, readFileSync(out, 'utf8').replace(root, '/nowhere'));
  for (const args of [[], ['--name', '测试'], ['-h'], ['--nmae']]) {
    t.deepEqual(runFile(out, args), runFile(script, args), `the file: ${args}`);
    t.deepEqual(runPiped(out, args), runFile(script, args), `through a pipe: ${args}`);
  }
  t.equal(runFile(out).stdout, '╔═══╗\n║\x1b[31myou\x1b[0m║\n╚═══╝\n');
  t.equal(run(bash, ['-c', 'source "$1" || echo "$?"', '-', out]).stdout, '4\n', 'it can still be sourced');

  write(dir, {boot: 'source ~/.local/share/libs/scripts/bootstrap.sh\nechoRun echo hi', none: 'echo hi'});
  await capture(() => build(join(dir, 'boot'), {out, force: true}));
  t.equal(runFile(out).stdout, 'echo hi\nhi\n', 'bootstrap.sh stands for what it loads');
  t.matchString((await capture(() => build(join(dir, 'none'), {out}))).failure, /sources no module/);
});
