// Labels, select-all, the filter, timeouts, and keys or text that a prompt must not take.
import {scenarios} from '../support/scenario.js';

const scenario = scenarios('prompt.sh', 'progress.sh');
const last = async ended => (await ended()).slice(-2);

scenario(
  'labels are shown and filtered by scattered letters, and values are given',
  `prompt::choose_to one Pick labeled -- i-1 'web server' i-2 'data base'; echo "$one"`,
  async (t, {waitFor, type, ended}) => {
    t.notOk((await waitFor(/data base/)).includes('i-2'));
    await type('dbs\r');
    t.deepEqual(await last(ended), ['i-2', 'status 0>']);
  },
);

scenario(
  'Ctrl-A marks all',
  'prompt::choose_to some Mark multiple -- x y z; echo "${some[*]}"',
  async (t, {waitFor, type, ended}) => {
    await waitFor(/z/);
    await type('\x01\r');
    t.deepEqual(await last(ended), ['x y z', 'status 0>']);
  },
);

scenario(
  'a timeout gives the default, or 124',
  'prompt::input_to name Name default=ann timeout=1; prompt::confirm Go? timeout=1 || echo "$? $name"',
  async (t, {ended}) => t.deepEqual(await last(ended), ['124 ann', 'status 0>']),
);

scenario(
  'a yes that is typed ahead confirms nothing',
  'echo ready; gate typed; prompt::confirm Delete? || echo kept',
  async (t, {waitFor, type, open, ended}) => {
    await waitFor(/ready/);
    await type('y\r');
    await waitFor(/ready\ny/);
    open('typed');
    await waitFor(/Delete\? \[y\/n\]$/);
    await type('n\r');
    t.deepEqual(await last(ended), ['kept', 'status 0>']);
  },
);

scenario(
  'the second line of a pasted password does not reach the shell',
  'prompt::password_to secret Password; echo "$secret"',
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Password/);
    await type('one\recho two\r');
    await ended();
    await type('echo end\r');
    t.matchString(await waitFor(/\nend\n/), /\none\nstatus 0>echo end\nend/);
  },
);

scenario(
  'keys that are not known do nothing',
  'prompt::input_to name Name; echo "<$name>"',
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Name:/);
    await type('a\x1b\x1b[Db\x1b[[Ac\x1béd\r');
    t.deepEqual(await last(ended), ['<abcd>', 'status 0>']);
  },
);

scenario(
  'a quiet spinner shows output only on failure, and runs an EXIT trap',
  `work() { trap 'echo "cleaned $n" >>log' EXIT; n=$1; echo "said $1"; return "$1"; }
  progress::spin_quiet One work 0; progress::spin_quiet Two work 3 || echo "status $?"; cat log`,
  async (t, {ended}) =>
    t.deepEqual(
      (await ended()).filter(line => /^(said|cleaned|status) \d$/.test(line)),
      ['said 3', 'status 3', 'cleaned 0', 'cleaned 3'],
    ),
);
