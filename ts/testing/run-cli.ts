// Runs a program to its end and gives back what it did. Imports no test framework.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {
  closeSync,
  constants,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {Socket} from 'node:net';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import type {Readable} from 'node:stream';
import {fileURLToPath} from 'node:url';
import {checkLimits, endProcesses, type Limits, supervise} from './processes.ts';

export interface ProcessOptions extends Limits {
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** The folder to run in. */
  cwd?: string | URL;
}

export interface RunCliOptions extends ProcessOptions {
  /** The program's stdin. Without it, stdin is empty. */
  input?: string | Uint8Array;
  /** An answer for each prompt, in order. The run is rejected when one is left over. */
  answers?: readonly string[];
}

export interface CliResult {
  /** The exit status, or null after a signal, a timeout or an abort. */
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export const toPath = (path: string | URL): string => (path instanceof URL ? fileURLToPath(path) : path);

/** Checks the options, and gives the folder and environment to start a process with. */
export function processSettings(options: ProcessOptions): {cwd: string; env: NodeJS.ProcessEnv} {
  checkLimits(options);
  const cwd = resolve(toPath(options.cwd ?? '.'));
  if (!existsSync(`${cwd}/`)) throw new Error(`cwd: there is no folder ${cwd}`);
  return {cwd, env: {...process.env, ...options.env}};
}

/** A path is taken from this process's folder, or else from `cwd`. A bare name is left for PATH. */
export function locate(path: string, cwd: string): string {
  if (!path.includes('/')) return path;
  return existsSync(path) ? resolve(path) : resolve(cwd, path);
}

function isBashScript(path: string): boolean {
  if (!path.includes('/') || !existsSync(path) || existsSync(`${path}/`)) return false;
  const start = Buffer.alloc(128);
  const file = openSync(path, 'r');
  readSync(file, start);
  closeSync(file);
  return /^#!.*[/ ]bash[ \t]*\n/.test(start.toString('latin1'));
}

interface Channel {
  child: number | 'pipe';
  reader?: Readable;
}

/** Node's "pipes" are sockets, which Linux cannot reopen, so a script's `>/dev/stderr` would fail. A FIFO can. */
function openOutput(path: string): Channel {
  if (process.platform !== 'linux') return {child: 'pipe'};
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return {child: openSync(path, 'w'), reader: new Socket({fd, readable: true, writable: false})};
}

function openChannels(input: string | Uint8Array): [Channel, Channel, Channel] {
  const folder = mkdtempSync(join(tmpdir(), 'run-cli-'));
  const [stdin, stdout, stderr] = [join(folder, 'stdin'), join(folder, 'stdout'), join(folder, 'stderr')];
  try {
    writeFileSync(stdin, input);
    // A test may have changed this process's PATH.
    execFileSync('mkfifo', [stdout, stderr], {env: {PATH: `${process.env.PATH}:/usr/bin:/bin`}});
    return [{child: openSync(stdin, 'r')}, openOutput(stdout), openOutput(stderr)];
  } finally {
    rmSync(folder, {recursive: true});
  }
}

/** Starts a program in a process group of its own. */
function start(program: string, args: readonly string[], input: string | Uint8Array, settings: object) {
  const channels = openChannels(input);
  try {
    const child = spawn(program, args, {...settings, detached: true, stdio: channels.map(channel => channel.child)});
    return {child, outputs: [channels[1].reader ?? child.stdout, channels[2].reader ?? child.stderr] as Readable[]};
  } finally {
    for (const {child} of channels) if (typeof child === 'number') closeSync(child);
  }
}

/** Gathers a stream's text until it ends or is destroyed. */
function collect(stream: Readable): Promise<string> {
  const chunks: Buffer[] = [];
  stream.on('data', chunk => chunks.push(chunk));
  return once(stream, 'close').then(() => Buffer.concat(chunks).toString());
}

async function runProgram(path: string | URL, args: readonly string[], options: RunCliOptions): Promise<CliResult> {
  const settings = processSettings(options);
  const file = locate(toPath(path), settings.cwd);
  const bash = isBashScript(file) && settings.env.TEST_BASH;
  const program = bash ? locate(bash, settings.cwd) : file;
  const {child, outputs} = start(program, bash ? [file, ...args] : args, options.input ?? '', settings);
  const texts = Promise.all(outputs.map(collect));
  await once(child, 'spawn').catch((cause: NodeJS.ErrnoException) => {
    const reason = {ENOENT: 'it, or its interpreter, was not found', EACCES: 'it is not executable'}[cause.code ?? ''];
    throw new Error(`cannot run ${program}: ${reason ?? cause.message}`, {cause});
  });

  const pid = child.pid as number;
  const finished = Promise.all([once(child, 'exit'), texts]);
  const stopped = await supervise(pid, finished, options);
  if (stopped) {
    await endProcesses(pid, child.exitCode === null && child.signalCode === null, finished);
    for (const output of outputs) output.destroy();
  }
  const [stdout = '', stderr = ''] = await texts;
  return {
    code: stopped ? null : child.exitCode,
    signal: child.signalCode ?? (stopped ? 'SIGTERM' : null),
    stdout,
    stderr,
  };
}

/**
 * Runs a program, with no shell in between, and resolves when it has ended and closed its output. It rejects when the
 * program cannot be started, or leaves an answer. With TEST_BASH set, a Bash script is run by that Bash.
 */
export async function runCli(
  path: string | URL,
  args: readonly string[] = [],
  options: RunCliOptions = {},
): Promise<CliResult> {
  if (!Array.isArray(args)) throw new TypeError('runCli: the arguments must be an array of strings');
  const {answers, env} = options;
  if (answers === undefined) return runProgram(path, args, options);
  if (!Array.isArray(answers) || answers.some(answer => typeof answer !== 'string' || answer.includes('\0')))
    throw new TypeError('runCli: answers must be an array of strings without NUL');
  const folder = mkdtempSync(join(tmpdir(), 'run-cli-'));
  const file = join(folder, 'answers');
  try {
    writeFileSync(file, answers.map(answer => `${answer}\0`).join(''));
    const result = await runProgram(path, args, {...options, env: {...env, OPTIONS_BASH_ANSWERS: file}});
    const left = readFileSync(file, 'latin1').split('\0').length - 1;
    if (left && result.code !== null)
      throw new Error(`${toPath(path)} left ${left} answer(s) that no prompt asked for`);
    return result;
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}
