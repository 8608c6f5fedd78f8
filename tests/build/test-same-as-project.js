// Ordinary ways to load and call code, in a project and in its built file.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {buildProject} from '../../ts/build/tool.ts';
import {project, write} from '../support/generator-support.js';
import {bash, needsBash, run, tempDir} from '../support/support.js';

const make = (files, data = {}) => {
  const {dir, spec, tool} = project({name: 'tool', edition: 2, commands: [{names: ['go']}], ...data});
  write(dir, files);
  const {text, warnings} = buildProject(dir, spec);
  const file = join(tempDir(), 'tool');
  writeFileSync(file, text);
  return {tool, text, warnings, built: (args, options) => run(bash, [file, ...args], options)};
};

const go = (body, above = '', below = '') => ({'commands/go.sh': `${above}\ncmd::go() {\n  ${body}\n}\n${below}\n`});
const color = {names: ['--color', '--colour'], value: 'when'};

const cases = [
  [/warning: careful/, {'common.sh': 'log::warn() { :; }\n', ...go('log::warn careful', 'source "$cli_lib/log.sh"')}],
  [/^4\n$/, go('declare -F ansi::out >/dev/null || source "$cli_lib/ansi.sh"; echo "${#BOLD}"')],
  [/^2(\.0)? ?Ki?B\n$/, go('f=number::bytes; "${f}_to" v 2048; echo "$v"', 'source "$cli_lib/number.sh"')],
  [/^3\n$/, go('module=string name=length; "$module::$name" abc', 'source "$cli_lib/string.sh"')],
  [/^ran\n$/, {'common.sh': '[[ -n ${DEBUG-} ]] && set -x\n', ...go('echo ran', '', '[[ -n ${DEBUG-} ]] && set -x')}],
  [
    /go\.sh:3: failed with status 1: .*grep b/,
    go('echo a | grep b'),
    {commands: [{names: ['go']}, ...Array.from({length: 45}, (_, index) => ({names: [`other${index}`]}))]},
  ],
  [
    /^never\n$/,
    go('args::get --color'),
    {options: [color], commands: [{names: ['go'], options: [color]}]},
    ['--color', 'never'],
  ],
  [/^2 KiB\n$/, go('printf -v f %s::%s number bytes; "$f" 2048', 'builtin source "$cli_lib/number.sh"')],
  [/^2 KiB\n$/, go('f=number; f+=::bytes; "$f" 2048', 'command . "$cli_lib/number.sh"')],
  [/^2 KiB\n$/, go('f=number.bytes; "${f/./::}" 2048', 'source -- "$cli_lib/number.sh"')],
  [/^ran\n$/, {'common.sh': 'log_level=error\n', ...go('log::warn hidden; echo ran', 'source "$cli_lib/log.sh"')}],
  [/^b\nmine\n$/, {'common.sh': 'basename /a/b\nbasename() { echo mine; }\n', ...go('basename')}],
  [/^none\nf\n$/, {'lib/a.sh': 'declare -F f >/dev/null || echo none\n', 'common.sh': 'f() { echo f; }\n', ...go('f')}],
  [/^bye\n$/, go("IFS=$'\\n'; trap 'echo bye' INT EXIT")],
  [/^a\nran\n$/, {'common.sh': 'echo a \\\n', ...go('echo ran')}],
  ...['eval "basename /a/b"', 'start=base; "${start}name" /a/b', 'nope 2>/dev/null || basename /a/b'].map(body => [
    /^b\n$/,
    {...go(body), 'commands/other.sh': 'basename() { :; }\ncommand_not_found_handle() { :; }\ncmd::other() { :; }\n'},
    {commands: [{names: ['go']}, {names: ['other']}]},
  ]),
  [/^1\n$/, {'common.sh': 'shopt -s nullglob\n', ...go("args::get '-?'")}, {options: [{names: ['-?']}]}, ['-?']],
];

test('the built file does what the project does', t => {
  if (!needsBash(t, 4.4)) return;
  for (const [expected, files, data, words = []] of cases) {
    const {tool, built} = make(files, data);
    const options = {env: {PATH: process.env.PATH}};
    const result = built([...words, 'go'], options);
    t.matchString(result.stdout + result.stderr, expected);
    t.deepEqual(result, tool([...words, 'go'], options), String(expected));
  }
});

test('a shell that is given cli_lib is warned of', t => {
  const {warnings} = make(go(`export cli_lib; bash -c 'source "$cli_lib/log.sh"'`));
  t.matchString(warnings.join(), /go\.sh:3: uses \$cli_lib/);
});

test('a path from BASH_SOURCE is warned of, and a main guard or a call stack is not', t => {
  const warningsOf = code => make({'lib/a.sh': `${code}\n`, ...go(':')}).warnings.join();
  t.matchString(warningsOf('here=${BASH_SOURCE[0]%/*}'), /a\.sh:1: uses \$BASH_SOURCE/);
  t.equal(warningsOf('if [[ "${BASH_SOURCE[0]}" == "$0" ]]; then echo main; fi'), '');
  t.equal(warningsOf('where() { echo "${BASH_SOURCE[1]}:${BASH_LINENO[0]}"; }'), '');
});

test('a failure stays one', t => {
  const {built} = make(go('trap true EXIT; echo "$nope"; echo on'), {bash: '3.2'});
  for (const OPTIONS_BASH_NO_STRICT of ['', 'false', 'no', 'off']) {
    const {code, stdout} = built(['go'], {env: {OPTIONS_BASH_NO_STRICT}});
    t.deepEqual([code > 0, stdout], [true, ''], OPTIONS_BASH_NO_STRICT);
  }
  t.throws(() => make({'lib/a.sh': 'cat <<END\nopen\n', ...go(':')}), 'a here-document that is never closed');
});

test('what a tool does not use adds nothing', t => {
  const size = files => make(files, {bash: '3.2'}).text.length;
  const plain = size(go(':'));
  t.ok(size(go('source /etc/os-release')) < plain + 5000, 'a file that is sourced at run time');
  t.ok(size({...go(':'), 'common.sh': 'args::option::help() { echo mine; exit; }\n'}) < plain, 'its own help');
});
