// What the handler of an imported tool sees. The expected values are those that bashly 1.4.0 gives.
import test from 'tape-six';
import {needsBash} from '../support/support.js';
import {dump, folderOf, importTool} from './import-support.js';

const single = (t, yaml, files) =>
  importTool(t, {'src/bashly.yml': `name: pantry\n${yaml}`, 'src/root_command.sh': dump, ...files});

test('flags, counts and repeated values', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses, warnings} = await single(
    t,
    `
args: [{name: shelf, required: true}, {name: jar lid, repeatable: true, unique: true}]
flags:
- {long: --fresh, short: -f, alias: [--new], negatable: true}
- {short: -v, repeatable: true}
- {long: --out, short: -o, arg: file}
- {long: --tag, arg: text, repeatable: true, default: [dry goods, tins]}
`,
  );
  t.deepEqual(warnings, [], 'it builds without a warning');
  const tags = '--tag=dry\\ goods tins;';
  prints('top', `${tags}shelf=top;`);
  prints('top -fvv -o=x', `--fresh=1;--out=x;${tags}-v=2;shelf=top;`);
  prints('top --new --no-fresh --out=a=b', `--out=a=b;${tags}shelf=top;`);
  prints(['top', 'a b', 'c', 'a b', '--tag', "it's", '--tag', ''], "--tag=it\\'s '';jar lid=a\\ b c;shelf=top;");
  refuses('top --fre', /unknown option '--fre'/);
  refuses('', /shelf/);
});

test('defaults expand as they did, and fill an empty value', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints} = await single(
    t,
    `
environment_variables: [{name: pantry_room, default: "\${HOME}/cellar"}]
args: [{name: list, default: $PANTRY_ROOM/list}]
flags:
- {long: --copy, arg: file, default: "\${args[--name]}.bak"}
- {long: --name, arg: text}
- {long: --note, arg: text, default: ''}
- {long: --price, arg: text, default: '\\$5 ~ *'}
`,
  );
  const env = {HOME: '/h m'};
  prints('--name n', '--copy=n.bak;--name=n;--note=;--price=$5 ~ *;list=/h m/cellar/list;', {env});
  prints(['', '--price', '', '--copy', 'c'], '--copy=c;--note=;--price=$5 ~ *;list=/r/list;', {
    env: {PANTRY_ROOM: '/r'},
  });
});

test('a validator or filter refuses by printing, whatever its status', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses, notes} = await single(
    t,
    `
filters: [door_open]
args: [{name: count, validate: [even, small]}]
flags:
- {long: --lost, arg: x, validate: nowhere}
- {long: --grams, arg: n, validate: integer}
- {long: --size, arg: s, allowed: ['[0-9]+kg', small]}
`,
    {
      'src/lib/checks/all.sh': `
validate_even() { (($1 % 2)) && echo 'must be even'; }
validate_small() { (($1 < 10)) || echo 'too many'; }
filter_door_open() { [[ $LOCKED ]] && echo 'the door is locked'; }
`,
    },
  );
  prints('4 --grams 7 --size 2kg', '--grams=7;--size=2kg;count=4;');
  refuses('3', /must be even/);
  refuses('12', /too many/);
  refuses('--grams x', /a whole number/);
  refuses('--size large', /--size/);
  refuses('--lost 1', /validate_nowhere is not defined/);
  refuses('4', /^the door is locked\n$/, {env: {LOCKED: '1'}});
  t.deepEqual(notes, [
    'src/bashly.yml:6: no file defines validate_nowhere; the tool fails here until one in lib/ does',
    'src/bashly.yml:7: no file defines validate_integer, so a check of the spec stands in for it',
  ]);
});

test('a validator or filter that exits, or fails with a word on stderr, refuses too', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses, notes} = await single(t, 'filters: [awake, mute]\nargs: [{name: item, validate: fresh}]', {
    'src/lib/checks.sh': `
die() { echo "$1" >&2; exit 2; }
validate_fresh() { [[ $1 != stale ]] || die 'it is stale'; [[ $1 != old ]] || echo 'it is old'; }
filter_awake() { [[ -z $ASLEEP ]] || { echo asleep >&2; return 1; }; }
filter_mute() { return 1; }
`,
  });
  prints('jam', 'item=jam;');
  refuses('stale', /it is stale/);
  refuses('old', /it is old/);
  refuses('jam', /^asleep\n$/, {env: {ASLEEP: '1'}});
  t.deepEqual(notes, [
    'src/bashly.yml:2: filter_mute refuses only when it prints a reason; its status alone no longer ends the tool',
  ]);
});

test('a dependency may be a builtin or a function', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, notes} = await single(t, 'dependencies: [cd, weigh]', {'src/lib/weigh.sh': 'weigh() { :; }'});
  prints('', '');
  t.equal(notes.length, 2);
});

