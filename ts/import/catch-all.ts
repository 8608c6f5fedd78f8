// Maps catch_all to `forward`. The adapter masks the further names that bashly left to it.
import type {OptionName, OptionSpec, PositionalSpec} from '../spec/define.ts';
import type {Draft} from './draft.ts';
import {type CatchAll, type Command, chainOf} from './model.ts';
import {mapCompletions} from './values.ts';

/** The tool's own help stays, as the top cannot give that name away. */
export const catchesHelp = (command: Command): boolean =>
  Boolean(command.parent && command.catchAll?.catchesHelp) &&
  !chainOf(command).some(({flags}) => flags.some(({names}) => names.includes('--help')));

/** This flag is never given. It tells the manual and the generated tests that --help reaches the handler. */
export const mapCaughtHelp = (command: Command, draft: Draft): OptionSpec[] => {
  const names: [OptionName] = ['--help'];
  return catchesHelp(command) ? [draft.part(command, {names, description: 'Goes to other_args', hidden: true})] : [];
};

/** The parser cannot require a catch_all that follows an optional argument. */
export const needsLateCheck = ({catchAll, args}: Command): boolean =>
  Boolean(catchAll?.required) && args.some(({required}) => !required);

export const mapCatchAll = (catchAll: CatchAll, command: Command, name: string, draft: Draft): PositionalSpec => {
  if (catchAll.catchesHelp && !command.parent)
    draft.notes.add(catchAll.at('catch_all'), 'catch_help: as the first word, --help and -h show the help of the tool');
  return draft.part(catchAll, {
    name,
    description: draft.help(catchAll, 'help', catchAll.help),
    required: catchAll.required && !needsLateCheck(command),
    forward: true,
    complete: mapCompletions(command.completions, name, draft),
  });
};
