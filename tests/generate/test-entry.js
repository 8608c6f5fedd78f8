// A project's entry script: what it takes from its surroundings, lib/, cli::call, and the report of strict mode.
import {chmodSync, mkdirSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {project, write} from '../support/generator-support.js';
import {bash, run, tempDir, which} from '../support/support.js';

const commands = [{names: ['go']}, {names: ['other'], options: [{names: ['--n'], value: 'n', default: 1}]}];

/** A project whose `go` and `other` have these bodies. The first line of a body is line 2 of its file. */
const made = ({go = ':', other = ':', files, ...spec}) => {
  const result = project({name: 'tool', edition: 2, commands, ...spec});
  const handler = (name, body) => ({[`commands/${name}.sh`]: `cmd::${name}() {\n${body}\n}\n`});
  write(result.dir, {...handler('go', go), ...handler('other', other), ...files});
  return result;
};

const PATH = process.env.PATH;
const printed = stdout => ({code: 0, stdout, stderr: ''});

test('modes and names in the environment change nothing, and none is handed on', t => {
  const go = `echo a=b "$-" "$(shopt -p xpg_echo expand_aliases)" *.none; env | grep -E '^(_?cli_|SHELLOPTS|BASH_FUNC)' || :`;
  const {dir, tool} = made({go});
  const expected = tool(['go'], {env: {PATH}});
  t.matchString(expected.stdout, /^a=b .*\*\.none\n$/s);
  for (const env of [
    {POSIXLY_CORRECT: '1'},
    ...['keyword', 'posix', 'allexport', 'noglob'].map(SHELLOPTS => ({SHELLOPTS})),
    {cli_root: '/', cli_lib: '/', _cli_files: 'x', _cli_handler: 'x', _cli_loading: 'x', _cli_flags: 'x'},
    {_cli_end: 'x', _cli_depth: 'x', _cli_at_end: 'x'},
    {args_program_run: 'x'},
  ])
    t.deepEqual(tool(['go'], {env: {PATH, ...env}}), expected, JSON.stringify(env));
  t.deepEqual(run(bash, ['--posix', join(dir, 'tool'), 'go']), expected);
});

test('a linked tool finds its folder with a readlink that has no -f, and stops when that fails', t => {
  const {dir, entry} = made({go: 'echo "$cli_root"'});
  const home = tempDir();
  write(home, {'bin/readlink': `#!/bin/sh\n[ "$1" = -- ] && exec ${which('readlink')} "$@"\n`, 'args.sh': 'echo here'});
  chmodSync(join(home, 'bin/readlink'), 0o755);
  mkdirSync(join(home, 'deep/real'), {recursive: true});
  symlinkSync('deep/real', join(home, 'short'));
  symlinkSync(entry, join(home, 'deep/second'));
  symlinkSync('../second', join(home, 'deep/real/first'));
  const linked = () => run(bash, ['short/first', 'go'], {cwd: home, env: {PATH: join(home, 'bin')}});
  t.deepEqual(linked(), printed(`${dir}\n`));
  write(home, {'bin/readlink': '#!/bin/sh\necho broken >&2; exit 3\n'});
  t.deepEqual(linked(), {code: 3, stdout: '', stderr: 'broken\n'});
});

test('edition 2 loads lib/*.sh in byte order, before common.sh and the parse', t => {
  const files = {
    ...Object.fromEntries(
      ['b', 'Z', '_c', 'a b', '.hidden', 'deep/x'].map(name => [`lib/${name}.sh`, `echo '${name}'`]),
    ),
    'lib/map.sh': 'declare -A map=([key]=value)\ncheck() { echo "checked $1" >&2; }',
    'lib/folder.sh/x': '',
    'common.sh': 'echo common',
  };
  const options = [{names: ['--x'], value: 'x', validate: 'check'}];
  const {tool} = made({go: 'echo "${map[key]}"', files, options});
  for (const LC_ALL of ['C', 'C.UTF-8'])
    t.equal(tool(['go', '--x=1'], {env: {LC_ALL}}).stdout, 'Z\n_c\na b\nb\ncommon\nvalue\n');
  t.equal(made({files, edition: 1}).tool(['go']).stdout, 'common\n');
  t.deepEqual(made({files: {'lib/notes.txt': ''}}).tool(['go'], {env: {BASHOPTS: 'failglob'}}), printed(''));
});

test('cli::run replaces the values in the same shell', t => {
  const {tool} = made({go: 'cli::run other --n 5; echo "$x $args_command $(args::get --n)"', other: 'x=theirs'});
  t.deepEqual(tool(['go']), printed('theirs other 5\n'));
});

test('cli::call parses afresh in a subshell, and gives the status', t => {
  for (const edition of [1, 2]) {
    const {tool} = made({
      edition,
      go: 'x=mine; cli::call other --n 5; cli::call other --n 7 || echo "status $?"; echo "$(cli::call other)" "$x $args_command"',
      other: 'x=theirs; args::get --n; [[ $(args::get --n) != 7 ]] || return 7',
    });
    t.deepEqual(tool(['go']), printed('5\n7\nstatus 7\n1 mine go\n'));
  }
  const wrong = made({go: 'cli::call other --bad || echo "status $?"'}).tool(['go']);
  t.equal(wrong.stdout, 'status 1\n');
  t.matchString(wrong.stderr, /unknown option '--bad'/);
});

test('strict mode holds inside cli::call, wherever it stands', t => {
  const other = `trap 'echo cleaned' EXIT; bare() { false || return; }\nif bare; then echo wrong; fi\n"$BASH" -c 'exit 4'\necho wrong`;
  for (const go of [
    'cli::call other || echo "$?"',
    'if cli::call other; then :; else echo "$?"; fi',
    'text=$(cli::call other) || echo "$text"$\'\\n\'"$?"',
    'set +e; cli::call other; echo "$?"',
  ]) {
    const stderr = `tool: commands/other.sh:4: failed with status 4: "$BASH" -c 'exit 4'\n`;
    t.deepEqual(made({go, other}).tool(['go']), {code: 0, stdout: 'cleaned\n4\n', stderr}, go);
  }
  const lax = made({go: 'cli::call other', other: 'false; echo on', files: {'common.sh': 'set +e'}});
  t.deepEqual(lax.tool(['go']), printed('on\n'), 'unless the tool has turned it off');
});

test('a command may call itself, but not for ever', t => {
  const files = {'commands/go.sh': 'readonly once=1\ncmd::go() { cli::call go || exit; }'};
  t.deepEqual(made({files}).tool(['go']), {
    code: 1,
    stdout: '',
    stderr: 'tool: cli::call goes too deep; does a command call itself?\n',
  });
});

test('strict mode says where it ended an edition 2 tool', t => {
  const files = {'lib/a.sh': 'inner() {\n  :\n  test a = b\n  :\n}'};
  for (const [go, report] of [
    ['true\n  false', 'commands/go.sh:3: failed with status 1: false'],
    [
      'secret=hush\ntest "$secret" = \\\n  other',
      /^commands\/go\.sh:[34]: failed with status 1: test "\$secret" = other$/,
    ],
    ['secret=hush\neval "test $secret = other"', /^commands\/go\.sh:\d: failed with status 1(?!.*hush)/],
    [':\nfalse | true', 'commands/go.sh:3: failed with status 1: false | true'],
    [':\nx=$(false)', 'commands/go.sh:3: failed with status 1: x=$(false)'],
    ['inner', 'lib/a.sh:3: failed with status 1: test a = b'],
    [':\ncli::call other', /^commands\/go\.sh:[13]: failed with status 3/],
  ]) {
    const {stdout, stderr} = made({go: `${go}\necho on`, other: 'return 3', files}).tool(['go']);
    const line = /^tool: (.*)\n$/.exec(stderr)?.[1] ?? stderr;
    t[report instanceof RegExp ? 'matchString' : 'equal'](stdout + line, report, go);
  }
});

test('a file may end in a test that is false, but its failing return ends the tool', t => {
  const loading = code => made({go: 'echo on', files: {'lib/a.sh': `${code}\n`}}).tool(['go']);
  for (const before of [
    '',
    '  # may return here',
    'text="press return to go"',
    'if true; then\n  f() {\n    return 1\n  }\nfi',
    'f() {\n  cat <<END\n}\nEND\n  return 1\n}',
    '[[ -z ${NO_SUCH-} ]] || return 2',
  ])
    t.deepEqual(loading(`${before}\n[[ -n \${NO_SUCH-} ]] && echo debug`), printed('on\n'), before);
  for (const code of ['return 1', 'f() { :; } # note\nreturn 1 2>/dev/null', 'list=()\nfalse && return 0 || return'])
    t.deepEqual(
      loading(code),
      {code: 1, stdout: '', stderr: 'tool: the end of lib/a.sh: failed with status 1\n'},
      code,
    );
});

test('strict mode is silent when the author is in charge', t => {
  for (const [go, code, stdout = '', spec] of [
    ['return 3', 3],
    ['exit 4', 4],
    ['[[ a == b ]] && echo no', 1],
    ['trap "echo mine" ERR; false; :', 1, 'mine\n'],
    ['set +e; false | true; echo "${PIPESTATUS[*]}"', 0, '1 0\n'],
    ['x=$(false; echo on); { false; :; } & wait; echo "$x"', 0, 'on\n'],
    ['"$BASH" -c \'kill -PIPE $$\'; :', 141],
    ['false; :', 1, '', {edition: 1}],
  ])
    t.deepEqual(made({go, ...spec}).tool(['go']), {code, stdout, stderr: ''}, go);
});
