// The first text of the files that belong to the author. Each is written once and never again.

import {commentText, quote} from '../shell/quote.ts';
import {callbacksOf} from '../spec/check-names.ts';
import {handlerFile, handlerFunction, layout, testFile} from '../spec/layout.ts';
import {type Command, keyOf, optionsOf, positionalsOf, type Spec} from '../spec/model.ts';
import {readableParts} from './show.ts';
import type {GeneratedFile} from './write.ts';

/** ShellCheck cannot follow a path that starts with a variable. `${cli_root:?}` tells it that the variable is set. */
export const sourcedFileDirective = '# shellcheck shell=bash disable=SC1091';

const wordsOf = (spec: Spec, command: Command): string => [spec.name, ...command.path].join(' ');

export const handlerTemplate = (spec: Spec, command: Command): GeneratedFile => {
  const keys = readableParts(command).map(keyOf).map(quote);
  const summary = commentText(command.description ?? '');
  return {
    path: handlerFile(command),
    text: `\
# The handler of "${wordsOf(spec, command)}"${summary ? `: ${summary}` : '.'}
${sourcedFileDirective}

source "\${cli_root:?}/${layout.show}"

# The arguments are the positionals. Read options with args::has, args::get, args::get_to and args::values.
${handlerFunction(command)}() {
  ${['cli::show', ...keys, '-- "$@"'].join(' ')}
}
`,
  };
};

/** A suite with the given body. */
export const suiteText = (subject: string, body: string): string => `\
#!/usr/bin/env bash
# Tests of "${subject}". cli::tool runs the tool.
# shellcheck disable=SC1091,SC2154
source "$(dirname -- "\${BASH_SOURCE[0]}")/../${layout.testing}"

${body}
test::done
`;

const unknownOption = '--no-such-option';

const forwards = (command: Command): boolean =>
  positionalsOf(command).some(({forward}) => forward) ||
  command.commands.some(child => child.default && forwards(child));

/** The line of a generated test that gives a command one word. */
export const probeLine = ({path}: Command, word: string): string => ['test::run cli::tool', ...path, word].join(' ');

/** The words of a generated test that would reach a handler of this command. */
export const harmfulProbes = (command: Command): string[] => [
  ...(optionsOf(command).some(({names}) => names.includes('--help')) ? ['--help'] : []),
  ...(forwards(command) ? [unknownOption] : []),
];

/** It never runs the handler, which may do real work by the time that this test is next run. */
export const testTemplate = (spec: Spec, command: Command): GeneratedFile => {
  const harmful = harmfulProbes(command);
  const help = `\
test::name 'it has help'
${probeLine(command, '--help')}
test::status 0
test::contains "$test_stdout" "${['$cli_name', ...command.path].join(' ')}"
`;
  const version = `\
test::name 'it has a version'
${probeLine(command, '--version')}
test::status 0
test::contains "$test_stdout" "$cli_name "
`;
  const syntax = `\
test::name 'its handler has no syntax error'
test::run "$BASH" -O extglob -n "$cli_root/${handlerFile(command)}"
test::status 0
`;
  const refusal = `\
test::name 'it refuses an unknown option'
${probeLine(command, unknownOption)}
test::not_equal "$test_status" 0
test::contains "$test_stderr" ${unknownOption}
`;
  const checks = [
    ...(harmful.includes('--help') ? [] : [help]),
    command.parent ? syntax : version,
    ...(harmful.includes(unknownOption) ? [] : [refusal]),
  ];
  return {path: testFile(command), text: suiteText(wordsOf(spec, command), checks.join('\n'))};
};

const callbackStubs = {
  validate: ' VALUE\n# To refuse VALUE, print the reason and fail.',
  complete: ' PREFIX\n# Prints the candidates, one a line.',
  choicesFrom: '\n# Prints the choices, one a line.',
  defaultFrom: '\n# Prints the default.',
  before: '\n# Runs before the handler. To stop the tool, print the reason and fail.',
};

/** A check that is not written yet must not let everything through. */
const stubBody = (name: string, kind: keyof typeof callbackStubs): string =>
  kind === 'validate' || kind === 'before'
    ? `echo '${name} is not written yet: see ${layout.common}'${kind === 'before' ? ' >&2' : ''}\n  return 1`
    : 'return 0';

/** `defined` are the functions that the author already has. */
export const commonTemplate = ({root}: Spec, defined: string[] = []): GeneratedFile => {
  const stubs = new Map(
    callbacksOf(root)
      .filter(({name}) => !defined.includes(name))
      .map(({name, kind}) => [name, `# ${name}${callbackStubs[kind]}\n${name}() {\n  ${stubBody(name, kind)}\n}\n`]),
  );
  const header = `\
# Loaded before the command line is parsed: shared functions, hooks, and the functions that the spec names.
# Load a module with: source "\${cli_lib:?}/box.sh"
# Load a file of your own with: source "\${cli_root:?}/PATH"
${sourcedFileDirective}
`;
  return {path: layout.common, text: [header, ...stubs.values()].join('\n')};
};

export const runnerTemplate: GeneratedFile = {
  path: `${layout.tests}/run.sh`,
  executable: true,
  text: `\
#!/usr/bin/env bash
# Runs the suites named, or every tests/test-*.sh. See --help.
# shellcheck disable=SC1091
tests=$(dirname -- "\${BASH_SOURCE[0]}")
source "$tests/../${layout.vendor}/test.sh"

(($#)) || set -- "$tests"/test-*.sh
test::run_suites "$@"
`,
};

export const gitAttributesTemplate: GeneratedFile = {
  path: '.gitattributes',
  text: `\
# Bash cannot run a file with CRLF line ends, which git would write on Windows.
* text=auto eol=lf
# A review folds these.
/generated/** linguist-generated
/${layout.vendor}/** linguist-vendored linguist-generated
`,
};

/** Lets an editor check cli.ts against the installed package or, without one, against the copy of its types. */
export const tsconfigTemplate: GeneratedFile = {
  path: layout.tsconfig,
  text: `\
{
  "compilerOptions": {
    "strict": true,
    "noEmit": true,
    "skipLibCheck": true,
    "allowImportingTsExtensions": true,
    "target": "es2022",
    "module": "preserve",
    "paths": {
      "options-bash": ["./node_modules/options-bash/dist/index.d.ts", "./${layout.types}"]
    }
  }
}
`,
};
