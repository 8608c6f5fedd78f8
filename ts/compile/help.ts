// The help of a built tool: each page as the items that internal.sh/runtime/help-layout.sh fits to the terminal.
import {type Item, pageOf} from '../model/help.ts';
import type {Model} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {byCommand, type Code, call, define, library, nameRepeats, verbatim} from './code.ts';

const wordOf = (text: string): string => (text.includes('\n') ? quote(text) : verbatim(text));

/** A page's items as lines of words, in sections that each start with a heading or a paragraph. */
const sectionsOf = (items: Item[]): string[] =>
  items
    .map(item => item.map(wordOf).join(' '))
    .join('\n')
    .split(/\n(?=heading |paragraph )/);

const indented = (text: string): string => text.replace(/^/gm, '  ');

export const writeHelp = ({spec, scopes}: Model): Code => {
  const items = scopes.map(scope => pageOf(spec, scope));
  const pages = new Map(scopes.map((scope, index) => [scope, sectionsOf(items[index] ?? [])]));
  // Bash 3.2 doubles the bytes 1 and 127 where a list spells them.
  const listable = [...pages.values()].flat().filter(section => !/\\(001|177)/.test(section));
  const shared = nameRepeats(listable, '_section');
  const print = byCommand(scopes, scope => {
    const sections = (pages.get(scope) ?? []).map(each => (shared.has(each) ? `"\${${shared.get(each)}[@]}"` : each));
    return call('args::_print_page', `\n${indented(sections.join('\n'))}`.replaceAll('\n', ' \\\n').slice(1));
  });
  return define(
    'args::option::help',
    '',
    shared.size > 0 && `local ${[...shared.values()].join(' ')}`,
    [...shared].map(([section, name]) => `${name}=(\n${indented(section)}\n)`),
    'unset -v "${!args_help_@}"',
    library('args::_default_styles'),
    print,
  );
};

export const writeVersion = ({spec}: Model): string =>
  `args::option::version() { printf '%s\\n' ${quote(`${spec.name} ${spec.version}`.trimEnd())}; exit; }`;
