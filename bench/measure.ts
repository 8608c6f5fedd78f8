// Times whole processes with hyperfine, and reads their peak memory from GNU time.
import {spawnSync} from 'node:child_process';
import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {quote} from '../ts/generate/quote.ts';

export interface Job {
  argv: string[];
  /** What its output must hold. A command that fails fast would otherwise win. */
  prints: RegExp;
  /** A folder that it makes, which is removed after each run. */
  makes?: string;
}

/** Nothing else is inherited: each variable adds to the start of every process, which would flatter the ratios. */
const env = {PATH: process.env.PATH, HOME: process.env.HOME, LC_ALL: 'C.UTF-8'};

export const execute = (argv: string[], cwd: string): {stdout: string; stderr: string} => {
  const [program = '', ...args] = argv;
  const {error, status, stdout, stderr} = spawnSync(program, args, {cwd, env, encoding: 'utf8', maxBuffer: Infinity});
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${argv.join(' ').slice(0, 200)} exited with ${status}:\n${stderr}`);
  return {stdout, stderr};
};

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

const tidy = ({makes}: Job, cwd: string): void => {
  if (makes) rmSync(join(cwd, makes), {recursive: true, force: true});
};

export const check = (job: Job, cwd: string): void => {
  const {argv, prints} = job;
  const {stdout} = execute(argv, cwd);
  tidy(job, cwd);
  if (!prints.test(stdout))
    throw new Error(`${argv.join(' ').slice(0, 200)} did not print ${prints}:\n${stdout.slice(0, 400)}`);
};

/** The median seconds of each job. Every round runs each job once, so that a drift of the machine touches all alike. */
export const time = (jobs: Job[], rounds: number, cwd: string): number[] => {
  const report = join(cwd, 'round.json');
  const commands = jobs.map(({argv}) => argv.map(quote).join(' '));
  const samples = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    // The first process that hyperfine starts is slower than the rest, so one is thrown away.
    execute(['hyperfine', '-N', '--runs', '1', '--style', 'none', '--export-json', report, 'true', ...commands], cwd);
    for (const job of jobs) tidy(job, cwd);
    const {results}: {results: {median: number}[]} = JSON.parse(readFileSync(report, 'utf8'));
    for (const [index, result] of results.slice(1).entries()) samples[index]?.push(result.median);
  }
  return samples.map(median);
};

/** The median peak resident size, in kilobytes. */
export const memory = (job: Job, cwd: string): number => {
  const once = (): number => {
    const {stderr} = execute(['time', '-f', '%M', ...job.argv], cwd);
    tidy(job, cwd);
    return Number(stderr.trim().split('\n').at(-1));
  };
  return median([once(), once(), once()]);
};
