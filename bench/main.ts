// npm run bench: prints each figure as a multiple of an empty Bash script. wiki/benchmark.md has the method.
import {mkdtempSync, rmSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {InvalidArgumentError, program} from 'commander';
import {check, execute, memory, time} from './measure.ts';
import * as rows from './rows.ts';
import {writeTools} from './tools.ts';

const mostGrowth = 12;
const mostMemory = 2;

/** A peer is the small tool written with something else. It runs with the same arguments, and with --help. */
const addPeer = (text: string, peers: rows.Row[] = []): rows.Row[] => {
  const [, name, command] = /^([^=]+)=\s*(\S.*)$/.exec(text) ?? [];
  if (!command) throw new InvalidArgumentError('Expected NAME=COMMAND.');
  const argv = command.trim().split(/\s+/);
  return [
    ...peers,
    {name: `small tool, ${name}`, job: {argv: [...argv, ...rows.smallArguments], prints: rows.smallOutput}},
    {name: `help, ${name}`, job: {argv: [...argv, '--help'], prints: rows.helpOutput}},
  ];
};

const parseRounds = (text: string): number => {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1.');
  return Number(text);
};

const {
  peer = [],
  rounds,
  growth,
} = program
  .name('npm run bench --')
  .option('--peer <name=command>', 'also time this small tool; use absolute paths without spaces', addPeer)
  .option('--rounds <n>', 'rounds for the tools; slower rows get fewer', parseRounds, 300)
  .option('--no-growth', 'leave out the growth figures')
  .parse()
  .opts<{peer?: rows.Row[]; rounds: number; growth: boolean}>();

const folder = mkdtempSync(join(tmpdir(), 'options-bash-bench-'));
const print = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const printHeader = (...cells: string[]): void => {
  console.log();
  print(...cells);
  print(...cells.map(() => '---'));
};

const figure = (value: number, most = Infinity): string =>
  `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)}${value > most ? ' MISSED' : ''}`;

const printRows = (group: rows.Row[], count: number, memoryTarget?: number): void => {
  const jobs = [rows.empty, ...group.map(({job}) => job)];
  for (const job of jobs) check(job, folder);
  const [unit = 0, ...seconds] = time(jobs, Math.ceil(count), folder);
  const size = memory(rows.empty, folder);
  printHeader(`work (empty: ${figure(unit * 1000)} ms, ${size} kB)`, 'time', 'target', 'ms', 'memory');
  for (const [index, {name, job, target}] of group.entries()) {
    const took = seconds[index] ?? 0;
    const used = figure(memory(job, folder) / size, target && memoryTarget);
    print(name, figure(took / unit, target), `${target ?? ''}`, figure(took * 1000), used);
  }
};

const printGrowth = (count: number): void => {
  printHeader('ten times the input', 'time', 'memory');
  for (const {name, small, large} of rows.growths) {
    for (const job of [small, large]) check(job, folder);
    const [short = 0, long = 0] = time([small, large], Math.ceil(count), folder);
    print(name, figure(long / short, mostGrowth), figure(memory(large, folder) / memory(small, folder), mostGrowth));
  }
};

try {
  const version = execute([rows.empty.argv[0] ?? '', '-c', 'echo "$BASH_VERSION"'], folder).stdout.trim();
  console.log(`Bash ${version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  execute(['hyperfine', '--version'], folder);
  writeTools(folder);
  printRows([...rows.tools, ...peer], rounds, mostMemory);
  printRows(rows.workloads, rounds / 6);
  printRows(rows.generations, rounds / 30);
  if (growth) printGrowth(rounds / 60);
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, {recursive: true, force: true});
}
