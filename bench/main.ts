// npm run bench: prints each cost in units. wiki/benchmark.md has the method.
import {mkdtempSync, rmSync, statSync} from 'node:fs';
import {cpus, tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {InvalidArgumentError, program} from 'commander';
import {check, execute, instructions, type Job, memory, time} from './measure.ts';
import {bash, empty, type Group, type Growth, groups, growths, type Row, unit} from './rows.ts';
import {writeTools} from './tools.ts';

const parseRounds = (text: string): number => {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1.');
  return Number(text);
};

const options = program
  .name('npm run bench --')
  .argument('[text...]', 'run only the rows whose name has one of these')
  .option('--peers <folder>', 'also time the scripts there that are named PEER.KIND; see wiki/benchmark.md')
  .option('--rounds <n>', 'rounds for the tools; slower rows get fewer', parseRounds, 300)
  .option('--instructions', 'count instructions with Valgrind in place of time, for tuning on a busy machine')
  .option('--no-growth', 'leave out the growth figures')
  .parse()
  .opts<{peers?: string; rounds: number; instructions?: boolean; growth: boolean}>();

const isChosen = ({name}: {name: string}): boolean =>
  !program.args.length || program.args.some(text => name.includes(text));

const folder = mkdtempSync(join(tmpdir(), 'options-bash-bench-'));

const print = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const printHeader = (...cells: string[]): void => {
  console.log();
  print(...cells);
  print(...cells.map(() => '---'));
};

const figure = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

/** In milliseconds, or in millions of instructions. */
const measure = (jobs: Job[], share: number): number[] => {
  for (const job of jobs) check(job, folder);
  if (options.instructions) return jobs.map(job => instructions(job, folder) / 1e6);
  return time(jobs, Math.ceil(options.rounds * share), folder).map(seconds => seconds * 1000);
};

/** A script's peak memory against that of an empty script with the same arguments, and its size. */
const footprint = ({job}: Row): string[] => {
  const [program, script = '', ...args] = job.argv;
  if (program !== bash) return ['', ''];
  const ratio = memory(job, folder) / memory({...empty, argv: [...empty.argv, ...args]}, folder);
  const size = statSync(resolve(folder, script)).size / 1000;
  return [figure(ratio), figure(size)];
};

const printGroup = ({share, rows}: Group): void => {
  const [start = 0, loop = 0, ...totals] = measure([empty, unit, ...rows.map(({job}) => job)], share);
  const scale = options.instructions ? 'M instructions' : 'ms';
  printHeader(`work (empty: ${figure(start)}, unit: ${figure(loop - start)} ${scale})`, 'units', scale, 'memory', 'kB');
  for (const [index, row] of rows.entries()) {
    const total = totals[index] ?? 0;
    print(row.name, figure((total - start) / (loop - start)), figure(total), ...footprint(row));
  }
};

const printGrowth = (rows: Growth[]): void => {
  printHeader('ten times the input', 'time', 'memory');
  for (const {name, small, large} of rows) {
    const [short = 0, long = 0] = measure([small, large], 1 / 100);
    print(name, figure(long / short), figure(memory(large, folder) / memory(small, folder)));
  }
};

try {
  const chosen = groups(options.peers).map(({share, rows}) => ({share, rows: rows.filter(isChosen)}));
  const growing = options.growth ? growths.filter(isChosen) : [];
  const jobs = [
    ...chosen.flatMap(({rows}) => rows.map(({job}) => job)),
    ...growing.flatMap(({small, large}) => [small, large]),
  ];
  if (!jobs.length) throw new Error(`no row's name has ${program.args.join(' or ')}`);
  const version = execute([bash, '-c', 'echo "$BASH_VERSION"'], folder).stdout.trim();
  console.log(`Bash ${version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  writeTools(
    folder,
    jobs.flatMap(({argv}) => argv.slice(0, 4)),
  );
  for (const group of chosen) if (group.rows.length) printGroup(group);
  if (growing.length) printGrowth(growing);
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, {recursive: true, force: true});
}
