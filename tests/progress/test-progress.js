// progress.sh on a real terminal.
import {scenarios} from '../support/scenario.js';

const scenario = scenarios('progress.sh');

scenario(
  'a bar redraws one line, and prints above it',
  `progress::start 80 copying; progress::update 21; gate one
  progress::print 'C:\\new'; progress::step 39 $'a label\\tthat is far too long for this terminal'; gate two
  progress::update 80; progress::finish copied; echo after`,
  async (t, {waitFor, open, ended}) => {
    await waitFor(/script\n\[█████▎ {14}\] {2}26% 21\/80(, .* left)? {2}copying$/);
    open('one');
    await waitFor(/script\nC:\\new\n\[█{15} {5}\] {2}75% 60\/80.* a label.*…$/);
    open('two');
    t.deepEqual(await ended(), ['C:\\new', `[${'█'.repeat(20)}] 100% 80/80 in T  copied`, 'after', 'status 0>']);
  },
);

scenario(
  'a script that exits under a bar leaves a clean terminal, and keeps its trap',
  `trap 'echo trapped' EXIT; progress::start 4; progress::step; echo oops >&2; exit 3`,
  async (t, {ended}) => t.deepEqual((await ended()).slice(1), ['oops', 'trapped', 'status 3>']),
);

scenario('Ctrl-C ends a bar', 'progress::start 4 waiting; hang', async (t, {waitFor, type, ended}) => {
  await waitFor(/ready/);
  await type('\x03');
  t.equal((await ended()).at(-1), 'status 130>');
});

scenario(
  'a spinner turns, and keeps the output and the status of its command',
  `work() { echo out; echo err >&2; gate one; printf 'Name? '; read -r name; printf 'hello %s' "$name"; return 7; }
  progress::spin Working work || echo "got $?"
  progress::spin Quiet echo data >file`,
  async (t, {waitFor, open, type, read, ended, isCursorShown}) => {
    const first = await waitFor(/script\nout\nerr\n. Working \(.*\)$/);
    await waitFor(screen => /\n. Working/.test(screen) && !screen.includes(first.split('\n').at(-1)[0]));
    t.notOk(isCursorShown(), 'the cursor is hidden meanwhile');
    open('one');
    await waitFor(screen => screen.endsWith('err\nName?') && isCursorShown());
    await type('Ann\r');
    t.deepEqual(await ended(), [
      'out',
      'err',
      'Name? Ann',
      'hello Ann',
      '✗ Working: failed with status 7 after T',
      'got 7',
      '✓ Quiet: done in T',
      'status 0>',
    ]);
    t.equal(read('file'), 'data\n', 'a redirected stdout is left alone');
  },
);

for (const [trap, code, last] of [
  ['no trap', 'set +e', ['status 130>']],
  ['an EXIT trap', "trap 'echo trapped' EXIT", ['trapped', 'status 130>']],
  ['an INT trap', "set +e; trap 'echo trapped; exit 9' INT", ['trapped', 'status 9>']],
]) {
  scenario(
    `Ctrl-C stops a spinner and a script with ${trap}`,
    `${code}; progress::spin Waiting hang; echo went on`,
    async (t, {waitFor, type, ended}) => {
      await waitFor(/ready\n. Waiting/);
      await type('\x03');
      t.deepEqual((await ended()).filter(Boolean), ['ready', '✗ Waiting: interrupted after T', ...last]);
    },
  );
}

scenario(
  'Ctrl-C in a captured spinner leaves the prompt on the screen',
  'id=$(progress::spin Waiting sh -c "echo ready >&2; exec sleep 300")',
  async (t, {waitFor, type, ended, isCursorShown}) => {
    await waitFor(screen => /ready\n. Waiting/.test(screen) && !isCursorShown());
    await type('\x03');
    await waitFor(screen => /status 130>/.test(screen) && isCursorShown());
    await type('typed');
    await waitFor(/typed/);
    t.matchString((await ended()).at(-1), /status 130>typed$/);
  },
);

scenario(
  'a killed script gives the cursor back',
  'progress::spin Waiting gate over',
  async (t, {waitFor, open, read, type, ended, isCursorShown}) => {
    await waitFor(screen => screen.includes('Waiting') && !isCursorShown());
    process.kill(Number(read('pid')), 'SIGKILL');
    await waitFor(screen => screen.includes('Killed') && isCursorShown());
    await type('\r');
    t.notOk((await ended()).join().includes('✗'), 'and no outcome is printed over the prompt');
    open('over');
  },
);

scenario(
  'a spinner does not wait for what its command leaves running',
  `start() { { gate one; echo late; } & }; progress::spin Starting start; echo next; gate two`,
  async (t, {waitFor, open, ended}) => {
    await waitFor(/next/);
    open('one');
    await waitFor(/late/);
    open('two');
    t.deepEqual(await ended(), ['✓ Starting: done in T', 'next', 'late', 'status 0>']);
  },
);

scenario(
  'a spinner stays on one line of a narrow terminal',
  'progress::spin "测试 a label that is far too long" gate over',
  async (t, {waitFor, open}) => {
    const first = await waitFor(/…$/);
    t.matchString(
      await waitFor(screen => screen !== first && screen.endsWith('…')),
      /script\n. 测试 a label that is ?…$/,
    );
    open('over');
  },
  23,
);

for (const setting of ['set -e', 'set +e']) {
  scenario(
    `data that a pipe brings to the terminal meets no frame, under ${setting}`,
    `${setting}; fetch() { gate one; echo data; gate two; }; progress::spin Fetching fetch | cat`,
    async (t, {waitFor, open, ended}) => {
      await waitFor(/Fetching/);
      open('one');
      await waitFor(/data/);
      open('two');
      t.deepEqual(await ended(), ['Fetching: started', 'data', 'Fetching: done in T', 'status 0>']);
    },
  );
}

scenario(
  'nor a bar',
  `{ progress::start 2; progress::print data; gate seen; progress::step 2; progress::finish; } | cat`,
  async (t, {waitFor, open, ended}) => {
    await waitFor(/data/);
    open('seen');
    t.deepEqual(await ended(), ['data', '100% (2/2) in T', 'status 0>']);
  },
);

scenario(
  'a label cannot clear the screen',
  `progress::spin $'a\\e[2J\\e[Hb' gate over`,
  async (t, {waitFor, open, ended}) => {
    await waitFor(/script\n. ab /);
    open('over');
    t.deepEqual(await ended(), ['✓ ab: done in T', 'status 0>']);
  },
);

scenario('Ctrl-C stops a spinner that was typed at the prompt', ':', async (t, {waitFor, type, ended}) => {
  await ended();
  await type('source $lib/progress.sh; progress::spin Waiting sh -c "echo ready; exec sleep 300"\r');
  await waitFor(/ready\n. Waiting/);
  await type('\x03');
  t.matchString(await waitFor(/>$/), /\n✗ Waiting: interrupted after .*\n+status 130>$/);
});
