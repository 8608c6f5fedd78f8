// Labels, select-all, the filter, timeouts, and keys or text that a prompt must not take.
import {scenarios} from '../support/scenario.js';
import {bashVersion} from '../support/support.js';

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
  'a no without its Enter does not time out into a yes',
  'prompt::confirm Go? default=yes timeout=5 || echo "$?"',
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Go\?/);
    await type('n');
    t.deepEqual(await last(ended), ['124', 'status 0>']);
  },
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
    await type('a\x1b\x1b[Db\x1b[[Ac\x1bé\x1b\rd\r');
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

scenario(
  'a prompt takes the place of a quiet spinner',
  'work() { echo hidden; prompt::input_to name Name; }; progress::spin_quiet Work work',
  async (t, {waitFor, type, ended, isCursorShown}) => {
    await waitFor(screen => screen.endsWith('script\nName:') && isCursorShown());
    await type('ann\r');
    t.deepEqual(await ended(), ['Name: ann', '✓ Work: done in T', 'status 0>']);
  },
);

for (const term of ['xterm', 'dumb'])
  scenario(
    `echo and line mode come back when stty cannot restore, on ${term}`,
    `command() { [[ $2:\${3-} != stty:*:* ]] && builtin command "$@"; }
    TERM=${term}; before=$(stty -g); prompt::password_to word Password; [[ $(stty -g) == "$before" ]] && echo "restored $word"`,
    async (t, {waitFor, type, ended}) => {
      await waitFor(/Password:$/);
      await type('x\r');
      t.deepEqual(await ended(), ['Password:', 'restored x', 'status 0>']);
    },
  );

scenario(
  'a prompt that was reached in the background leaves the terminal as "fg" gave it',
  `[[ -e again ]] || { : >again; exit; }
  prompt::input_to name Name; stty -a | grep -cE -- '-(echo|icanon)( |$)' || :`,
  async (t, {waitFor, type, ended}) => {
    await ended();
    await type('set -b; $BASH script &\r');
    await waitFor(/Stopped/);
    await type('fg\r');
    await waitFor(/Name:$/);
    await type('ann\r');
    t.matchString(await waitFor(/\n\d\nstatus/), /Name: ann\n0\nstatus 0>$/);
  },
);

scenario(
  'TERM finds an EXIT trap that was set between two prompts',
  `prompt::input_to name One; trap 'echo cleaned' EXIT; prompt::input_to name Two`,
  async (t, {waitFor, type, read, ended}) => {
    await waitFor(/One:/);
    await type('\r');
    await waitFor(/Two:/);
    process.kill(Number(read('pid')));
    t.ok((await ended()).includes('cleaned'));
  },
);

if (bashVersion >= 4)
  scenario(
    'an invalid answer for an option is explained, and asked for again',
    `source "$lib/args.sh"; args::param --port Port n type=int required prompt=Port; args::parse; args::get --port`,
    async (t, {waitFor, type, ended}) => {
      await waitFor(/Port:$/);
      await type('x\r');
      await waitFor(/'x'[\s\S]*\nPort:$/);
      await type('80\r');
      t.matchString((await ended()).join('\n'), /Port: 80\n80\s*status 0>$/);
    },
  );
