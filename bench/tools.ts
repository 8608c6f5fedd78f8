// The tools and scripts that the benchmark runs, written into a folder.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {stringify} from 'yaml';
import {packageRoot} from '../ts/generate/package.ts';
import {quote} from '../ts/generate/quote.ts';
import {execute} from './measure.ts';

/** The compiled command, as a user has it. `npm run bench` compiles it first. */
export const generator = [process.execPath, join(packageRoot, 'dist/cli/main.js')];

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({length: count}, (_, index) => make(index));
const lines = (count: number, make: (index: number) => string): string => times(count, make).join('\n');
const sources = (...modules: string[]): string =>
  modules.map(name => `source ${quote(join(packageRoot, name))}`).join('\n');

const options = (count: number) => [
  ...times(count, index => ({names: [`--flag${index}`], description: `Flag number ${index}`})),
  ...times(count, index => ({names: [`--opt${index}`], description: `Option number ${index}`, value: 'value'})),
];

const spec = (commands: number, own: number, shared: number): string =>
  JSON.stringify({
    name: 'tool',
    version: '1.0.0',
    description: 'A benchmark',
    options: options(shared),
    commands: times(commands, index => ({
      names: [`cmd${index}`],
      description: `Command number ${index}`,
      options: options(own),
    })),
  });

const report = `printf '%s %s\\n' "$args_command" "\${args_options[--opt3]-}"`;

const sourced = `${sources('args.sh', 'args-help.sh', 'args-version.sh')}
args::program tool 1.0.0 'A benchmark'
${lines(10, index => `args::option --flag${index} 'Flag number ${index}'`)}
${lines(10, index => `args::option --opt${index} 'Option number ${index}' value`)}
args::option '--help, -h' 'Show help'
args::option '--version, -v' 'Show the version'
${lines(5, index => `args::option cmd${index} 'Command number ${index}'`)}
args::parse "$@"
${report}`;

const getopt = `\
parsed=$(getopt -o hv -l help,version,${times(10, index => `flag${index},opt${index}:`).join(',')} -- "$@") || exit 1
eval "set -- $parsed"
while [[ $1 != -- ]]; do
  case $1 in
${lines(10, index => `    --flag${index}) flag${index}=1 ;;\n    --opt${index}) opt${index}=$2 && shift ;;`)}
  esac
  shift
done
printf '%s %s\\n' "$2" "\${opt3-}"`;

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

const rows = (count: number): string =>
  lines(
    count,
    index => `host-${index}\t10.0.${index % 250}.7\t${index * 37}\t${index % 3 ? 'up' : 'down'}\tzone ${index % 7}`,
  );

/** Makes a project from a spec, gives every command a handler that reports, and builds it as NAME.built. */
const buildTool = (folder: string, name: string, commands: number): void => {
  execute([...generator, 'new', name, '--spec', `${name}.json`], folder);
  for (let index = 0; index < commands; index++)
    writeFileSync(join(folder, name, `commands/cmd${index}.sh`), `cmd::cmd${index}() {\n  ${report}\n}\n`);
  execute([...generator, 'build', name, '--out', `${name}.built`], folder);
};

export const writeTools = (folder: string): void => {
  const files = {
    'empty.sh': ':',
    'getopt.sh': getopt,
    'sourced.sh': sourced,
    'box.sh': box('some text'),
    'box-wide.sh': box('测试 text 🚀'),
    'line-plain.sh': longLine('some text '),
    'line-styled.sh': longLine('\\033[1mab\\033[m '),
    'line-cjk.sh': longLine('测试字 '),
    'table.sh': table,
    '1000.tsv': rows(1000),
    '10000.tsv': rows(10_000),
    'small.json': spec(5, 0, 10),
    'large.json': spec(200, 5, 0),
    'large.yaml': stringify(JSON.parse(spec(200, 5, 0))),
    'large.ts': `import {defineCli} from 'options-bash';\n\nexport default defineCli(${spec(200, 5, 0)});`,
    'huge.json': spec(2000, 5, 0),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), `${text}\n`);
  buildTool(folder, 'small', 5);
  buildTool(folder, 'large', 200);
  buildTool(folder, 'huge', 2000);
};
