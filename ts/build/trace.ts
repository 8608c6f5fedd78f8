// Leads from a line of a built file back to the author's file, for the messages that name one.
import {quote} from '../generate/quote.ts';
import type {AuthoredFile} from './authored.ts';
import type {Embedder} from './embed.ts';
import {lines} from './file.ts';

/** A file's first line is the one after its mark. Bash counts the lines, so the built file can be edited. */
export const markOf = ({name}: AuthoredFile): string => `_cli_files[LINENO]=${quote(name)}`;

/** Keeps the built file's own top level out of a trace, once the author's startup files have run. */
export const raiseFloor = '_trace_floor[1]=${#BASH_SOURCE[@]}';

/** The function that runtime/trace.sh asks for. `namespaces` begin the names of functions that are not the author's. */
export const placeFunction = (embedder: Embedder, namespaces: string[]): string => {
  const byFunction = embedder.unmarked
    .filter(({source}) => source.functionNames.length)
    .map(file => {
      const place = `${quote(file.name)}${embedder.formOf(file) === 'stream' ? ':$2' : ''}`;
      const action = file.name.startsWith('generated/') ? 'return 1' : `_trace_place=${place} && return`;
      return `    ${[...new Set(file.source.functionNames)].map(quote).join(' | ')}) ${action} ;;`;
    });
  return lines(
    '# cli::_place SOURCE LINE FUNCTION',
    "# Leaves FILE:LINE in _trace_place, and fails for code that is not the author's.",
    'cli::_place() {',
    '  local _mark _first=0',
    '  _trace_place=$1:$2',
    '  case $3 in',
    ...byFunction,
    '    args::error::*) ;;',
    `    ${namespaces.map(namespace => `${namespace}::*`).join(' | ')}) return 1 ;;`,
    '  esac',
    '  [[ $1 == "${BASH_SOURCE[0]-}" ]] || return 0',
    '  for _mark in "${!_cli_files[@]}"; do ((_mark >= $2)) || _first=$_mark; done',
    '  ((_first)) && _trace_place=${_cli_files[_first]}:$(($2 - _first))',
    '}',
  );
};

/** Stands in for that of runtime/faults.sh, which would name a line of the built file. */
export const faultFunction = `\
# args::_fault TEXT
# Prints TEXT after the file and line of the author's call into the library.
args::_fault() {
  local _frame=0 _trace_place
  while [[ \${FUNCNAME[_frame + 1]-} == args::* && \${FUNCNAME[_frame + 1]} != args::option::* ]]; do
    _frame=$((_frame + 1))
  done
  cli::_place "\${BASH_SOURCE[_frame + 1]-\${0##*/}}" "\${BASH_LINENO[_frame]}" "\${FUNCNAME[_frame + 1]-}" || :
  args::_say definition "$_trace_place: $1" "$_trace_place" "$1" >&2
}`;
