// The entry script. It depends only on the tool's name and a few settings, so it fits the definitions throughout an update.
import {layout, libFolder} from '../spec/layout.ts';
import type {Spec} from '../spec/model.ts';
import {generatedNotice} from './guard.ts';

/** Bash reads a piped script a byte at a time, so there the newer Bash takes up the rest of standard input. */
const findBash4 = `\
  set +a && unset cli_path cli_script cli_bash
  cli_path=\${PATH-}:/opt/homebrew/bin:/usr/local/bin:/opt/local/bin:
  # A script that is sourced, given with -c, or piped to another shell than Bash cannot be read a second time.
  case \${BASH_VERSION:+bash},$- in *,*[ci]* | ,*s*) cli_path='' ;; esac
  cli_script=$0
  [ -z "\${BASH_VERSION-}" ] || cli_script=\${BASH_SOURCE-}
  [ "\${cli_script:-$0}" = "$0" ] || cli_path=''
  while [ -n "$cli_path" ]; do
    cli_bash=\${cli_path%%:*}/bash cli_path=\${cli_path#*:}
    if [ -x "$cli_bash" ] && "$cli_bash" -c '[ "\${BASH_VERSINFO-0}" -ge 4 ]' </dev/null 2>/dev/null; then
      [ -n "$cli_script" ] || exec "$cli_bash" -s -- "$@"
      exec "$cli_bash" -- "$cli_script" "$@"
    fi
  done`;

/** Any Bash will do. A script that another shell reads from -c or from a pipe cannot be read a second time. */
const findBash3 = `\
  case $- in *[cis]*) ;; *) ! bash -c '[ -n "\${BASH_VERSINFO-}" ]' </dev/null 2>/dev/null || exec bash -- "$0" "$@" ;; esac`;

/** The first lines of a tool, which any shell can read. They restart it under a Bash that will do, or say that there is none. */
export const renderPreamble = (name: string, leastBash: '3.2' | '4.0' = '4.0'): string => `\
if ! [ "\${BASH_VERSINFO-0}" -ge ${leastBash[0]} ]; then
${leastBash === '4.0' ? findBash4 : findBash3}
  echo '${name}: needs Bash ${leastBash} or newer, run as "bash" (on macOS: brew install bash)' >&2
  exit 1
fi
# Modes that the environment can turn on are turned off, and strict mode is not handed to a child.
[[ ! -o posix ]] || { set +o posix && shopt -u expand_aliases inherit_errexit shift_verbose xpg_echo 2>/dev/null; } || :
set +afk && export -n SHELLOPTS
`;

/** A `case` that does not match leaves PIPESTATUS alone on Bash 4.0. */
const reportFailure =
  'case $- in *e*) _trace::report "$LINENO" "${#BASH_SOURCE[@]}" "$BASH_COMMAND" "$?" "${PIPESTATUS[@]}" ;; esac';

/** Makes strict mode say where it ends the tool. */
export const armTrace = `\
_trace_floor=("\${BASHPID-}.$BASH_SUBSHELL" 0)
set -E
trap '${reportFailure}' ERR
`;

/** What the spec's `strict` tells the loader. */
export const strictSetting = ({strict}: Spec): string | false =>
  strict !== undefined && `_module_strict=('' ${strict})`;

const findRoot = `\
cli_root=\${BASH_SOURCE[0]}
[[ $cli_root == /* ]] || cli_root=$PWD/\${cli_root#./}
if [[ -L $cli_root ]]; then
  cli_root=$(
    while [[ -L $cli_root ]]; do
      cd -P -- "\${cli_root%/*}/" && cli_root=$(PATH=\${PATH-}:/usr/bin:/bin readlink -- "$cli_root") || exit
      [[ $cli_root == /* ]] || cli_root=$PWD/$cli_root
    done
    cd -P -- "\${cli_root%/*}/" && printf '%s/' "$PWD"
  ) || exit
fi
cli_root=\${cli_root%/*}
cli_lib=$cli_root/${layout.vendor}
export -n cli_root cli_lib
`;

