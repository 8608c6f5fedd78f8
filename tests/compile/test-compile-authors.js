// What authors write, as a project and built: which code is compiled, which needs the interpreter, and where errors point.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {buildProject} from '../../ts/build/tool.ts';
import {project, write} from '../support/generator-support.js';
import {bash, needsBash, run, tempDir} from '../support/support.js';

const options = [{names: ['--level', '-l'], value: 'n', type: 'int', default: 1}, {names: ['--quiet', '-q']}];

/** The project's `tool`, and `built`, which runs its build the same way. */
const make = (files, data = {}) => {
  const {dir, spec, tool} = project({name: 'tool', options, commands: [{names: ['go']}, {names: ['other']}], ...data});
  write(dir, files);
  const {text, note} = buildProject(dir, spec);
  const file = join(tempDir(), 'tool');
  writeFileSync(file, text);
  const built = (args, {env} = {}) => run(bash, [file, ...args], {env: {PATH: '/nonexistent', ...env}});
  return {tool, built, file, text, note: note?.replace(`${dir}/`, '')};
};

const go = body => ({'commands/go.sh': `cmd::go() {\n  ${body}\n}\n`});
const common = (code, body = 'echo "went $*"') => ({'common.sh': `${code}\n`, ...go(body)});

const commandLines = [
  ['go', 'a', '-l', '03'],
  ['-ql2', 'go'],
  ['go', '--levle'],
  ['go', '-l', 'x'],
  ['og'],
  [],
  ['-h'],
];

const compare = (t, name, {tool, built}, more = []) => {
  for (const args of [...commandLines, ...more]) t.deepEqual(built(args), tool(args), `${name}: ${args.join(' ')}`);
};

const compiled = {
  'a message hook': common('args::error::message() { echo "{$1}"; }'),
  'error hooks': common(
    'args::error::unknown_option() { echo "what is $1"; }\nargs::error::no_command() { echo none; }',
  ),
  'parse hooks': common(
    'seen() { echo "seen ${args_options[--level]-}"; }\nargs::on_options seen\nargs::on_parse seen',
  ),
  'a check of its own': {
    ...common('refuse() { return 1; }'),
    data: {options: [{names: ['--level', '-l'], value: 'n', validate: 'refuse'}]},
  },
  'a check that reads the value it is given': {
    ...common('look() { echo "$1 from $(args::get --level)"; }', 'args::get --level'),
    data: {options: [{names: ['--level', '-l'], value: 'n', type: 'int', default: 1, validate: 'look'}]},
  },
  'args::fail': go('[[ $# == 0 ]] || args::fail "no $1"; args::try_help'),
  'reading args_options': go('echo "${args_options[--level]} ${args_options[--quiet]-off} ${#args_cleaned[@]}"'),
  'args_options in arithmetic': go('((${args_options[--level]} > 1)) || echo low'),
  'names that are put together': go('key=name start=args::; name=args_program_$key; echo "${!name}"; "${start}get" -l'),
  'calls before the parse': common('args::has --quiet || echo "[$args_command]"\n(($# != 1)) || args::fail early'),
  'its own help': common('args::option::help() { echo mine; exit 0; }'),
  'help from a handler': go('args::option::help'),
  'another command': {
    ...go('cli::call other -l 7; args::get -l'),
    'commands/other.sh': 'cmd::other() { args::get -l; }',
  },
  'a shared function that calls a command with a module': {
    ...common('again() { cli::call other; }', 'again'),
    'commands/other.sh': 'source "$cli_lib/string.sh"\ncmd::other() { string::length abc; }',
  },
  'handlers with different modules': {
    ...go('source "$cli_lib/number.sh"; number::bytes 2048'),
    'commands/other.sh': 'source "$cli_lib/string.sh"\ncmd::other() { string::length abc; }',
  },
  'the settings of a program': go('echo "$args_program_name ${args_program_header-none}"'),
  'other shell options': common('shopt -s nocasematch extglob nullglob\nIFS=:\nset +u'),
  'set -a': common('set -a', '/usr/bin/env | /usr/bin/grep -c ^_*args_ || :'),
  'an exit trap, and a status': common('trap \'echo "left with $?"\' EXIT', 'return 7'),
};

test('these are compiled', t => {
  if (!needsBash(t, 4.0)) return;
  for (const [name, {data, ...files}] of Object.entries(compiled)) {
    const made = make(files, data);
    t.equal(made.note, undefined, name);
    compare(t, name, made, [['GO'], ['go', '--QUIET'], ['other', '-ql2']]);
  }
});

const interpreted = [
  ['common.sh:2: uses args::option', common(":\nargs::option --extra 'Defined late'", 'args::has --extra || echo no')],
  ['commands/go.sh:2: uses args_aliases', go('echo "${args_aliases[-q]}"')],
  ['common.sh:1: sets args_program_header', common('args_program_header=Mine')],
  ['commands/go.sh:2: sets args_options', go('args_options[--level]=9; args::get --level')],
  [
    'commands/go.sh:2: sets args_options',
    go('[[ $BASH_VERSION != 4.[012]* ]] || return 0; local -n map=args_options; map[--level]=4; args::get -l'),
  ],
  ['commands/go.sh:2: uses args::parse', go('args::parse other -l 5; echo "$args_command"')],
];

