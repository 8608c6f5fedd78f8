// Writes wiki/session.svg from a run of the README's script in tmux. Run: npx tsx tools/write-session-picture.ts [FILE]
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {drawPicture} from './picture.ts';

/** The keys of each step, as tmux names them, and what the screen shows when the step is over. */
const steps: [keys: string[], shown: RegExp][] = [
  [[], /^\$$/],
  [['deploy --help', 'Enter'], /Usage:.*\n\$$/s],
  [['deploy --replcas 3', 'Enter'], /information\.\n\$$/],
  [['deploy --replicas 3', 'Enter'], /\n +prod\n.+$/],
  [['Down'], /\n\S staging\n +prod\n.+$/],
];
const patience = 30_000;

const root = fileURLToPath(new URL('..', import.meta.url));
const script = /^```bash file=deploy\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'))?.[1];
if (!script) throw new Error('README.md has no script named deploy');

const folder = mkdtempSync(join(tmpdir(), 'options-bash-'));
const tmux = (...words: string[]): string =>
  execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'tmux'), ...words], {encoding: 'utf8'});

const waitFor = async (shown: RegExp): Promise<void> => {
  for (const deadline = Date.now() + patience; ; await delay(20)) {
    const screen = tmux('capture-pane', '-p').trimEnd();
    if (shown.test(screen)) return;
    if (Date.now() > deadline) throw new Error(`the screen never matched ${shown}:\n${screen}`);
  }
};

const record = async (): Promise<string> => {
  const path = [folder, root, process.env.PATH].join(':');
  const environment = [`PATH=${path}`, `HOME=${folder}`, 'PS1=$ ', 'HISTFILE=', 'TERM=xterm', 'LANG=C.UTF-8'];
  tmux('new-session', '-d', '-x', '80', '-y', '40', 'env', '-i', ...environment, 'bash', '--norc');
  try {
    for (const [keys, shown] of steps) {
      if (keys.length) tmux('send-keys', ...keys);
      await waitFor(shown);
    }
    return tmux('capture-pane', '-p', '-e');
  } finally {
    tmux('kill-server');
  }
};

try {
  writeFileSync(join(folder, 'deploy'), script, {mode: 0o755});
  if (process.env.TEST_BASH) symlinkSync(process.env.TEST_BASH, join(folder, 'bash'));
  writeFileSync(
    process.argv[2] ?? new URL('../wiki/session.svg', import.meta.url),
    drawPicture('A terminal with the help of a tool, an error that suggests an option, and a menu', await record()),
  );
} finally {
  rmSync(folder, {recursive: true, force: true});
}
