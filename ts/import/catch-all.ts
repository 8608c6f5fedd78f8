// Maps catch_all to `forward`, which leaves more words to the tool than bashly did.
import type {OptionName, OptionSpec, PositionalSpec} from '../spec/define.ts';
import type {Draft} from './draft.ts';
import {type CatchAll, type Command, chainOf} from './model.ts';
import {mapCompletions} from './values.ts';

/** The names of options that every tool has, but that bashly left to a command's catch_all. */
export const caughtNames = (command: Command): OptionName[] => {
  if (!command.parent || !command.catchAll) return [];
  const declared = new Set(chainOf(command).flatMap(({flags}) => flags.flatMap(({names}) => names)));
  const names: OptionName[] = ['--version', '-v', ...(command.catchAll.catchesHelp ? (['--help', '-h'] as const) : [])];
  return names.filter(name => !declared.has(name));
};

/** A hidden flag takes those names over, and the adapter puts its words back among the others. */
export const mapCaught = (command: Command, draft: Draft): OptionSpec[] => {
  const [first, ...others] = caughtNames(command);
  const description = 'Goes to other_args';
  return command.catchAll && first
    ? [draft.part<OptionSpec>(command.catchAll, {names: [first, ...others], description, hidden: true})]
    : [];
};

const noteUncaught = (catchAll: CatchAll, command: Command, draft: Draft): void => {
  const inherited = chainOf(command)
    .slice(0, -1)
    .some(({flags}) => flags.length);
  const kinds = [
    ...(caughtNames(command).includes('--help') ? [] : ['--help or -h']),
    ...(command.parent ? [] : ['--version or -v']),
    ...(inherited ? ['the flags of the commands above'] : []),
  ];
  if (kinds.length)
    draft.notes.add(
      catchAll.at('catch_all'),
      `catch_all: the tool takes ${kinds.join(', and ')} wherever typed; put "--" first to pass them on`,
    );
};

/** The parser cannot require a catch_all that follows an optional argument, or that a caught --help satisfies. */
export const needsLateCheck = (command: Command): boolean =>
  Boolean(command.catchAll?.required) &&
  (command.args.some(({required}) => !required) || caughtNames(command).includes('--help'));

export const mapCatchAll = (catchAll: CatchAll, command: Command, name: string, draft: Draft): PositionalSpec => {
  noteUncaught(catchAll, command, draft);
  return draft.part(catchAll, {
    name,
    description: draft.help(catchAll, 'help', catchAll.help),
    required: catchAll.required && !needsLateCheck(command),
    forward: true,
    complete: mapCompletions(command.completions, name, draft),
  });
};
