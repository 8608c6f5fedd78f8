// A real terminal for tests: a program in a tmux server of its own, typed at and read from its screen.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {join} from 'node:path';
import {createInterface} from 'node:readline';
import {setTimeout as delay} from 'node:timers/promises';
import {tempDir, which} from './support.js';

const patience = 30_000;

/** Starts `command`, an array of words, with `env` as its whole environment. The caller must `close` the result. */
export const openTerminal = async (command, {cwd, env = {}, columns = 120, rows = 40} = {}) => {
  // In control mode one client takes every request, and answers each between a %begin line and an %end line.
  const server = ['-C', '-u', '-f', '/dev/null', '-S', join(tempDir(), 'tmux')];
  const session = ['new-session', '-x', `${columns}`, '-y', `${rows}`, '--', which('env'), ...command];
  const client = spawn(which('tmux'), [...server, ...session], {cwd, env, stdio: ['pipe', 'pipe', 'inherit']});
  const closed = once(client, 'exit');
  const lines = createInterface({input: client.stdout})[Symbol.asyncIterator]();
  client.stdin.on('error', () => {});

  const nextLine = async () => {
    const {done, value} = await lines.next();
    if (done) throw new Error(`the terminal of ${command[0]} has closed`);
    return value;
  };
  const answer = async () => {
    while (!(await nextLine()).startsWith('%begin '));
    const text = [];
    for (let line = await nextLine(); !line.startsWith('%end '); line = await nextLine()) {
      if (line.startsWith('%error ')) throw new Error(`tmux: ${text.join('\n')}`);
      text.push(line);
    }
    return text.join('\n');
  };
  const tmux = request => {
    client.stdin.write(`${request}\n`);
    return answer();
  };
  await answer();

  const screen = async () => (await tmux('capture-pane -p')).trimEnd();
  return {
    screen,
    /** Types text. It goes as bytes, because tmux gives a meaning to some words. */
    type: text => tmux(`send-keys -H ${[...Buffer.from(text)].map(byte => byte.toString(16)).join(' ')}`),
    resize: (columns, rows) => tmux(`resize-window -x ${columns} -y ${rows}`),
    /** Gives the screen once `isReady` accepts it. Throws, with what it shows, if that never happens. */
    async waitFor(isReady) {
      for (const deadline = Date.now() + patience; ; await delay(5)) {
        const text = await screen();
        if (isReady(text)) return text;
        if (Date.now() > deadline) throw new Error(`the screen never met ${isReady}:\n${text}`);
      }
    },
    async close() {
      client.stdin.end('kill-server\n');
      await closed;
    },
  };
};
