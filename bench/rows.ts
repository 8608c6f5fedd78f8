// What the benchmark runs.
import {readdirSync} from 'node:fs';
import {resolve} from 'node:path';
import type {Job} from './measure.ts';
import {generator} from './tools.ts';

export interface Row {
  name: string;
  job: Job;
}

/** Rows that are timed together. Slower work gets a smaller share of the rounds. */
export interface Group {
  share: number;
  rows: Row[];
}

export interface Growth {
  name: string;
  small: Job;
  /** Ten times the input. */
  large: Job;
}

export const bash = process.env.TEST_BASH || 'bash';
const job = (prints: RegExp, ...argv: (string | number)[]): Job => ({argv: [bash, ...argv.map(String)], prints});

export const empty = job(/^$/, 'empty.sh');
export const unit = job(/^$/, 'unit.sh');

const small = (file: string, more = 0): Job =>
  job(/cmd2 x/, file, ...'--flag1 --flag7 --opt3 x --opt9=y cmd2 a b'.split(' '), ...Array(more).fill('a'));
const help = (file: string): Job => job(/--opt9/, file, '--help');
const realistic = (file: string): Job =>
  job(/db migrate prod main/, file, ...'-V --env prod db migrate --steps 3 -t a -t b main x.sql y.sql'.split(' '));
const large = (file: string): Job => job(/cmd150 x/, file, 'cmd150', '--flag1', '--opt3', 'x');
const middling = (file: string): Job => job(/cmd12 x/, file, 'cmd12', '--flag1', '--opt3', 'x');
const box = (file: string, size: number): Job => job(/╯\n$/, file, size);
const table = (rows: number): Job => job(new RegExp(`host-${rows - 1} `), 'table.sh', `${rows}.tsv`);
const build = (name: string): Job => ({argv: [...generator, 'build', name, '--out', 'again.built'], prints: /^/});

/** Each run makes a new project, with every file written. */
const generate = (spec: string): Job => ({
  argv: [...generator, 'new', `from-${spec}`, '--spec', spec],
  prints: /from-/,
  makes: `from-${spec}`,
});

/**
 * A folder of peers has files named PEER.KIND, where KIND is small, realistic, large, grown, hundred, cases or build.
 * A small tool is given
 * 10,000 positionals only under the kind many, because some take minutes for that.
 */
export const groups = (peerFolder?: string): Group[] => {
  const peers = (name: string, kind: string, make: (file: string) => Job): Row[] =>
    (peerFolder ? readdirSync(peerFolder).sort() : [])
      .filter(file => file.endsWith(`.${kind}`))
      .map(file => ({name: `${name}, ${file.slice(0, -kind.length - 1)}`, job: make(resolve(peerFolder ?? '', file))}));
  const tools = [
    {name: 'small tool, built', job: small('small.built')},
    {name: 'small tool, as a block', job: small('small.block')},
    {name: 'small tool, sourced', job: small('sourced.sh')},
    {name: 'small tool, as a project', job: small('small/tool')},
    {name: 'small tool, a case loop by hand', job: small('by-hand.sh')},
    ...peers('small tool', 'small', small),
    {name: 'help, built', job: help('small.built')},
    {name: 'help, sourced', job: help('sourced.sh')},
    ...peers('help', 'small', help),
    {name: 'realistic tool, built', job: realistic('realistic.built')},
    {name: 'realistic tool, without completion, built', job: realistic('lean.built')},
    {name: 'realistic tool, as a block', job: realistic('realistic.block')},
    {name: 'realistic tool, as a project', job: realistic('realistic/tool')},
    ...peers('realistic tool', 'realistic', realistic),
    {name: 'large tool, built', job: large('large.built')},
    {name: 'large tool, no two commands alike, built', job: large('varied.built')},
    ...peers('large tool', 'large', large),
    {name: '15 commands and 1,000 lines, built', job: middling('grown.built')},
    ...peers('15 commands and 1,000 lines', 'grown', middling),
    {name: '100 different commands, built', job: middling('hundred.built')},
    ...peers('100 different commands', 'hundred', middling),
  ];
  const workloads = [
    {name: 'box', job: box('box.sh', 100)},
    {name: 'box, CJK and emoji', job: box('box-wide.sh', 100)},
    {name: '10,000 positionals, sourced', job: small('sourced.sh', 10_000)},
    {name: '10,000 positionals, built', job: small('small.built', 10_000)},
    {name: '10,000 positionals, as a block', job: small('small.block', 10_000)},
    ...peers('10,000 positionals', 'many', file => small(file, 10_000)),
    {name: 'table, 1,000 rows', job: table(1000)},
  ];
  const suites = [
    {name: '200 test cases', job: job(/200 passed/, 'run-cases.sh')},
    {name: '200 test cases, with coverage', job: job(/200 passed/, 'run-cases.sh', '--coverage', 'lcov.info')},
    ...peers('200 test cases', 'cases', file => job(/200/, file)),
    {name: '1,000 jobs, task::each', job: job(/^$/, 'each.sh')},
    {name: '1,000 jobs, xargs', job: job(/^$/, 'xargs.sh')},
  ];
  const generations = [
    {name: 'building the large tool', job: build('large')},
    ...peers('building the large tool', 'build', file => job(/^/, file)),
    {name: 'generating the large tool, cli.ts', job: generate('large.ts')},
    {name: 'generating the large tool, JSON', job: generate('large.json')},
    {name: 'generating the large tool, YAML', job: generate('large.yaml')},
  ];
  return [
    {share: 1, rows: tools},
    {share: 1 / 10, rows: workloads},
    {share: 1 / 60, rows: suites},
    {share: 1 / 60, rows: generations},
  ];
};

export const growths: Growth[] = [
  {name: '1,000 to 10,000 positionals, sourced', small: small('sourced.sh', 1000), large: small('sourced.sh', 10_000)},
  {name: '5,000 to 50,000 positionals, built', small: small('small.built', 5000), large: small('small.built', 50_000)},
  {name: 'box, 1,000 to 10,000 lines', small: box('box.sh', 1000), large: box('box.sh', 10_000)},
  ...['plain', 'styled', 'cjk'].map(kind => ({
    name: `a line of 10 to 100 kB, ${kind}`,
    small: box(`line-${kind}.sh`, 1000),
    large: box(`line-${kind}.sh`, 10_000),
  })),
  {name: 'table, 1,000 to 10,000 rows', small: table(1000), large: table(10_000)},
  {name: 'built tool, 200 to 2,000 commands', small: large('large.built'), large: large('huge.built')},
  {name: 'building 200 to 2,000 commands', small: build('large'), large: build('huge')},
  {name: 'generating 200 to 2,000 commands', small: generate('large.json'), large: generate('huge.json')},
];
