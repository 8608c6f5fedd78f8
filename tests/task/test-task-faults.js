// task.sh under signals and crashes, in a script and in a built tool. Each assertion holds whenever its signal lands.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {setTimeout as delay} from 'node:timers/promises';
import test from 'tape-six';
import {build} from '../../ts/cli/build.ts';
import {capture, project, write} from '../support/generator-support.js';
import {eventually} from '../support/processes.js';
import {bash, needs, root, run, tempDir} from '../support/support.js';

const patience = 60_000;
const scenes = join(root, 'tests/task/fixtures/scenes.sh');

const buildTool = async () => {
  const dir = tempDir();
  write(dir, {'lib/scenes.sh': readFileSync(scenes, 'utf8'), 'commands/play.sh': 'cmd::play() { "$@"; }\n'});
  const positionals = [{name: 'scene', description: 'A call', passthrough: true}];
  project(
    {name: 'tool', edition: 2, bash: '3.2', commands: [{names: ['play'], description: 'Play', positionals}]},
    dir,
  );
  const out = join(dir, 'built');
  const {failure} = await capture(() => build(dir, {out}));
  if (failure) throw new Error(failure);
  return out;
};

const forms = {
  script: [bash, '-c', 'cli_lib=$1; source "$2"; shift 2; "$@"', 'tool', root, scenes],
  'built tool': [process.env.TEST_OLD_BASH || bash, await buildTool(), 'play'],
};

/** A folder with one file, in which scenes are played, each in a process group of its own. */
const stage = ([program, ...words]) => {
  const cwd = tempDir();
  write(cwd, {file: 'old'});
  const read = name => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : '');
  const notes = start => read('log').match(new RegExp(`^${start}.*`, 'gm')) ?? [];
  const play = (...scene) => {
    const options = {cwd, env: {...process.env, TMPDIR: cwd}, detached: true, stdio: ['ignore', 'pipe', 'pipe']};
    const child = spawn(program, [...words, ...scene], options);
    const [exit, stdout, stderr] = [once(child, 'exit'), text(child.stdout), text(child.stderr)];
    const isGone = () => !new RegExp(`^ *${child.pid} +[^Z ]`, 'm').test(run('ps', ['-A', '-o', 'pgid=,stat=']).stdout);
    return {
      signal: (name, target) => process.kill(target === 'group' ? -child.pid : child.pid, `SIG${name}`),
      /** `ending` is a status or the name of a signal. It is "left running" when a process of the group does not end. */
      async end() {
        await Promise.race([exit, delay(patience, undefined, {ref: false})]);
        const hasEnded = await eventually(isGone);
        if (!hasEnded) process.kill(-child.pid, 'SIGKILL');
        const [code, signal] = await exit;
        return {
          ending: hasEnded ? (code ?? signal.slice(3)) : 'left running',
          stdout: await stdout,
          stderr: await stderr,
        };
      },
    };
  };
  return {
    play,
    notes,
    noted: (start, count = 1) => eventually(() => notes(start).length >= count),
    /** What a clean end does not leave: other files, a changed one, and levels that were not left exactly once. */
    remains: () => [
      ...readdirSync(cwd).filter(name => name !== 'file' && name !== 'log'),
      ...(read('file') === 'old' ? [] : ['a changed file']),
      ...notes('entered').filter(line => notes(`${line.replace('entered', 'left')}$`).length !== 1),
    ],
  };
};

for (const [form, command] of Object.entries(forms)) {
  const scene = (name, check) => test(`${name}, in a ${form}`, t => needs(t, 'ps') && check(t, stage(command)));

  for (const signal of ['HUP', 'INT', 'TERM'])
    for (const target of ['process', 'group'])
      scene(`${signal} to the ${target} while jobs start`, async t => {
        // Bash itself can lose INT, or any signal to the group, just as a short command of the script ends.
        const first = signal === 'INT' || target === 'group' ? 'entered job' : 'entered script';
        for (const moment of [first, 'entered attempt']) {
          const {play, noted, notes, remains} = stage(command);
          const tool = play('nested', 'hang');
          await noted(moment);
          tool.signal(signal, target);
          const {ending, stderr} = await tool.end();
          const found = [ending, remains(), notes('[a-z]').slice(-2), notes('(went on|entered job c)')];
          t.deepEqual(found, [signal, [], ['left script', 'own trap'], []], `after "${moment}": ${stderr}`);
        }
      });

  for (const [signal, target] of [
    ['TERM', 'process'],
    ['INT', 'group'],
  ])
    scene(`${signal} ends a child that ignores it, and every level cleans up`, async (t, {play, noted, remains}) => {
      const tool = play('nested', 'hang_stubbornly');
      await noted('hangs', 2);
      tool.signal(signal, target);
      t.deepEqual([(await tool.end()).ending, remains()], [signal, []]);
    });

  for (const child of ['hang', 'hang_stubbornly', 'orphan'])
    scene(`a timeout ends ${child}`, async (t, {play, notes, remains}) => {
      const {ending} = await play('timed', child).end();
      t.deepEqual([ending, notes('status').at(-1), remains()], [0, 'status 124', []]);
    });

  scene('an orphan is found through nested commands', async (t, {play, noted}) => {
    const tool = play('orphaned');
    await noted('hangs');
    tool.signal('TERM');
    t.equal((await tool.end()).ending, 'TERM');
  });

  scene('kill -9 of the script ends its pool', async (t, {play, noted, notes}) => {
    const tool = play('nested', 'hang');
    await noted('hangs', 2);
    tool.signal('KILL');
    t.deepEqual([(await tool.end()).ending, notes('left').length, notes('entered job c')], ['KILL', 4, []]);
  });

  scene("a script's TERM trap does not wait for the spinner's command", async (t, {play, noted, notes}) => {
    const tool = play('spin_with_trap');
    await noted('hangs');
    tool.signal('TERM');
    t.deepEqual([(await tool.end()).ending, notes('trapped')], [9, ['trapped']]);
  });

  scene('an interrupted pool prints what its items have said', async (t, {play, noted}) => {
    const tool = play('pool_with_output');
    await noted('hangs', 2);
    tool.signal('INT', 'group');
    const {ending, stdout} = await tool.end();
    t.deepEqual([ending, stdout], ['INT', 'slow\nquick\nlast\n']);
  });

  scene("twenty waiters take a killed holder's lock one at a time", async (t, {play, noted, notes, remains}) => {
    const holder = play('hold');
    await noted('hangs');
    const waiters = Array.from({length: 20}, () => play('take_turn'));
    await noted('waits', 20);
    t.deepEqual(notes('turn'), []);
    holder.signal('KILL');
    t.equal((await holder.end()).ending, 'KILL');
    for (const waiter of waiters) t.deepEqual(await waiter.end(), {ending: 0, stdout: '', stderr: ''});
    t.deepEqual([notes('turn').length, remains()], [20, []]);
  });

  scene('a write that does not fit fails, though its command does not', async (t, {play, remains}) => {
    const {ending, stderr} = await play('overflow').end();
    t.deepEqual([ending, remains()], [1, []]);
    t.matchString(stderr, /cannot write .*file, which is as it was/);
  });
}
