// Times whole processes with hyperfine, counts their instructions with Valgrind, and reads their peak memory from GNU time.
import {spawnSync} from 'node:child_process';
import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {quote} from '../ts/shell/quote.ts';

export interface Job {
  argv: string[];
  /** What its output must hold. A command that fails fast would otherwise win. */
  prints: RegExp;
  /** A folder that it makes, which is removed after each run. */
  makes?: string;
}

/** Nothing else is inherited: each variable adds to the start of every process. */
const env = {PATH: process.env.PATH, HOME: process.env.HOME, LC_ALL: 'C.UTF-8'};

export const execute = (argv: string[], cwd: string): {stdout: string; stderr: string} => {
  const [program = '', ...args] = argv;
  const {error, status, stdout, stderr} = spawnSync(program, args, {cwd, env, encoding: 'utf8', maxBuffer: Infinity});
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${argv.join(' ').slice(0, 200)} exited with ${status}:\n${stderr}`);
  return {stdout, stderr};
};

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

const shuffled = <T>(items: T[]): T[] =>
  items
    .map(item => ({item, place: Math.random()}))
    .sort((a, b) => a.place - b.place)
    .map(({item}) => item);

/** Runs a job under a tool, and removes what it made. */
const run = ({argv, makes}: Job, cwd: string, ...tool: string[]): {stdout: string; stderr: string} => {
  const result = execute([...tool, ...argv], cwd);
  if (makes) rmSync(join(cwd, makes), {recursive: true, force: true});
  return result;
};

export const check = (job: Job, cwd: string): void => {
  const {stdout} = run(job, cwd);
  if (!job.prints.test(stdout))
    throw new Error(`${job.argv.join(' ').slice(0, 200)} did not print ${job.prints}:\n${stdout.slice(0, 400)}`);
};

/**
 * The median seconds of each job. Every round runs each job once, so that a drift of the machine touches all alike, and
 * in an order of its own, because a process that follows a heavy one starts slower.
 */
export const time = (jobs: Job[], rounds: number, cwd: string): number[] => {
  const report = join(cwd, 'round.json');
  const timed = jobs.map(job => ({job, command: job.argv.map(quote).join(' '), samples: [] as number[]}));
  for (let round = 0; round < rounds; round++) {
    const order = shuffled(timed);
    // The first process that hyperfine starts is slower than the rest, so one is thrown away.
    const commands = ['true', ...order.map(({command}) => command)];
    execute(['hyperfine', '-N', '--runs', '1', '--style', 'none', '--export-json', report, ...commands], cwd);
    const {results}: {results: {median: number}[]} = JSON.parse(readFileSync(report, 'utf8'));
    for (const [index, {job, samples}] of order.entries()) {
      samples.push(results[index + 1]?.median ?? Number.NaN);
      if (job.makes) rmSync(join(cwd, job.makes), {recursive: true, force: true});
    }
  }
  return timed.map(({samples}) => median(samples));
};

/** The instructions that a job's first process runs. They leave out the kernel's work, but a busy machine does not change them. */
export const instructions = (job: Job, cwd: string): number => {
  const {stderr} = run(job, cwd, 'valgrind', '--tool=callgrind', '--callgrind-out-file=/dev/null');
  return Number([...stderr.matchAll(/Collected : (\d+)/g)].at(-1)?.[1]);
};

/** The median peak resident size, in kilobytes. */
export const memory = (job: Job, cwd: string): number =>
  median([1, 2, 3].map(() => Number(run(job, cwd, 'time', '-f', '%M').stderr.trim().split('\n').at(-1))));
