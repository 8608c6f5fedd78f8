// The lines that turn a command line into the words that bashly's parser acted on.
import {quote} from '../shell/quote.ts';
import {spellingsOf} from '../spec/model.ts';
import {catchesHelp} from './catch-all.ts';
import {namesOf, requiresPositional} from './commands.ts';
import type {Mapped} from './mapped.ts';
import {type Command, chainOf, type Flag, treeOf} from './model.ts';
import {word} from './text.ts';

const helpNames = ['--help', '-h'];
const builtinNames = [...helpNames, '--version', '-v', '--completion'];

const listOf = (names: string[]): string => quote(names.join(' '));
const switchesOf = (flags: Flag[]): string => listOf(flags.filter(({arg}) => !arg).flatMap(spellingsOf));
const paramsOf = (flags: Flag[]): string => listOf(flags.filter(({arg}) => arg).flatMap(spellingsOf));

const flagsAbove = ({parent}: Command): Flag[] => (parent ? chainOf(parent).flatMap(({flags}) => flags) : []);

/** In bashly a flag from further up already belongs to a default command. */
const enterCall = (command: Command, parent: Command): string => {
  const flags = parent.commands.some(child => child.default) ? parent.flags : flagsAbove(command);
  const siblings = parent.commands.filter(sibling => sibling !== command).flatMap(namesOf);
  const others = command.default ? [listOf([...siblings, ...(parent.parent ? helpNames : builtinNames)])] : [];
  return ['bashly::enter', switchesOf(flags), paramsOf(flags), listOf(namesOf(command)), ...others].join(' ');
};

const maskCall = (command: Command): string => {
  const own = command.flags.flatMap(spellingsOf);
  const isForeign = (name: string) => !own.includes(name);
  const masked = new Set([...flagsAbove(command).flatMap(spellingsOf), ...builtinNames].filter(isForeign));
  let first = command.parent ? helpNames : builtinNames;
  if (catchesHelp(command)) first = [];
  return `bashly::mask ${listOf([...masked])} ${paramsOf(command.flags)} ${listOf(first.filter(isForeign))}`;
};

const commandLines = (command: Command, argfileVariable: string): string[] => {
  const {catchAll, argfile, flags} = command;
  const calls = [
    ...(catchAll ? [maskCall(command)] : []),
    ...(argfile
      ? [`bashly::read_argfile ${word(argfile)} ${quote(argfileVariable)} ${switchesOf(flags)} ${paramsOf(flags)}`]
      : []),
  ];
  if (!calls.length) return [];
  const entering = chainOf(command).flatMap(level => (level.parent ? enterCall(level, level.parent) : []));
  const guarded = entering.length
    ? [`if ${entering.join(' && ')}; then`, ...calls.map(call => `  ${call}`), 'fi']
    : calls;
  return ['bashly_start=0', ...guarded];
};

/** Every way to type a command. */
const typedPaths = (command: Command): string[] =>
  command.parent
    ? typedPaths(command.parent).flatMap(above => namesOf(command).map(name => `${above} ${name}`.trim()))
    : [''];

/** With no word for it, a default command is not run. The parser would ask for its positional first. */
const bareGroupLines = (group: Command): string[] =>
  group.commands.some(child => child.default === true && requiresPositional(child))
    ? [
        `case \${input[*]-} in ${typedPaths(group).map(quote).join(' | ')}) bashly::need_command ${quote(group.path.join(' '))} ;; esac`,
      ]
    : [];

/** They leave the words in `input`. */
export const inputLines = ({root, draft: {settings}}: Mapped, words: string): string[] => {
  const forms = [settings.splitsValues && 'values', settings.splitsClusters && 'clusters'].filter(Boolean).join(',');
  return [
    `bashly::split ${quote(forms)} ${words}`,
    ...treeOf(root).flatMap(bareGroupLines),
    ...treeOf(root).flatMap(command => commandLines(command, settings.argfileVariable)),
  ];
};
