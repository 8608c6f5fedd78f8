// Help and the version. A pipe gets text that was laid out by the build, and a terminal the runtime's layout.
import {lines} from '../build/file.ts';
import {partPath} from '../build/library.ts';
import {quote} from '../generate/quote.ts';
import {type Arm, bashFunction, caseOf, exactly, ifThen, indented, verbatim} from './bash.ts';
import {layPage} from './help-layout.ts';
import {type Item, pageOf} from './help-page.ts';
import type {Tool} from './tool.ts';

/** Nothing asks for another width, or for color. */
export const isPlainOutput = '! -t 1 && -z ${COLUMNS-}${FORCE_COLOR-}${CLICOLOR_FORCE-}';

const printAndExit = bashFunction(
  'args::_print_and_exit TEXT',
  'A reader that has seen enough, such as head, is no error. After any other failure, a second try says why.',
  "trap '' PIPE",
  'printf %s "$1" 2>&- || [[ -p /dev/stdout ]] || printf %s "$1" || exit',
  'exit 0',
);

/** A shorter piece is not worth a name. */
const shortestShared = 60;

/** A name for each piece that several pages have. */
const nameRepeats = (pages: string[][]): Map<string, string> => {
  const [seen, names] = [new Set<string>(), new Map<string, string>()];
  for (const piece of pages.flat()) {
    if (seen.has(piece) && !names.has(piece) && piece.length >= shortestShared)
      names.set(piece, `_shared${names.size + 1}`);
    seen.add(piece);
  }
  return names;
};

const commandTexts = (tool: Tool, texts: string[]): string => {
  const pages = texts.map(text => text.split(/(?<=\n\n)/));
  const shared = nameRepeats(pages);
  const wordOf = (pieces: string[]): string => {
    let [word, own] = ['', ''];
    for (const piece of pieces) {
      if (shared.has(piece)) [word, own] = [`${word}${own && verbatim(own)}$${shared.get(piece)}`, ''];
      else own += piece;
    }
    return word + (own && verbatim(own));
  };
  const arms = tool.scopes
    .slice(1)
    .map(({path}, index): Arm => [[exactly(path)], `args_result=${wordOf(pages[index] ?? [])}`]);
  return bashFunction(
    'args::_print_command_help',
    '',
    ...[...shared].map(([piece, name]) => `local ${name}=${verbatim(piece)}`),
    caseOf('$args_command', arms),
    'args::_print_and_exit "$args_result"',
  );
};

/** A page's items as lines of words, in pieces that each start with a heading or a paragraph. */
const itemPieces = (items: Item[]): string[] =>
  items
    .map(item => item.map(quote).join(' '))
    .join('\n')
    .split(/\n(?=heading |paragraph )/);

const layOutHelp = (tool: Tool, itemsByScope: Item[][]): string => {
  const pages = itemsByScope.map(itemPieces);
  // Bash 3.2 doubles the bytes 1 and 127 where they are written in a list.
  const shared = nameRepeats(pages.map(pieces => pieces.filter(piece => !/\\(001|177)/.test(piece))));
  const arms = tool.scopes.map(({path}, index): Arm => {
    const pieces = (pages[index] ?? []).map(piece => (shared.has(piece) ? `"\${${shared.get(piece)}[@]}"` : piece));
    return [[exactly(path)], lines('args::_print_page', indented(...pieces)).replaceAll('\n', ' \\\n')];
  });
  return bashFunction(
    'args::_lay_out_help',
    '',
    shared.size > 0 && `local ${[...shared.values()].join(' ')}`,
    ...[...shared].map(([piece, name]) => lines(`${name}=(`, indented(piece), ')')),
    arms.length > 1 ? caseOf('$args_command', arms) : arms[0]?.[1],
  );
};

/** Each byte is one cell, and no text is too long for the simplest way to wrap. */
const isAscii = (item: Item): boolean => item.join(' ').length < 1900 && !/[^ -~\n]|\\[e0x]/.test(item.join(' '));

export interface Help {
  /** The runtime's functions that these pages can never reach. */
  unreachable: string[];
}

export const defineHelp = (tool: Tool): Help => {
  const {spec, scopes, library} = tool;
  const pages = scopes.map(scope => pageOf(spec, scope));
  const [top = '', ...others] = pages.map(items => layPage(items, spec.helpStyle === 'list'));
  const printPlain = others.length
    ? 'if [[ -n $args_command ]]; then args::_print_command_help; else args::_print_top_help; fi'
    : 'args::_print_top_help';
  tool.define(
    'common',
    printAndExit,
    bashFunction('args::_print_top_help', '', `args::_print_and_exit ${verbatim(top)}`),
    commandTexts(tool, others),
    layOutHelp(tool, pages),
    bashFunction(
      'args::option::help',
      '',
      ifThen(`[[ ${isPlainOutput} ]]`, printPlain),
      'unset -v "${!args_help_@}"',
      ...library.statementsOf(partPath('help/print')),
      'args::_lay_out_help',
    ),
    bashFunction(
      'args::option::version',
      '',
      `printf '%s\\n' ${quote(`${spec.name} ${spec.version}`.trimEnd())}`,
      'exit 0',
    ),
  );
  const items = pages.flat();
  const has = (kind: string): boolean => items.some(item => item[0] === kind);
  return {
    unreachable: [
      ...(items.every(isAscii)
        ? ['wrap_any', 'length', 'unspell', 'strip', 'fail'].map(name => `string::_${name}`)
        : []),
      ...['example', 'link'].flatMap(kind => (has(kind) ? [] : `args::_lay_${kind}`)),
    ],
  };
};
