// Starts a test.sh suite or a .bats file through dollar-shell, hands over its lines, and leaves nothing running.
import {mkdtempSync} from 'node:fs';
import {rm} from 'node:fs/promises';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {type Subprocess, spawn} from 'dollar-shell';
import {none} from 'stream-chain/defs.js';
import gen from 'stream-chain/gen.js';
import fixUtf8Stream from 'stream-chain/utils/fixUtf8Stream.js';
import lines from 'stream-chain/utils/lines.js';
import {findBats, isBats} from './bats.ts';
import {endProcesses, type StopReason, supervise} from './processes.ts';
import {locate, type ProcessOptions, processSettings} from './run-cli.ts';

export interface SuiteOptions extends ProcessOptions {
  /** The Bash under test. Default: TEST_BASH, else `bash`. */
  bash?: string;
  /** The bats program. Default: the `bats` package that the suite or this folder can see, else `bats` on PATH. */
  bats?: string;
  /** Arguments for the suite, or options for bats. */
  args?: readonly string[];
}

export interface SuiteListener {
  stdout(line: string): void;
  stderr(line: string): void;
  /** The suite is about to be ended. */
  stopping(reason: StopReason): void;
}

export interface SuiteExit {
  code: number | null;
  signal: string | null;
}

// Runs in the Bash under test, which it makes the one that "#!/usr/bin/env bash" finds. Node's stderr is a socket, on
// which ">/dev/stderr" fails, so cat puts a pipe before it. dollar-shell cannot start a process group; setsid can.
const launcher = `
mkdir "$TMPDIR/bin" && ln -s "$BASH" "$TMPDIR/bin/bash" || exit
PATH=$TMPDIR/bin:$PATH
if command -v setsid >/dev/null; then set -- setsid "$@"; fi
exec "$@" 2> >(trap '' TERM; exec cat >&2)`;

function start(file: string, options: SuiteOptions, temp: string): Subprocess<Uint8Array> {
  const {cwd, env} = processSettings(options);
  const {args = []} = options;
  const bash = locate(options.bash ?? (env.TEST_BASH || 'bash'), cwd);
  const command = isBats(file)
    ? [locate(options.bats ?? findBats(file), cwd), '--tap', ...args, file]
    : [bash, file, ...args];
  const settings = {TMPDIR: temp, TEST_BASH: bash, TEST_TAP: isBats(file) ? undefined : '1'};
  return spawn([bash, '-c', launcher, 'bashSuite', ...command], {
    cwd,
    // With no answers to take, a prompt in a bats test does not wait for the terminal.
    env: {OPTIONS_BASH_ANSWERS: '/dev/null', ...env, ...settings},
    stdout: 'pipe',
    stderr: 'pipe',
  });
}

async function readLines(reader: ReadableStreamDefaultReader<Uint8Array>, take: (line: string) => void): Promise<void> {
  const split = gen(fixUtf8Stream(), lines());
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
    for await (const line of split(chunk.value)) take(line);
  for await (const line of split(none)) take(line);
}

async function follow(
  suite: Subprocess<Uint8Array>,
  options: SuiteOptions,
  listener: SuiteListener,
  temp: string,
): Promise<SuiteExit> {
  // dollar-shell does not declare the process id.
  const {pid} = (suite as unknown as {childProcess: {pid?: number}}).childProcess;
  if (pid === undefined) {
    const cause: unknown = await suite.exited.catch(error => error);
    throw new Error(`cannot run ${suite.command[0]}: it is not installed, or not executable`, {cause});
  }
  const [stdout, stderr] = [suite.stdout, suite.stderr].map(stream =>
    (stream as ReadableStream<Uint8Array>).getReader(),
  );
  const readers = {stdout, stderr} as Record<'stdout' | 'stderr', ReadableStreamDefaultReader<Uint8Array>>;
  const read = Promise.all([readLines(readers.stdout, listener.stdout), readLines(readers.stderr, listener.stderr)]);
  const finished = Promise.all([suite.exited, read]);
  const stopped = await supervise(pid, suite.exited, options, temp);
  if (stopped) listener.stopping(stopped);
  await endProcesses(pid, !suite.finished, finished);
  // A daemon that has left the group may still hold the streams.
  await Promise.all([readers.stdout.cancel(), readers.stderr.cancel(), read]);
  return {code: suite.exitCode, signal: suite.signalCode};
}

/** Runs the suite at the absolute path `file`. The listener must not throw. */
export async function runSuiteProcess(
  file: string,
  options: SuiteOptions,
  listener: SuiteListener,
): Promise<SuiteExit> {
  // A suite that is killed cannot remove its temporary files, so they all go here.
  const temp = mkdtempSync(join(options.env?.TMPDIR ?? tmpdir(), 'suite-'));
  try {
    return await follow(start(file, options, temp), options, listener, temp);
  } finally {
    await rm(temp, {recursive: true, force: true, maxRetries: 3}).catch(() => listener.stderr(`cannot remove ${temp}`));
  }
}
