// generated/testing.sh, which every suite of a project sources.
import {layout} from '../spec/layout.ts';
import {allCommands, type Spec} from '../spec/model.ts';
import {generatedNotice} from './guard.ts';

/** A suite cannot run without these, or Bash will not unset them. */
const neededVariables = /^(PATH|HOME|PWD|IFS|E?UID|PPID|SHELLOPTS|BASH|BASH(OPTS|PID|_VERSINFO))$/;

const variablesRead = ({root}: Spec): string[] => {
  const names = allCommands(root).flatMap(({options, positionals, environment}) => [
    ...[...options, ...positionals].flatMap(({env}) => env ?? []),
    ...environment.map(({name}) => name),
  ]);
  return [...new Set(names)].filter(name => !neededVariables.test(name));
};

const unsetOwn = (spec: Spec): string => {
  const names = variablesRead(spec);
  return names.length ? `unset -v ${names.join(' ')}\n` : '';
};

const leaveFolder = `\
# A config file or a dotenv file may be found from the current folder, so that is empty too.
test::temp_dir_to _cli_folder
cd -- "$_cli_folder" || exit
`;

export const renderTesting = (spec: Spec): string => `\
# ${generatedNotice}
# What every suite sources: test.sh, cli_name, cli_root, cli_lib and cli::tool.
# shellcheck shell=bash disable=SC1091,SC2154

cli_name='${spec.name}'
cli_root=$(CDPATH='' cd -- "\${BASH_SOURCE[0]%/*}/.." && pwd)
cli_lib=$cli_root/${layout.vendor}
export -n cli_name cli_root cli_lib
source "$cli_lib/test.sh"

# CLI_TOOL names a built file to test in place of the entry script.
_cli_tool=("\${CLI_TOOL:-$cli_root/$cli_name}")
[[ \${_cli_tool[0]} == /* ]] || _cli_tool[0]=$PWD/\${_cli_tool[0]}
if [[ ! -f \${_cli_tool[0]} ]]; then
  test::fail_ "there is no tool at \${_cli_tool[0]}\${CLI_TOOL:+, which CLI_TOOL names}"
  test::done
fi

# The manifest has the name and the checksum of the spec that the definitions were made from.
if [[ -f $cli_root/${layout.manifest} && $(<"$cli_root/${layout.manifest}") =~ \\"spec\\":\\ \\"([a-z.]+)\\ ([0-9\\ ]+) ]]; then
  _cli_spec=("\${BASH_REMATCH[@]}")
  if [[ ! -f $cli_root/\${_cli_spec[1]} ]]; then
    test::fail_ "the project is stale: \${_cli_spec[1]} is gone. Run \\"options-bash generate\\"."
    test::done
  elif _cli_sum=$(LC_ALL=C command -p tr -d '\\r' <"$cli_root/\${_cli_spec[1]}" | command -p cksum) && [[ $_cli_sum != "\${_cli_spec[2]}" ]]; then
    test::fail_ "the project is stale: \${_cli_spec[1]} has changed. Run \\"options-bash generate\\"."
    test::done
  fi
fi

# The tool must not reach the developer's own data: by its variables, by those of common programs, or by HOME.
${unsetOwn(spec)}\
for _cli_variable in "\${!XDG_@}" "\${!AWS_@}"; do unset -v "\${_cli_variable:-_cli_variable}"; done
unset -v GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_OBJECT_DIRECTORY GIT_CONFIG_GLOBAL
unset -v BASH_COMPLETION_USER_DIR ZDOTDIR GNUPGHOME SSH_AUTH_SOCK KUBECONFIG DOCKER_CONFIG
test::temp_dir_to HOME
export HOME OPTIONS_BASH_NO_REGISTER=1
${spec.edition === 1 ? '' : leaveFolder}
# cli::tool ARGUMENT...
# Runs the tool in the Bash that runs the suite.
cli::tool() {
  "$BASH" "\${_cli_tool[0]}" "$@"
}
`;
