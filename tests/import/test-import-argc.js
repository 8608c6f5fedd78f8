// An argc script's functions run unchanged, with the variables and arguments that they had.
import {realpathSync} from 'node:fs';
import {dirname} from 'node:path';
import test from 'tape-six';
import {tempDir} from '../support/support.js';
import {importScript} from './import-support.js';

const call = 'eval "$(argc --argc-eval "$0" "$@")"';
const script = (code, ending = call) => `#!/usr/bin/env bash\nset -eu\n${code}\n${ending}\n`;

test('flags, options, variables and commands', async t => {
  const code = `\
# @describe A tool
# @meta version 1.2
# @env ROOM=cellar
# @flag -f --force required
# @flag -h --help Its own text

# @cmd Upload
# @alias u
# @option -t --tag*, <TAG> Tags
# @option --mode[=fast|"very slow"] How
# @option --port $$ Which
# @option --user=\`_me\`
# @flag -v*
# @arg target! Where
up_load() { echo "$argc_force $argc_v $argc_mode \${argc_tag[*]-} \${argc_port-none} $argc_user $ROOM $1 $argc__fn"; }
_me() { echo ada; }

## @cmd
db() { :; }
# @cmd
# @meta default-subcommand
db::test_() { echo tested; }`;
  const {prints, refuses, tool, notes, text} = await importScript(t, script(code), 'old.sh');
  t.deepEqual(notes, []);
  t.ok(text.includes(code.split('\n')[14]), 'a function is unchanged');
  prints('-f u -t a,b -t c -vv here', '1 2 fast a b c none ada cellar here up_load\n');
  prints(['up-load', '--mode', 'very slow', 'x'], '  very slow  80 ada cellar x up_load\n', {env: {OLD_PORT: '80'}});
  prints('db', 'tested\n');
  prints('db test', 'tested\n');
  prints('--version', 'old.sh 1.2\n');
  refuses('up_load --mode odd here', /one of fast, very slow/);
  t.matchString(tool('-h').stdout, /^old\.sh 1\.2 - A tool/);
});

test('a function gets the arguments that argc gave it', async t => {
  const show = '{ printf "<%s>" "$@"; }';
  const {prints, refuses, notes} = await importScript(
    t,
    script(`\
# @arg top
main() ${show}
# @cmd
# @arg first=a
# @arg more*,
defaults() ${show}
# @cmd
any() ${show}
# @cmd
# @arg words~
wrap() ${show}
# @cmd
# @flag --dry
# @arg program!
# @arg words~
run() { printf '<%s>' "$argc_dry" "$argc_program" "\${argc_words[@]}"; }`),
  );
  t.deepEqual(notes, []);
  prints('x', '<x>');
  prints('defaults', '<a>');
  prints('defaults b c,d', '<b><c><d>');
  prints('any -x y --z', '<-x><y><--z>');
  prints('wrap -x --help -- y', '<-x><--help><--><y>');
  prints('run --dry ls -la --dry', '<1><ls><-la><--dry>');
  refuses('run', /missing required argument/);
});

test('the parse runs where the call of argc stood, between the hooks', async t => {
  const code = `\
# @option --name
argc_name=nobody
_argc_before() { echo before; }
_argc_after() { echo after; }
main() { echo "$argc_name"; }`;
  const ran = name => `before\n${name}\nafter\n`;
  for (const [ending, words, stdout] of [
    [call, '', ran('nobody')],
    ['', '--name a', ran('a')],
    [`[[ $0 == x ]] || ${call}`, '--name a', ran('a')],
    [`${call}\necho "$*"`, '--name a', `${ran('a')}--name a\n`],
    ['eval "$(argc --argc-eval "$0" --name b "$@")"', '', ran('b')],
    ['# ARGC-BUILD {\nexit 9\n# ARGC-BUILD }', '--name a', ran('a')],
  ])
    (await importScript(t, script(`# @describe Greets\n${code}`, ending))).prints(words, stdout);
});

test('an Argcfile runs in its own folder', async t => {
  const {prints, out, notes} = await importScript(t, script('# @cmd\nat() { echo "$PWD $ARGC_PWD"; }'), 'Argcfile.sh');
  const cwd = realpathSync(tempDir());
  prints('at', `${dirname(out)} ${cwd}\n`, {cwd});
  t.matchString(notes.join(), /^Argcfile\.sh:1: .*its own folder/);
});

test('what differs is reported with its line', async t => {
  for (const [code, note, words = '', stdout = ''] of [
    ['# @meta dotenv', /^old:3: @meta dotenv .* no longer read$/],
    ['# @meta symbol +chain', /^old:3: @meta symbol has no counterpart/],
    ['# @flag +x', /^old:3: an option cannot be named \+x/],
    ['# @option --size <W> <H>', /^old:3: --size took several words/],
    ['# @option $%', /^old:3: this @option cannot be read/],
    ['# @arg a*\n# @arg b*', /^old:4: only one positional can repeat/],
    ['# @arg a\n# @arg b!', /^old:3: a cannot be optional/, 'x y'],
    ['# @arg a[`_list`]\n_list() { echo "$1"; }', /^old:3: argc passed the positionals to _list/],
    ['# @cmd\nbuild@all() { echo built; }', /^old:3: .* it is build-all now$/, 'build-all', 'built\n'],
    ['f() { argc other; }', /^old:3: this needs argc itself/],
  ]) {
    const {prints, notes} = await importScript(t, script(code));
    t.matchString(notes.join('\n'), note);
    prints(words, stdout);
  }
});
