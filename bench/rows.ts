// What the benchmark runs, and the target of each row.
import type {Job} from './measure.ts';
import {generator} from './tools.ts';

export interface Row {
  name: string;
  job: Job;
  /** The most that it may cost, in empty scripts. */
  target?: number;
}

export interface Growth {
  name: string;
  small: Job;
  /** Ten times the input. */
  large: Job;
}

const bash = process.env.TEST_BASH || 'bash';
const job = (prints: RegExp, ...argv: (string | number)[]): Job => ({argv: [bash, ...argv.map(String)], prints});

export const smallArguments = '--flag1 --flag7 --opt3 x --opt9=y cmd2 a b'.split(' ');
export const smallOutput = /cmd2 x/;
export const helpOutput = /--opt9/;

export const empty = job(/^$/, 'empty.sh');

const positionals = (file: string, count: number): Job =>
  job(smallOutput, file, ...smallArguments, ...Array(count).fill('a'));
const large = (file: string): Job => job(/cmd150 x/, file, 'cmd150', '--flag1', '--opt3', 'x');
const box = (file: string, size: number): Job => job(/╯\n$/, file, size);
const table = (rows: number): Job => job(new RegExp(`host-${rows - 1} `), 'table.sh', `${rows}.tsv`);

/** Each run makes a new project, with every file written. */
const generate = (spec: string): Job => ({
  argv: [...generator, 'new', `from-${spec}`, '--spec', spec],
  prints: /from-/,
  makes: `from-${spec}`,
});

export const tools: Row[] = [
  {name: 'small tool, built', job: job(smallOutput, 'small.built', ...smallArguments), target: 1.7},
  {name: 'small tool, sourced', job: job(smallOutput, 'sourced.sh', ...smallArguments), target: 4},
  {name: 'small tool, as a project', job: job(smallOutput, 'small/tool', ...smallArguments)},
  {name: 'small tool, a getopt loop', job: job(smallOutput, 'getopt.sh', ...smallArguments)},
  {name: 'help, built', job: job(helpOutput, 'small.built', '--help'), target: 4},
  {name: 'help, sourced', job: job(helpOutput, 'sourced.sh', '--help'), target: 8},
  {name: 'large tool, built', job: large('large.built'), target: 4},
];

export const workloads: Row[] = [
  {name: 'box', job: box('box.sh', 100), target: 10},
  {name: 'box, CJK and emoji', job: box('box-wide.sh', 100), target: 25},
  {name: '10,000 positionals, sourced', job: positionals('sourced.sh', 10_000), target: 60},
  {name: '10,000 positionals, built', job: positionals('small.built', 10_000), target: 60},
  {name: 'table, 1,000 rows', job: table(1000), target: 150},
];

export const generations: Row[] = [
  {name: 'generating the large tool, cli.ts', job: generate('large.ts')},
  {name: 'generating the large tool, JSON', job: generate('large.json')},
  {name: 'generating the large tool, YAML', job: generate('large.yaml')},
];

export const growths: Growth[] = [
  {
    name: '1,000 to 10,000 positionals, sourced',
    small: positionals('sourced.sh', 1000),
    large: positionals('sourced.sh', 10_000),
  },
  {
    name: '5,000 to 50,000 positionals, built',
    small: positionals('small.built', 5000),
    large: positionals('small.built', 50_000),
  },
  {name: 'box, 1,000 to 10,000 lines', small: box('box.sh', 1000), large: box('box.sh', 10_000)},
  ...['plain', 'styled', 'cjk'].map(kind => ({
    name: `a line of 10 to 100 kB, ${kind}`,
    small: box(`line-${kind}.sh`, 1000),
    large: box(`line-${kind}.sh`, 10_000),
  })),
  {name: 'table, 1,000 to 10,000 rows', small: table(1000), large: table(10_000)},
  {name: 'built tool, 200 to 2,000 commands', small: large('large.built'), large: large('huge.built')},
  {name: 'generating 200 to 2,000 commands', small: generate('large.json'), large: generate('huge.json')},
];
