// The entry script. It does not depend on the spec, so it fits the definitions at every moment of an update.
import {layout} from '../spec/layout.ts';
import {generatedNotice} from './guard.ts';

export {generatedNotice};

/**
 * Lines that are valid in sh and Bash 3.2. They restart the script under Bash 4.0 or newer, or say that there is none.
 * Bash reads a piped script a byte at a time, so there the newer Bash takes up the rest of standard input.
 */
export const renderPreamble = (name: string): string => `\
if ! { [ "\${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]; }; then
  cli_path=\${PATH-}:/opt/homebrew/bin:/usr/local/bin:/opt/local/bin:
  # A script that is sourced, given with -c, or piped to another shell than Bash cannot be read a second time.
  case \${BASH_VERSION:+bash},$- in *,*[ci]* | ,*s*) cli_path='' ;; esac
  cli_script=$0
  [ -z "\${BASH_VERSION-}" ] || cli_script=\${BASH_SOURCE-}
  [ "\${cli_script:-$0}" = "$0" ] || cli_path=''
  while [ -n "$cli_path" ]; do
    cli_bash=\${cli_path%%:*}/bash cli_path=\${cli_path#*:}
    if [ -x "$cli_bash" ] && "$cli_bash" -c '[ "\${BASH_VERSINFO-0}" -ge 4 ] && ! [ -o posix ]' </dev/null 2>/dev/null; then
      [ -n "$cli_script" ] || exec "$cli_bash" -s -- "$@"
      exec "$cli_bash" -- "$cli_script" "$@"
    fi
  done
  echo '${name}: needs Bash 4.0 or newer, run as "bash" (on macOS: brew install bash)' >&2
  exit 1
fi
`;

export const renderEntry = (name: string): string => `\
#!/usr/bin/env bash
# ${generatedNotice}
# shellcheck disable=SC1090,SC1091,SC2016,SC2128,SC2154

${renderPreamble(name)}
cli_root=\${BASH_SOURCE[0]}
[[ ! -L $cli_root ]] || cli_root=$(PATH=\${PATH-}:/usr/bin:/bin readlink -f -- "$cli_root")
[[ $cli_root == /* ]] || cli_root=$PWD/\${cli_root#./}
cli_root=\${cli_root%/*}
cli_lib=$cli_root/${layout.vendor}

source "$cli_lib/args.sh"
source "$cli_root/${layout.definitions}"
source "$cli_root/${layout.common}"
args::parse "$@"

cli_handler=\${args_command:+${layout.commands} \${args_command//[.:]/-}.sh}
cli_handler=\${cli_handler:-${layout.main}}
source "$cli_root/\${cli_handler// //}"
args::run
`;
