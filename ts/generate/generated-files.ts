// The files that the generator owns, and rewrites whenever they differ.
import {layout} from '../spec/layout.ts';
import type {Format} from '../spec/load.ts';
import type {Spec} from '../spec/model.ts';
import {sourcedFileDirective} from './author-files.ts';
import {buildDefinitions, renderDefinitions} from './definitions.ts';
import {renderEntry} from './entry.ts';
import {generatedNotice, marks} from './guard.ts';
import {readPackageFile} from './package.ts';
import type {GeneratedFile} from './write.ts';

const show = `\
# ${generatedNotice}
${sourcedFileDirective}

# cli::show NAME... -- ARGUMENT...
# What a new handler does: prints the command, each value of the named options and positionals, and the arguments.
cli::show() {
  local _value _show_values=()
  printf 'command: %s\\n' "\${args_command:-$args_program_name}"
  while [[ $1 != -- ]]; do
    if args::has "$1"; then
      args::values "$1" _show_values
      for _value in "\${_show_values[@]-}"; do
        printf '%s\\n' "$1\${_value:+: $_value}"
      done
    fi
    shift
  done
  shift
  (($#)) || return 0
  printf 'arguments:'
  printf ' %q' "$@"
  printf '\\n'
}
`;

const testing = (name: string): string => `\
# ${generatedNotice}
# What every suite sources: test.sh, cli_name, cli_root, cli_lib and cli::tool.
${sourcedFileDirective}

cli_name='${name}'
cli_root=$(CDPATH='' cd -- "\${BASH_SOURCE[0]%/*}/.." && pwd)
cli_lib=$cli_root/${layout.vendor}
source "$cli_lib/test.sh"
# The tool must neither read the developer's own config files nor write to their home.
test::temp_dir_to HOME
export HOME OPTIONS_BASH_NO_REGISTER=1

# cli::tool ARGUMENT...
# Runs the tool in the Bash that runs the suite.
cli::tool() {
  "$BASH" "$cli_root/$cli_name" "$@"
}
`;

/** In the order to write them: a file comes before those that load it. */
export const generatedFiles = (spec: Spec, format: Format): GeneratedFile[] =>
  [
    format === 'ts'
      ? {path: layout.types, text: `// ${generatedNotice}\n${readPackageFile('ts/spec/define.ts')}`}
      : {path: layout.schema, text: readPackageFile('cli.schema.json'), replaces: /"registerCompletion":/},
    {path: layout.show, text: show},
    {path: layout.testing, text: testing(spec.name)},
    {path: layout.definitions, text: renderDefinitions(buildDefinitions(spec))},
    {path: spec.name, text: renderEntry(spec.name), executable: true},
  ].map(file => ({replaces: marks.generated, ...file}));