const edition2 = `
_module::part runtime/trace _trace::report
${armTrace}
# cli::_list_lib
# Puts ${libFolder}/*.sh into _cli_files, in byte order.
cli::_list_lib() {
  local _file
  _module::is_bytewise || local LC_ALL=C
  shopt -u failglob # An exported BASHOPTS may have turned it on.
  for _file in "$cli_root"/${libFolder}/[!.]*.sh; do
    [[ ! -f $_file ]] || _cli_files+=("${libFolder}/\${_file##*/}")
  done
}
[[ ! -d $cli_root/${libFolder} ]] || cli::_list_lib
`;

/** For `vendor: used`. In strict mode, a `source` that finds no file ends the tool with no ERR trap. */
const noteMissing = `\
trap 'case $BASH_COMMAND in *cli_lib*) cli::_note_missing "$BASH_COMMAND" ;; esac' EXIT
`;

const sourceFile = (variable: string): string => `\
_cli_end=('') && trap "$_cli_at_end" RETURN
source "$cli_root/$${variable}"
case $? in 0) ;; *) cli::_check_end "$?" ;; esac
[[ \${_cli_end[0]} != *e* ]] || set -e`;

export const renderEntry = (spec: Spec): string => `\
#!/usr/bin/env bash
# ${generatedNotice}
# shellcheck disable=SC1090,SC1091,SC2016,SC2034,SC2064,SC2089,SC2090,SC2128,SC2154

${renderPreamble(spec.name)}
${findRoot}
${strictSetting(spec) ? `${strictSetting(spec)}\n` : ''}\
source "$cli_lib/args.sh"
source "$cli_root/${layout.definitions}"
_module::part project/entry cli::call cli::run cli::file cli::_place cli::_check_end cli::_note_missing
[[ -z \${_test_uses[1]-} ]] || { _module::load project/uses && args::on_parse cli::_note_uses; }
[[ $BASH_VERSION != 4.[01].* ]] || { _module::load runtime/exit-trap && _cli::guard_exit_traps${spec.edition === 1 ? '' : ' && trap : EXIT'}; }

# The files to load before parsing, the one being loaded, the handler's file, and the tool's own value of $-.
_cli_files=() _cli_loading=('') _cli_handler=('') _cli_flags=("$-")
${spec.edition === 1 ? '' : edition2}${spec.vendor === 'used' ? noteMissing : ''}
# cli::_find_handler
cli::_find_handler() {
  local _words=\${args_command//[.:]/-}
  _cli_handler[0]=${layout.commands}/\${_words// //}.sh
  [[ -n $args_command ]] || _cli_handler[0]=${layout.main}
}

# A file that ends in "[[ ... ]] && command" has not failed, though "source" says so. This trap runs as the file ends, and
# pauses strict mode until cli::_check_end has looked. _cli_end has the options to resume.
_cli_at_end='_cli_end=("$-") && [[ \${#BASH_SOURCE[@]} == "$_cli_depth" ]] && trap - RETURN && set +e || :'
_cli_depth=(\${#BASH_SOURCE[@]}) _cli_end=('')
export -n _cli_at_end

_cli_files+=(${layout.common})
for _cli_loading in "\${_cli_files[@]}"; do
  ${sourceFile('_cli_loading').replaceAll('\n', '\n  ')}
done
_cli_loading[0]='' _cli_flags[0]=$-

args::parse "$@"
cli::_find_handler
_cli_loading[0]=$_cli_handler
${sourceFile('_cli_handler')}
_cli_loading[0]=''
args::run
_cli_status=$?
[[ \${BASH_SOURCE[0]} == "$0" ]] || return "$_cli_status" 2>/dev/null || :
exit "$_cli_status"
`;
