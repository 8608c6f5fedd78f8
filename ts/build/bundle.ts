// Lays out a built file: what every run needs, then the start, then the parts that Bash reads only when asked to.
import {createHash} from 'node:crypto';
import {renderPreamble} from '../generate/entry.ts';
import {packageVersion, readPackageFile} from '../generate/package.ts';
import {commentText, quote} from '../generate/quote.ts';
import {addressPattern, type Part} from './parts.ts';

export interface Bundle {
  name: string;
  /** Code that runs before any part can be loaded. */
  head: string;
  main: Part;
  /** Every part, by its address. */
  parts: Part[];
  /** The parts that hold a command's definitions or handler. */
  commands?: Part[];
}

/** Past this many reads, reading all the parts once is cheaper. Completion and config files enter every command. */
const mostReads = 32;

const notice = (name: string): string => {
  const licence = readPackageFile('LICENSE').trimEnd().replace(/^/gm, '# ').replace(/ $/gm, '');
  return `#!/usr/bin/env bash
# ${commentText(name)}, built by options-bash ${packageVersion}. Do not edit: its parts are found by line number.
# shellcheck disable=all
#
# The options-bash code in this file is under this licence:
#
${licence}
`;
};

/** Linux keeps the script open as descriptor 255, so a tool that replaces or removes its own file still runs. */
const runtime = (name: string, mark: string, rest: string): string => `\
built_file=\${BASH_SOURCE[0]-} built_reads=0 built_parts=() built_done=()
[[ $built_file == /* ]] || built_file=$PWD/$built_file
# built::get LINE,COUNT [once]
built::get() {
  local _line=\${1%,*}
  built_code=''
  [[ -z \${built_done[_line]-} ]] || return 0
  [[ -n \${built_parts[_line]+set} ]] || built::read "$_line" "\${1#*,}"
  built_code=\${built_parts[_line]} built_done[_line]=\${2-}
}
built::read() {
  local _file _lines _code
  ((++built_reads < ${mostReads})) || set -- ${rest}
  for _file in "$built_file" "/proc/$$/fd/255"; do
    [[ -f $_file ]] && mapfile -s $(($1 - 1)) -n "$2" _lines <"$_file" && [[ \${_lines[0]-} == '${mark}'* ]] || continue
    printf -v _code %s "\${_lines[@]}"
    eval "$_code"
    return 0
  done
  echo ${quote(`${name}: its file was edited, replaced or removed while it ran`)} >&2
  exit 1
}
`;

/** Ends the file with the status of the main part, whether it was run or sourced. */
const start = (main: Part): string =>
  `${main.load}; built_status=$?; [[ \${BASH_SOURCE[0]:-$0} == "$0" ]] || return "$built_status"; exit "$built_status"`;

const lineCount = (text: string): number => text.split('\n').length - 1;

/** A part and those that it always loads, apart from the ones already taken. */
const take = (part: Part, taken: Set<Part>): Part[] => {
  if (taken.has(part)) return [];
  taken.add(part);
  return [part, ...part.eager.flatMap(next => take(next, taken))];
};

/** Reading a part means skipping the lines before it, so those that most runs need come first. */
const byNeed = (parts: Part[], commands: Part[]): Part[] => {
  const named = (pattern: RegExp): Part[] => parts.filter(({name}) => pattern.test(name));
  const size = (group: Part[]): number => group.reduce((sum, {code}) => sum + code.length, 0);
  const parsing = named(/^args-(define|attributes|sources|types|match)\.sh$/);
  const help = named(/^(args-help-.*|string-wrap)\.sh$/);
  return [...[parsing, help, commands].sort((a, b) => size(a) - size(b)).flat(), ...parts];
};

export const renderBundle = ({name, head, main, parts, commands = []}: Bundle): string => {
  const content = JSON.stringify([name, head, parts.map(({code}) => code)]).replace(addressPattern, '$1');
  const mark = `# part of ${createHash('sha256').update(content).digest('hex').slice(0, 12)}:`;
  const addresses = new Map<Part | undefined, string>();
  const taken = new Set<Part>();
  let text = '';
  let line = 1;
  const put = (more: string): void => {
    text += more;
    line += lineCount(more);
  };
  // The parts that one always loads follow it, and come in the same read.
  const putWithEager = (first: Part): void => {
    const placed = take(first, taken).map(part => {
      const start = line;
      put(`${mark} ${commentText(part.name)}\nbuilt_parts[${start}]='${part.code.replaceAll("'", "'\\''")}'\n`);
      return {part, start, end: line};
    });
    for (const {part, start, end} of placed) addresses.set(part, `${start},${(part === first ? line : end) - start}`);
  };

  const restAddress = '\0';
  put(`${notice(name)}\n${renderPreamble(name)}\n${runtime(name, mark, restAddress)}\n${head}\n`);
  putWithEager(main);
  put(`# A file starts here, and reads what follows as it needs it. A piped script is read to its end first.
if [[ -f $built_file ]]; then ${start(main)}; fi\n`);
  const firstLate = line;
  for (const part of byNeed(parts, commands)) putWithEager(part);
  return `${text}${start(main)}\n`
    .replace(restAddress, `${firstLate} ${line - firstLate}`)
    .replace(addressPattern, (_, index) => addresses.get(parts[Number(index)]) ?? '');
};
