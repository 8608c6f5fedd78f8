// The project that `new` makes when it is given no spec: one finished command, with its tests.
import type {CliSpec} from '../spec/define.ts';
import {reservedNames} from '../spec/layout.ts';
import {limits} from '../spec/limits.ts';
import {sourcedFileDirective, suiteText} from './author-files.ts';
import type {GeneratedFile} from './write.ts';

/** A tool's name from the name of its folder: `My Café` gives `My-Cafe`. */
export const nameFromFolder = (folder: string): string => {
  const name = folder
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.+-]+/g, '-')
    .replace(/^[^A-Za-z0-9]+|-+$/g, '')
    .slice(0, limits.nameLength);
  return name && !reservedNames.has(name.toLowerCase()) ? name : 'tool';
};

export const starterSpec = (name: string): CliSpec => ({
  name,
  edition: 2,
  bash: '3.2',
  strict: true,
  dashValues: false,
  vendor: 'used',
  version: '0.1.0',
  description: 'A new command-line tool',
  commands: [
    {
      names: ['greet'],
      description: 'Say hello',
      options: [
        {names: ['--shout', '-s'], description: 'Use capitals'},
        {names: ['--times', '-n'], description: 'How often', value: 'n', type: 'int', min: 1, max: 100, default: 1},
      ],
      positionals: [{name: 'name', description: 'Whom to greet', default: 'world'}],
      examples: [`${name} greet --shout Ada # in capitals`],
    },
  ],
});

const handler = (name: string): string => `\
# The handler of "${name} greet": Say hello
${sourcedFileDirective}

cmd::greet() {
  local name times greeting
  args::get_to name name
  args::get_to times --times
  greeting="Hello, $name!"
  if args::has --shout; then greeting=$(capitals "$greeting"); fi
  while ((times-- > 0)); do
    printf '%s\\n' "$greeting"
  done
}

# capitals TEXT
# The spec says that the built tool runs on Bash 3.2, which has no expansion for this.
capitals() {
  local text=$1 small=abcdefghijklmnopqrstuvwxyz capital=ABCDEFGHIJKLMNOPQRSTUVWXYZ i
  for ((i = 0; i < \${#small}; i++)); do
    text=\${text//\${small:i:1}/\${capital:i:1}}
  done
  printf '%s\\n' "$text"
}
`;

const tests = `\
# Only the programs that are listed here, or mocked, may run.
test::sandbox

greets_the_world() {
  test::run cli::tool greet
  test::status 0
  test::equal "$test_stdout" $'Hello, world!\\n'
}
test::case 'it greets the world by default' greets_the_world

shouts_and_repeats() {
  test::run cli::tool greet --shout --times 2 Ada
  test::equal "$test_stdout" $'HELLO, ADA!\\nHELLO, ADA!\\n'
}
test::case 'it shouts and repeats' shouts_and_repeats

refuses_zero() {
  test::run cli::tool greet --times 0
  test::status 1
  test::contains "$test_stderr" --times
}
test::case 'it refuses a count that is out of range' refuses_zero
`;

/** These take the place of the templates of the same path. */
export const starterFiles = (name: string): GeneratedFile[] => [
  {path: 'commands/greet.sh', text: handler(name)},
  {path: 'tests/test-cmd-greet.sh', text: suiteText(`${name} greet`, tests)},
];
