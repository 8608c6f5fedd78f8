// With bash: '3.2' in the spec. TEST_OLD_BASH names a real 3.2; without it the Bash under test stands in.
import {symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {buildProject} from '../../ts/build/tool.ts';
import {capture, project, write} from '../support/generator-support.js';
import {bash, needs, run, tempDir} from '../support/support.js';
import {openTerminal} from '../support/terminal.js';

const oldBash = process.env.TEST_OLD_BASH ?? bash;

const data = {
  name: 'tool',
  edition: 2,
  bash: '3.2',
  options: [{names: ['--config'], value: 'file', config: true}],
  commands: [
    {
      names: ['ship'],
      description: 'Ship the newest build to every server of one region',
      options: [
        {names: ['--region'], value: 'name', choices: ['north', 'south'], required: true, prompt: 'Where to?'},
        {names: ['--host'], value: 'name', complete: 'hosts'},
      ],
    },
  ],
};

const build = (files, more) => {
  const {dir, spec} = project({...data, ...more});
  write(dir, {'common.sh': 'hosts() { echo alpha; echo beta; }\n', ...files});
  return buildProject(dir, spec);
};

const ship = body => ({'commands/ship.sh': `cmd::ship() {\n  ${body}\n}\n`});

/** A folder for PATH that has the tool, and no Bash but the old one. */
const install = () => {
  const dir = tempDir();
  symlinkSync(oldBash, join(dir, 'bash'));
  writeFileSync(join(dir, 'tool'), build(ship('echo "to $(args::get --region) on $BASH_VERSION"')).text, {mode: 0o755});
  return dir;
};

const version = run(oldBash, ['-c', 'printf %s "$BASH_VERSION"']).stdout;

test('the built tool parses, reads a config file and reports errors', t => {
  const dir = install();
  write(dir, {rc: '\ufeff[ship]\r\nregion = "south" # far\r\n', bad: 'regoin = north\n'});
  const tool = (...args) => run(join(dir, 'tool'), args, {cwd: dir, env: {PATH: dir}, detached: true});
  t.equal(tool('ship', '--reg=north').stdout, `to north on ${version}\n`);
  t.equal(tool('--config', 'rc', 'ship').stdout, `to south on ${version}\n`);
  t.matchString(tool('--config', 'bad', 'ship').stderr, /bad:1.*Did you mean 'region'/);
  t.matchString(tool('ship', '--region', 'nort').stderr, /Did you mean 'north'/);
  t.matchString(tool('ship').stderr, /missing required option '--region'/);
});

test('in a terminal it wraps its help, completes, and asks', async t => {
  if (!needs(t, 'tmux')) return;
  const dir = install();
  const env = {PATH: dir, PS1: '$ ', HOME: dir, LC_ALL: 'C.UTF-8'};
  const terminal = await openTerminal([oldBash, '--norc'], {cwd: dir, env, columns: 44});
  const sees = async (keys, pattern) => {
    await terminal.type(keys);
    t.matchString(await terminal.waitFor(screen => pattern.test(screen)), pattern);
  };
  try {
    await sees('eval "$(tool --completion bash)"; tool -h\r', /every server\n +of one region.*\n\$$/s);
    await sees('tool sh\t--reg\tno\t--host al\t', /\$ tool ship --region north --host alpha$/);
    await sees('\r', /\nto north on .*\n\$$/);
    await sees('tool ship\r', /Where to\?.*south/s);
    await sees('so\r', /\nto south on .*\n\$$/);
  } finally {
    await terminal.close();
  }
});

test('a piped tool sets several traps at once, whatever IFS holds', t => {
  const {text} = build(ship("IFS=$'\\n'; trap 'echo bye' INT EXIT"));
  const input = {input: text, env: {PATH: '/nonexistent'}};
  t.deepEqual(run(oldBash, ['-s', 'ship', '--region=north'], input), {code: 0, stdout: 'bye\n', stderr: ''});
});

test('a misspelled name in a subshell ends the tool with status 2', t => {
  const file = join(tempDir(), 'tool');
  writeFileSync(file, build(ship('echo "$(args::get --regoin)"; echo on')).text);
  const {code, stdout} = run(oldBash, [file, 'ship', '--region=north']);
  t.deepEqual([code, stdout], [2, '']);
});

test('what 3.2 lacks is refused, with its line and what to write instead', async t => {
  const lacks = {
    'echo "${1^^}"': "${1^^}. Instead, use tr '[:lower:]' '[:upper:]'",
    'mapfile -t all': 'mapfile. Instead, use while IFS= read -r line',
    'local -A seen': 'local -A. Instead, use two indexed arrays',
    'echo "${args_options[--host]}"': 'args_options. Instead, use args::has, args::get_to or args::values',
    'echo "$(echo "${all[-1]}")"': 'a negative subscript. Instead, use ${list[${#list[@]} - 1]}',
    'true &>>log': '&>>. Instead, use >>file 2>&1',
    '[[ -v x ]]': '[[ -v ]]. Instead, use [[ -n ${name+set} ]]',
    'read -rt 0.5': 'read -t 0.5. Instead, use a whole number',
  };
  const failureOf = async (files, more) => (await capture(() => build(files, more))).failure ?? '';
  for (const [code, message] of Object.entries(lacks))
    t.ok((await failureOf(ship(code))).includes(`/commands/ship.sh:2: Bash 3.2 lacks ${message}`), code);
  t.matchString(await failureOf({'lib/a.sh': '\ndeclare -A a'}), /lib\/a.sh:2: Bash 3.2 lacks declare -A/);
  t.matchString(await failureOf(ship('source "$cli_lib/ansi-tput.sh"')), /ship.sh:2: ansi-tput.sh needs Bash 4/);
  t.matchString(await failureOf(ship('args::option --x')), /ship.sh:2: uses args::option, which needs the interpreter/);
  t.equal(await failureOf(ship("echo 'mapfile ${x^^}' # declare -A")), '', 'text and comments are no code');
  t.equal(
    await failureOf({'lib/a.sh': 'shopt -s extglob', ...ship('[[ a == @(a|b) ]]')}),
    '',
    'extglob in another file',
  );
  t.equal(await failureOf(ship('mapfile -t all'), {bash: undefined}), '', 'without the key, anything goes');
});

test('an array that may be empty gets a warning, unless the code minds that', t => {
  const warningsOf = (code, more) => build(ship(code), more).warnings.map(text => text.replace(/.*\/commands\//, ''));
  const risky = 'args::values --host all; echo "${all[@]}" "${all[@]}"';
  t.deepEqual(warningsOf(risky), [
    'ship.sh:2: Bash 3.2 stops at ${all[@]} when it is empty. Instead, use ${all[@]+"${all[@]}"}',
  ]);
  t.matchString(warningsOf('args::values --host a; echo "${a[*]}"').join(), /Instead, use \$\{a\[\*\]-\}$/);
  for (const code of [
    'args::values --host a; echo ${a[@]+"${a[@]}"}',
    'args::values --host a; ((${#a[@]})) || return; echo "${a[@]}"',
    'args::values --region a; echo "${a[@]}"',
    `set +u; ${risky}`,
  ])
    t.deepEqual(warningsOf(code), [], code);
  t.deepEqual(warningsOf(risky, {bash: undefined}), [], 'without the key');
});
