// The tools and scripts that the benchmark runs, written into a folder.
import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {stringify} from 'yaml';
import {packageRoot} from '../ts/generate/package.ts';
import {quote} from '../ts/shell/quote.ts';
import {handlerFile, handlerFunction} from '../ts/spec/layout.ts';
import {validateSpec} from '../ts/spec/load.ts';
import {allCommands, isRunnable} from '../ts/spec/model.ts';
import {blocks} from './blocks.ts';
import {execute} from './measure.ts';
import {type Tool, times, tools} from './specs.ts';

/** The compiled command, as a user has it. `npm run bench` compiles it first. */
export const generator = [process.execPath, join(packageRoot, 'dist/cli/main.js')];

const lines = (count: number, make: (index: number) => string): string => times(count, make).join('\n');
const sources = (...modules: string[]): string =>
  modules.map(name => `source ${quote(join(packageRoot, name))}`).join('\n');

const sourced = `${sources('args.sh', 'args-help.sh', 'args-version.sh')}
args::program tool 1.0.0 'A benchmark'
${lines(10, index => `args::option --flag${index} 'Flag number ${index}'`)}
${lines(10, index => `args::option --opt${index} 'Option number ${index}' value`)}
args::option '--help, -h' 'Show help'
args::option '--version, -v' 'Show the version'
${lines(5, index => `args::option cmd${index} 'Command number ${index}'`)}
args::parse "$@"
${tools.small.handler}`;

/** What a person would write without any help, and so the least that the small tool can cost. */
const byHand = `\
words=()
while (($#)); do
  case $1 in
${lines(10, n => `    --flag${n}) flag${n}=1 ;;\n    --opt${n}) opt${n}=$2 && shift ;;\n    --opt${n}=*) opt${n}=\${1#*=} ;;`)}
    *) words+=("$1") ;;
  esac
  shift
done
printf '%s %s\\n' "\${words[0]}" "\${opt3-}"`;

/** $1 lines through a frame. */
const box = (suffix: string): string => `${sources('ansi.sh', 'box.sh')}
text=''
for ((line = 0; line < $1; line++)); do text+="\${GREEN}line $line\${RESET_ALL} ${suffix}"$'\\n'; done
box::exec "\${text%?}" normalize left pad_lr 1 1 frame rounded`;

/** One line of $1 ten-byte pieces through a frame. */
const longLine = (piece: string): string => `${sources('box.sh')}
eval "printf -v text ${quote(`${piece}%.0s`)} {1..$1}"
box::exec "$text" normalize left pad_lr 1 1 frame rounded`;

const table = `${sources('table.sh')}
table::make header <"$1"`;

const cases = `${sources('test.sh')}
${lines(200, n => `case${n}() { test::equal "$(echo ${n})" ${n}; }\ntest::case 'case ${n}' case${n}`)}
test::done`;

const rows = (count: number): string =>
  lines(
    count,
    index => `host-${index}\t10.0.${index % 250}.7\t${index * 37}\t${index % 3 ? 'up' : 'down'}\tzone ${index % 7}`,
  );

/** Makes the project NAME, with a handler for every command, and builds it as NAME.built. */
const writeTool = (folder: string, name: string, {spec, handler, helpers}: Tool): void => {
  execute([...generator, 'new', name, '--spec', `${name}.json`], folder);
  for (const command of allCommands(validateSpec({data: spec}, name).root).filter(isRunnable))
    writeFileSync(join(folder, name, handlerFile(command)), `${handlerFunction(command)}() {\n  ${handler}\n}\n`);
  if (helpers) {
    mkdirSync(join(folder, name, 'lib'));
    writeFileSync(join(folder, name, 'lib/helpers.sh'), helpers);
  }
  execute([...generator, 'generate', name], folder);
  execute([...generator, 'build', name, '--out', `${name}.built`], folder);
};

/** Writes every script, and those of the projects that one of the words names. */
export const writeTools = (folder: string, words: string[]): void => {
  const files = {
    'empty.sh': ':',
    'unit.sh': 'for ((i = 0; i < 1000; i++)); do x=$i; done',
    'by-hand.sh': byHand,
    'sourced.sh': sourced,
    'box.sh': box('some text'),
    'box-wide.sh': box('测试 text 🚀'),
    'line-plain.sh': longLine('some text '),
    'line-styled.sh': longLine('\\033[1mab\\033[m '),
    'line-cjk.sh': longLine('测试字 '),
    'table.sh': table,
    'test-cases.sh': cases,
    'run-cases.sh': `${sources('test.sh')}\ntest::run_suites "$@" test-cases.sh`,
    'each.sh': `${sources('task.sh')}\nnothing() { :; }\ntask::each jobs=8 nothing -- {1..1000}`,
    'xargs.sh': `printf '%s\\n' {1..1000} | xargs -P8 -n1 bash -c :`,
    ...blocks,
    '1000.tsv': rows(1000),
    '10000.tsv': rows(10_000),
    'large.yaml': stringify(tools.large.spec, {aliasDuplicateObjects: false}),
    'large.ts': `import {defineCli} from 'options-bash';\n\nexport default defineCli(${JSON.stringify(tools.large.spec)});`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), `${text}\n`);
  execute([...generator, 'embed', ...Object.keys(blocks)], folder);
  for (const [name, tool] of Object.entries(tools)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(tool.spec));
    if ([name, `${name}/tool`, `${name}.built`].some(word => words.includes(word))) writeTool(folder, name, tool);
  }
};
