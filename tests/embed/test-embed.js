// options-bash embed: what it keeps of a file, what it refuses, and what a script finds after the block.
import {chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {embed} from '../../ts/cli/embed.ts';
import {capture} from '../support/generator-support.js';
import {bash, needs, run, tempDir} from '../support/support.js';

const head = "#!/bin/sh\n#: program tool 1.0 'A tool'\n";

const embedded = async (text, options = {}) => {
  const file = join(tempDir(), 'tool');
  writeFileSync(file, text, 'latin1');
  const again = async more => (await capture(() => embed([file], more))).failure;
  return {file, again, failure: await again(options), read: () => readFileSync(file, 'latin1')};
};

const withoutBlock = text => text.replace(/(\r?\n)\r?\n# >>> options-bash.*# <<< options-bash\r?\n/s, '$1');

test('no byte outside the block changes', async t => {
  const plain = `${head}#: flag --go Go\n\n\techo "$go"\n`;
  for (const [kind, text] of Object.entries({
    plain,
    CRLF: plain.replaceAll('\n', '\r\n'),
    BOM: `\xef\xbb\xbf${plain}`,
    'no last newline': plain.trimEnd(),
    'a payload': `${plain}# caf\xe9\nexit\n\0\xff\xfe\r\x80`,
  })) {
    const {failure, read, again} = await embedded(text);
    t.deepEqual([failure, withoutBlock(read()), await again({check: true})], [undefined, text, undefined], kind);
  }
});

test('the mode is kept, and a link stays a link', async t => {
  const dir = tempDir();
  writeFileSync(join(dir, 'real'), head);
  chmodSync(join(dir, 'real'), 0o750);
  symlinkSync('real', join(dir, 'link'));
  await capture(() => embed([join(dir, 'link')], {}));
  t.deepEqual([lstatSync(join(dir, 'link')).isSymbolicLink(), statSync(join(dir, 'real')).mode & 0o777], [true, 0o750]);
  t.equal(run('sh', [join(dir, 'real'), '--version']).stdout, 'tool 1.0\n');
});

test('a bad line is named, and the file is left as it was', async t => {
  for (const [line, reason] of [
    ['#: flag --go Go hiden', /unknown attribute "hiden".*hidden/],
    ["#: flag --go 'Go", /is not closed/],
    ['#: param --n N n type=int default=x', /"x"/],
    ['#: param --p P p variable=PATH', /PATH/],
    ['#: param --c C file config', /options-bash new/],
    ['#: flag --go', /expected flag/],
    ['#: positional words passthrough required', /expected positional NAME DESCRIPTION/],
  ]) {
    const {failure, read} = await embedded(`${head}${line}\n`);
    t.matchString(failure ?? '', /tool:3: /, line);
    t.matchString(failure ?? '', reason);
    t.equal(read(), `${head}${line}\n`);
  }
});

test('what would not act as it reads is warned of', async t => {
  for (const [text, reason] of [
    [`${head}# : flag --go Go\n#: flag --stop Stop\n`, /tool:3: declares nothing/],
    [`${head}#: param --mode M m default=$MODE\necho "$mode"\n`, /tool:3: nothing in a #: line is expanded/],
    [head.replaceAll('\n', '\r\n'), /tool:1: has CRLF/],
  ]) {
    const {file} = await embedded(text);
    t.matchString((await capture(() => embed([file], {}))).warnings.join(), reason);
  }
});

test('a stale block, an edited one, and broken markers', async t => {
  const {file, read, again} = await embedded(`${head}#: flag --go Go\n`);
  const good = read();
  for (const [text, options, reason] of [
    [good.replace('--go Go', '--go Went'), {check: true}, /stale/],
    [good.replace('go=1', 'go=2'), {}, /edited.*--force/s],
    [good.replace('# <<< options-bash\n', ''), {}, /<<< options-bash/],
    [good + good.slice(good.indexOf('# >>>')), {}, />>> options-bash|block/],
  ]) {
    writeFileSync(file, text);
    t.matchString((await again(options)) ?? '', reason);
    t.equal(read(), text);
  }
  writeFileSync(file, good.replace('go=1', 'go=2'));
  t.deepEqual([await again({force: true}), read()], [undefined, good]);
});

test('in sh, only a list that is read by its lines refuses a line break', async t => {
  const said = async attribute => {
    const {file} = await embedded(`${head}#: positional words Words ${attribute}\nprintf '[%s]' "$@"\n`);
    const {stdout, stderr} = run('sh', [file, 'a\nb', 'c']);
    return stdout + stderr.split('\n')[0];
  };
  t.equal(await said('passthrough'), '[a\nb][c]');
  t.equal(await said('repeat'), 'tool: invalid value for <words>: expected one line.');
});

test('a word that would turn options on is no value', async t => {
  for (const more of ['', '#: command go Go default\n']) {
    const {file} = await embedded(`${head}#: param --title T text\n#: flag -n N\n#: flag -y Y\n${more}echo "$title"\n`);
    for (const word of ['-ny', '--help', '-n=1'])
      t.matchString(run('sh', [file, '--title', word]).stderr, /needs a value: <text>\. '.*' is an option/, word);
    for (const word of ['-no', '--he', '-5', '--']) t.equal(run('sh', [file, '--title', word]).stdout, `${word}\n`);
  }
});

test("a command's default is in no other command, and a preset list is whole", async t => {
  const {file} = await embedded(`#!/bin/bash
set -u
tag=(a 'b c')
#: param --tag Tag tag repeat preset
#: command up Up
#: param --env Where name default=prod
#: command down Down
printf '[%s]' "$env" "\${tag[@]}"
`);
  t.equal(run(bash, [file, 'up']).stdout, '[prod][a][b c]');
  t.equal(run(bash, [file, 'down', '--tag', 'd']).stdout, '[][d]');
});

test("a script's own variables and functions", async t => {
  if (!needs(t, 'dash', 'ksh', 'busybox', 'shellcheck')) return;
  const {file, failure} = await embedded(`#!/bin/sh
set -eu
port=80
usage() { echo 'my help'; }
note() { echo "noted $1"; }
#: program tool usage=usage single_dash=yes
#: flag --tcp TCP variable=mode value=tcp
#: flag -udp UDP variable=mode value=udp
#: param '--port, -p' Port n preset type=int
#: param --note Note text call=note
#: param --tag Tag tag repeat split=,
#: flag -v Verbose count
#: command up 'Go up' run=up
#: positional host Host
up() { echo "$args_command $mode $port $(echo "$tag" | tr '\\n' ' ')$*$v"; }
args_run "$@"
`);
  t.equal(failure, undefined);
  for (const [shell, ...first] of [['dash'], ['ksh'], ['busybox', 'sh'], [bash]]) {
    const said = (...words) => run(shell, [...first, file, ...words], {env: {mode: 'inherited'}}).stdout;
    t.equal(said('up', '$(x)'), 'up  80  $(x)\n', shell);
    t.equal(said('--tcp', '-udp', '-p08', '--note', 'a', 'up', '--tag=a,b'), 'noted a\nup udp 8 a b \n');
    t.equal(said('-vvvvvv', 'up'), 'up  80  6\n');
    t.equal(said('--help'), 'my help\n');
  }
  t.equal(run('shellcheck', ['--norc', '--severity=warning', file]).stdout, '');
});
