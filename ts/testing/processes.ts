// Ends a child process, with all that it started, when its time is up or its test is aborted.
import {spawn, spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';

export interface Limits {
  /** Milliseconds after which the process and those it started are ended. */
  timeout?: number;
  /** Ends them when aborted. */
  signal?: AbortSignal;
}

export type StopReason = 'timeout' | 'abort';

/** How long processes get between SIGTERM and SIGKILL, in milliseconds. */
const grace = 1000;
const longestTimer = 2 ** 31 - 1;

export function checkLimits({timeout}: Limits): void {
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0))
    throw new RangeError(`timeout must be a number of milliseconds above 0, not ${String(timeout)}`);
}

/** Runs `body` with a signal that is aborted once one of `signals` is. `AbortSignal.any` came only with Node 20.3. */
export async function withAnySignal<Result>(
  signals: (AbortSignal | undefined)[],
  body: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const any = new AbortController();
  const abort = () => any.abort();
  if (signals.some(signal => signal?.aborted)) abort();
  for (const signal of signals) signal?.addEventListener('abort', abort);
  try {
    return await body(any.signal);
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', abort);
  }
}

/** Every process as [pid, parent]. Small Linux images have no `ps`. */
function listProcesses(): number[][] {
  if (!existsSync('/proc/self/stat')) {
    const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], {encoding: 'utf8'}).stdout ?? '';
    return table.split('\n').map(line => line.trim().split(/\s+/).map(Number));
  }
  return readdirSync('/proc').flatMap(name => {
    try {
      const stat = /^\d+$/.test(name) ? readFileSync(`/proc/${name}/stat`, 'latin1') : '';
      return stat ? [[Number(name), Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2])]] : [];
    } catch {
      return []; // It has just ended.
    }
  });
}

function withDescendants(root: number): number[] {
  const processes = listProcesses();
  const found = new Set([root]);
  for (const ancestor of found) for (const [pid, parent] of processes) if (pid && parent === ancestor) found.add(pid);
  return [...found];
}

function send(targets: number[], signal: NodeJS.Signals): void {
  for (const target of targets) {
    try {
      process.kill(target, signal);
    } catch {
      // It has already ended.
    }
  }
}

/**
 * Ends the process group of `pid`, which holds its orphans, and, while `pid` runs, its descendants, which may have left
 * the group. They get SIGTERM, then SIGKILL once `finished` settles or the grace is over.
 */
export async function endProcesses(pid: number, running: boolean, finished: Promise<unknown>): Promise<void> {
  const targets = [-pid, ...(running ? withDescendants(pid).slice(1) : [])];
  // Without a group of its own, the process needs the signal itself.
  if (running && !hasGroup(pid)) targets.push(pid);
  send(targets, 'SIGTERM');
  await settled(finished);
  send(targets, 'SIGKILL');
  await settled(finished);
}

function hasGroup(pid: number): boolean {
  try {
    return process.kill(-pid, 0);
  } catch {
    return false;
  }
}

/** Waits for `promise`, but no longer than the grace. */
async function settled(promise: Promise<unknown>): Promise<void> {
  const timer = new AbortController();
  await Promise.race([promise, delay(grace, undefined, {signal: timer.signal})]).catch(() => {});
  timer.abort();
}

/** Ends the group `$0`, or the process where there is no such group, and removes the folder `$1`. */
const guardScript = `
read -r _
for target in "-$0" "$0"; do
  kill -s TERM -- "$target" || continue
  sleep 1
  kill -s KILL -- "$target"
  break
done
[ -z "$1" ] || rm -rf -- "$1"`;

/**
 * Waits for `finished`, or gives the reason to stop waiting. Meanwhile a guard watches this process: Ctrl-C does not
 * reach the group of `pid`, and a worker thread cannot catch it, so when its input closes, the guard ends the group and
 * removes `folder`.
 */
export async function supervise(
  pid: number,
  finished: Promise<unknown>,
  {timeout, signal}: Limits,
  folder = '',
): Promise<StopReason | undefined> {
  const guard = spawn('/bin/sh', ['-c', guardScript, `${pid}`, folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  guard.on('error', () => {}); // The run is still good without a guard.
  const over = new AbortController();
  const limit = new Promise<StopReason>(resolve => {
    if (signal?.aborted) resolve('abort');
    signal?.addEventListener('abort', () => resolve('abort'), {signal: over.signal});
    if (timeout === undefined || timeout > longestTimer) return;
    const timer = setTimeout(resolve, timeout, 'timeout');
    over.signal.addEventListener('abort', () => clearTimeout(timer));
  });
  try {
    return await Promise.race([finished.then(() => undefined), limit]);
  } finally {
    over.abort();
    guard.kill('SIGKILL');
  }
}