test('these need the interpreter, and the build names the line', t => {
  if (!needsBash(t, 4.0)) return;
  for (const [index, [cause, files]] of interpreted.entries()) {
    const made = make(files, {edition: 1 + (index % 2)});
    t.equal(made.note, `${cause}, so the tool is not compiled, and the modules are inlined`);
    compare(t, cause, made, [['go', '--extra']]);
  }
});

const many = Array.from({length: 90}, (_, index) => ({names: [`c${index}`]}));

test("an error names the author's file and line, however the tool is run", t => {
  if (!needsBash(t, 4.1)) return;
  const body = 'helper\n  [[ -z ${TYPO-} ]] || if args::has --quite; then :; fi\n  [[ $1 == fine ]]\n  echo after';
  const files = {'lib/helper.sh': '# A helper\nhelper() {\n  [[ -z ${DEEP-} ]]\n  :\n}\n'};
  const positionals = [{name: 'word'}];
  const shapes = {
    'a small tool': make({...files, ...go(body)}, {edition: 2, positionals}),
    'with a module': make({...files, ...go(`source "$cli_lib/box.sh"; ${body}`)}, {edition: 2, positionals}),
    'a large tool': make({...files, ...go(body)}, {edition: 2, positionals, commands: [...many, {names: ['go']}]}),
  };
  for (const [name, {tool, built, file, text}] of Object.entries(shapes)) {
    const expected = tool(['go', 'x']);
    t.equal(expected.stderr, 'tool: commands/go.sh:4: failed with status 1: [[ $1 == fine ]]\n');
    t.deepEqual(built(['go', 'x']), expected, name);
    // An older Bash gives the wrong line for [[ ]], and only a file can be searched for the right one.
    if (needsBash(t, 5.0)) {
      t.deepEqual(run(bash, ['-s', 'go', 'x'], {input: text}), expected, `${name}, piped`);
      if (text.length < 120_000) t.deepEqual(run(bash, ['-c', text, 'tool', 'go', 'x']), expected, `${name}, with -c`);
    }
    t.matchString(built(['go', 'x'], {env: {DEEP: '1'}}).stderr, /^tool: lib\/helper.sh:3: failed/, `${name}, in lib`);
    t.deepEqual(
      built(['go', 'x'], {env: {TYPO: '1'}}),
      {
        code: 2,
        stdout: '',
        stderr: `commands/go.sh:3: '--quite' is not an option or a positional of "go". Did you mean '--quiet'?\n`,
      },
      `${name}, a misspelled name`,
    );
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\n# ---- The ', '\n# Reviewed.\n$&'));
    t.deepEqual(built(['go', 'x']), expected, `${name}, edited`);
  }
});

test('a tool takes nothing from variables and functions of the environment that have its names', t => {
  if (!needsBash(t, 4.0)) return;
  const {built, text} = make(go('args::get --level; args::has -q || echo loud'), {
    edition: 2,
  });
  const names = [...new Set(text.match(/\b_?(args|cli|trace|module|string)_\w+/g)), '_args_value_quiet'];
  const env = {
    ...Object.fromEntries(names.map(name => [name, 'x[$(echo ran >&2)]'])),
    'BASH_FUNC_args::error::message%%': '() { echo hooked; }',
    BASHOPTS: 'nocasematch',
    SHELLOPTS: 'allexport:keyword',
  };
  for (const args of [['GO'], ['--completion', 'zsh'], ...commandLines.slice(2)])
    t.deepEqual(built(args, {env}), built(args), args.join(' '));
  t.deepEqual(built(['-h'], {env: {...env, COLUMNS: '40'}}), built(['-h'], {env: {COLUMNS: '40'}}), 'wrapped help');
  for (const each of [env, {POSIXLY_CORRECT: '1'}])
    t.deepEqual(built(['go'], {env: each}), {code: 0, stdout: '1\nloud\n', stderr: ''});
});

test('a tool pays for a feature only when it has it', t => {
  const sizeOf = data => make(go('echo went'), data).text.length;
  const plain = sizeOf({});
  for (const [feature, data, leastBytes] of [
    ['the Unicode table', {description: '测试'}, 15_000],
    ['a config file', {options: [...options, {names: ['--rc'], value: 'file', config: true}]}, 8000],
    ['a prompt', {options: [...options, {names: ['--who'], value: 'name', required: true, prompt: true}]}, 15_000],
  ])
    t.ok(sizeOf(data) > plain + leastBytes, feature);
  t.ok(sizeOf({completion: false}) < 32_000, 'and a small one stays small');
});

test('help that cannot be written is an error, unless its reader has left', t => {
  const {file} = make(go('echo went'));
  const within = script => run(bash, ['-c', `set -o pipefail; ${script}`, bash, file]);
  t.deepEqual(within(`trap '' PIPE; { while echo 2>/dev/null; do :; done; "$0" "$1" -h; } | :`), {
    code: 0,
    stdout: '',
    stderr: '',
  });
  const closed = within('"$0" "$1" -h >&-');
  t.ok(closed.code === 1 && /write error/.test(closed.stderr), closed.stderr);
});