test('catch_all fills other_args', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses} = await single(
    t,
    'catch_all: {label: the rest, required: true}\nargs: [{name: shelf, default: top}]\nflags: [{long: --fresh, short: -f}]',
  );
  prints('--odd low a -fx --k=v', '--fresh=1;shelf=low;<--odd><a><-x><--k><v>');
  prints('low -- -fx --k=v --', 'shelf=low;<-fx><--k=v><-->');
  prints('--odd -- low a', 'shelf=top;<--odd><low><a>');
  prints('-9 low -', 'shelf=low;<-9><->');
  refuses('low', /missing required argument <the rest>/);
});

test("a required argument takes none of a catch_all's words", async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses} = await single(t, 'catch_all: true\nargs: [{name: shelf, required: true}, {name: jar}]');
  prints('-9 top -- jam', 'shelf=top;<-9><jam>');
  refuses('-- top', /missing required argument <shelf>/);
  refuses('-9', /missing required argument <shelf>/);
});

test("a command's catch_all gets -v and --version, and with catch_help --help too", async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses, notes} = await importTool(t, {
    'src/bashly.yml': `name: pantry
commands:
- {name: cook, catch_all: true, flags: [{long: --heat, arg: n}]}
- {name: ask, catch_all: {label: words, required: true, catch_help: true}}
`,
    'src/cook_command.sh': dump,
    'src/ask_command.sh': dump,
  });
  prints('cook stir -v --heat 2 pot --version -- -v', '--heat=2;<stir><-v><pot><--version><-v>');
  prints('cook --help', /Usage:/);
  prints('ask --help', '<--help>');
  prints('ask how -vh long', '<how><-v><-h><long>');
  prints('-v', /^pantry /);
  refuses('ask', /missing required/);
  refuses('asx -h', /unknown command 'asx'/);
  t.deepEqual(notes, []);
});

test('a catch_all gets the flags of the commands above, and --help unless it comes first', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints} = await importTool(t, {
    'src/bashly.yml': `name: pantry
flags: [{long: --room, short: -r, arg: r}, {long: --quiet}]
commands:
- {name: cook, default: true, catch_all: true, flags: [{long: --heat, arg: n}]}
- {name: ask, alias: a, catch_all: true}
- {name: stock, args: [{name: item}]}
`,
    ...Object.fromEntries(['cook', 'ask', 'stock'].map(name => [`src/${name}_command.sh`, dump])),
  });
  prints('-r attic a -r roof --quiet -h --completion', '--room=attic;<-r><roof><--quiet><-h><--completion>');
  prints('--quiet stir --heat -r --room', '--heat=-r;--quiet=1;<stir><--room>');
  prints('-r ask stock --quiet', '--quiet=1;--room=ask;');
  prints('a -h', /pantry ask/);
  prints('--help', /Commands:/);
});

test('an argfile gives options, and the command line wins', async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints} = await importTool(t, {
    'src/bashly.yml': `
name: pantry
commands:
- name: stock
  alias: s
  argfile: .stock
  flags: [{long: --fresh, negatable: true}, {long: --shelf, arg: s, required: true}, {short: -t, arg: t, repeatable: true}]
`,
    'src/stock_command.sh': dump,
  });
  const cwd = folderOf({
    '.stock': '# a note\n--fresh\n --shelf "top left" \n--unknown 1\n-t a',
    other: '--shelf=no\n--shelf b\n',
  });
  prints('s', '--fresh=1;--shelf=top left;-t=a;', {cwd});
  prints('stock --no-fresh --shelf low -t b', '--shelf=low;-t=a b;', {cwd});
  prints('stock', '--shelf=b;', {cwd, env: {ARGFILE: 'other'}});
});

test("commands repeat their parent's options, and take --version", async t => {
  if (!needsBash(t, 4.0)) return;
  const {prints, refuses} = await importTool(t, {
    'src/bashly.yml': `
name: pantry
flags: [{long: --fresh, short: -f}, {long: --room, arg: r, default: cellar, allowed: [cellar, attic]}]
commands:
- name: jar
  alias: j*
  commands:
  - name: fill
    flags: [{long: --fresh}, {long: --room, arg: r}, {long: --version, short: -v, arg: v}]
  - name: count
    default: true
    args: [{name: kind}]
  - name: smash
    flags: [{long: --sure, required: true}]
`,
    'src/jar_fill_command.sh': `echo -n "$action:"\n${dump}`,
    'src/jar_count_command.sh': dump,
    'src/jar_smash_command.sh': dump,
  });
  prints('--fresh ja fill --version 2', 'jar fill:--fresh=1;--room=cellar;--version=2;');
  prints('--room attic j fill --fresh -v 3', 'jar fill:--fresh=1;--room=attic;--version=3;');
  prints('-f jar fill', 'jar fill:--fresh=1;--room=cellar;');
  prints('jar jam', '--room=cellar;kind=jam;');
  prints('jar count', '--room=cellar;');
  refuses('jar fill --room roof', /cellar, attic/);
  refuses('jar', /a command is required/);
  refuses('jar smash', /missing required option '--sure'/);
  refuses('jar fill extra', /extra/);
});
