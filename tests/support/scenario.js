// Tests of a script on a real terminal. The script waits at `gate NAME` until the test opens it, so nothing depends on time.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {eventually} from './processes.js';
import {bash, needs, root, run, tempDir} from './support.js';
import {openTerminal} from './terminal.js';

const prologue = `echo "$$" >pid
printf %s "\${TMUX%%,*}" >socket
gate() { until [[ -e $1 ]]; do sleep 0.02; done; }
# One long sleep: Bash drops a Ctrl-C that comes just as a short one ends.
hang() { sh -c 'echo ready; exec sleep 300'; }
`;

/**
 * Gives a function that declares a test. It types a call of `script`, which has the `modules`, into an interactive shell
 * whose prompt shows the last status.
 */
export const scenarios =
  (...modules) =>
  (name, script, check, columns = 60, rows = 40) =>
    test(name, async t => {
      if (!needs(t, 'tmux')) return;
      const cwd = tempDir();
      const sources = modules.map(module => `source "$lib/${module}"\n`).join('');
      writeFileSync(join(cwd, 'script'), sources + prologue + script);
      const env = {
        PATH: process.env.PATH,
        LC_ALL: process.env.LC_ALL ?? 'C.UTF-8',
        lib: root,
        PS1: 'status $?>',
        HISTFILE: '',
      };
      const terminal = await openTerminal([bash, '--norc'], {cwd, env, columns, rows});
      const {type, close, waitFor: until} = terminal;
      const waitFor = wanted => until(wanted instanceof RegExp ? screen => wanted.test(screen) : wanted);
      const open = gate => writeFileSync(join(cwd, gate), '');
      const read = file => readFileSync(join(cwd, file), 'utf8');
      const ask = format => run('tmux', ['-S', read('socket'), 'display', '-p', format]).stdout.trim();
      const isCursorShown = () => ask('#{cursor_flag}') === '1';
      /** tmux tells the program of a new size a moment later. */
      const resize = async (columns, rows) => {
        await terminal.resize(columns, rows);
        await eventually(
          () => run('sh', ['-c', 'stty size <"$0"', ask('#{pane_tty}')]).stdout === `${rows} ${columns}\n`,
        );
      };
      /** Waits for the next prompt, and gives the lines after the call, with T for each time. */
      const ended = async () => {
        const screen = await waitFor(/\nstatus \d+>|script\n[\s\S]*status \d+>/);
        return screen
          .replace(/\d+:\d\d/g, 'T')
          .split('\n')
          .slice(1);
      };
      try {
        await waitFor(/>$/);
        await type('$BASH script\r');
        await check(t, {type, resize, waitFor, open, read, ask, ended, isCursorShown});
        await ended();
        t.ok(isCursorShown(), 'the cursor is shown at the end');
      } finally {
        await close();
      }
    });
