// options-bash dist: what it writes, that it works in a prefix, and which folders it leaves alone.
import {appendFileSync, cpSync, existsSync, symlinkSync, utimesSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {dist} from '../../ts/cli/dist.ts';
import {capture, contents, project, write} from '../support/generator-support.js';
import {bash, needs, run, tempDir, which} from '../support/support.js';
import {openTerminal} from '../support/terminal.js';

const data = {
  name: 'ship',
  edition: 2,
  version: '1.2.0',
  description: 'Ship a release',
  commands: [{names: ['start'], options: [{names: ['--env'], value: 'name', choices: ['dev', 'prod']}]}],
};

const {dir} = project(data);
const released = join(tempDir(), 'new/dist');
await capture(() => dist(dir, {out: released}));

const copyOf = folder => {
  const copy = tempDir();
  cpSync(folder, copy, {recursive: true});
  return copy;
};

const prefix = copyOf(released);
const PATH = `${prefix}/bin:${process.env.PATH}`;

test('it writes the same six files from any copy of a project', async t => {
  t.deepEqual(Object.keys(contents(released)), [
    'SHA256SUMS',
    'bin/ship',
    'share/bash-completion/completions/ship',
    'share/fish/vendor_completions.d/ship.fish',
    'share/man/man1/ship.1',
    'share/zsh/site-functions/_ship',
  ]);
  const [copy, out] = [copyOf(dir), tempDir()];
  utimesSync(join(copy, 'cli.json'), 1e9, 1e9);
  await capture(() => dist(copy, {out}));
  t.deepEqual(contents(out), contents(released));
  if (!needs(t, 'sha256sum')) return;
  t.matchString(run('sha256sum', ['-c', 'SHA256SUMS'], {cwd: released}).stdout, /^(.*: OK\n){5}$/);
});

test('in a prefix, it gives a command and a man page', t => {
  t.equal(run('env', ['ship', 'start', '--env=dev'], {env: {PATH}}).stdout, 'command: start\n--env: dev\n');
  if (!needs(t, 'man')) return;
  const page = run('man', ['ship'], {env: {PATH, MANPATH: `${prefix}/share/man`, MANPAGER: 'cat', PAGER: 'cat'}});
  t.matchString(page.stdout.replace(/.[\b]/g, ''), /Ship a release.*--env/s);
});

/** Each shell finds the script as it does in a prefix that it knows. For Bash, the bash-completion package sources it. */
const shells = {
  bash: [[bash, '--norc'], `PS1='ready> '; source ${prefix}/share/bash-completion/completions/ship`],
  zsh: [
    [which('zsh'), '-f'],
    `fpath+=(${prefix}/share/zsh/site-functions); autoload compinit; compinit -uD; PS1='ready> '`,
  ],
  fish: [[which('fish')], "set fish_autosuggestion_enabled 0; function fish_prompt; printf 'ready> '; end"],
};

for (const [name, [command, setup]] of Object.entries(shells))
  test(`in a prefix, Tab works in ${name}`, async t => {
    if (!needs(t, 'tmux', name)) return;
    const HOME = tempDir();
    // Without this folder, fish starts to read every man page in the background.
    write(HOME, {'.local/share/fish/generated_completions/.keep': '', '.cache/fish/generated_completions/.keep': ''});
    const env = {PATH, HOME, LANG: 'C.UTF-8', XDG_DATA_DIRS: `${prefix}/share`};
    const terminal = await openTerminal(command, {cwd: HOME, env, columns: 200});
    try {
      await terminal.type(`${setup}\r`);
      await terminal.waitFor(screen => /^ready>$/m.test(screen));
      await terminal.type('ship sta\t--e\tp\t\r');
      t.matchString(
        await terminal.waitFor(screen => /^(--env: |ship: )/m.test(screen)),
        /^command: start\n--env: prod$/m,
      );
    } finally {
      await terminal.close();
    }
  });

test('it replaces its own folder, also for a renamed tool', async t => {
  const out = copyOf(released);
  const renamed = project({...data, name: 'send'}).dir;
  t.equal((await capture(() => dist(renamed, {out}))).failure, undefined);
  t.deepEqual(
    Object.keys(contents(out)),
    Object.keys(contents(released)).map(path => path.replace('ship', 'send')),
  );
});

test('it leaves any other folder alone', async t => {
  const [added, edited, foreign, links] = [copyOf(released), copyOf(released), copyOf(released), tempDir()];
  write(added, {'share/notes': 'mine'});
  appendFileSync(join(edited, 'share/man/man1/ship.1'), 'mine');
  write(foreign, {'bin/ship': 'mine'});
  symlinkSync(join(dir, 'commands'), join(links, 'link'));
  const folders = [dir, added, edited, foreign];
  const before = folders.map(contents);
  for (const [out, message] of [
    [added, /holds share\/notes, which "options-bash dist" did not write/],
    [edited, /ship\.1 was changed after it was written/],
    ...[foreign, dir, `${dir}/nodir/../commands`, `${links}/link`].map(out => [
      out,
      /is a folder that .* did not write/,
    ]),
    [`${dir}/common.sh`, /is a file, not a folder/],
  ])
    t.matchString((await capture(() => dist(dir, {out}))).failure, message, out);
  t.deepEqual(folders.map(contents), before);
});

test('a tool that cannot work is not released', async t => {
  const [broken, out] = [copyOf(dir), join(tempDir(), 'dist')];
  write(broken, {'commands/start.sh': 'cmd::strat() { :; }'});
  t.matchString((await capture(() => dist(broken, {out}))).failure, /does not define its handler, cmd::start/);
  t.notOk(existsSync(out));
});
