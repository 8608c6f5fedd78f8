// The function that fills bashly's variables after parsing.
import {quote} from '../shell/quote.ts';
import {collects, isParam, keyOf, type Option, optionsOf, type Positional} from '../spec/model.ts';
import {catchesHelp} from './catch-all.ts';
import type {Mapped, Runnable} from './mapped.ts';
import {chainOf, type Command as Origin} from './model.ts';

const call = (name: string, words: string[]): string[] => (words.length ? [[name, ...words.map(quote)].join(' ')] : []);

/** bashly uses the default for an empty value too, and sets an empty default. */
const fallback = (part: Option | Positional, mapped: Mapped): string[] => {
  const {key, defaults} = mapped.inputOf(part);
  if (('names' in part && !isParam(part)) || collects(part) || !defaults.length) return [];
  const value = part.defaultFrom ? `$(${part.defaultFrom})` : quote(String(part.default ?? ''));
  return [`[[ \${args[${quote(key)}]-} ]] || args[${quote(key)}]=${value}`];
};

const valueLines = ({command, origin}: Runnable, mapped: Mapped): string[] => {
  const positionals = command.positionals.filter(part => !part.forward && !part.passthrough);
  const options = optionsOf(command).filter(option => !(catchesHelp(origin) && keyOf(option) === '--help'));
  const parts = [...options, ...positionals];
  const taken = origin.catchAll ? options : parts;
  const isList = (part: Option | Positional) => 'repeat' in part && part.repeat;
  const rest = origin.catchAll && command.positionals.at(-1)?.name;
  return [
    ...call('bashly::take', taken.filter(part => !isList(part) && !('names' in part)).map(keyOf)),
    ...call('bashly::take_lists', taken.filter(isList).map(keyOf)),
    ...(rest && !positionals.length ? [`args::values ${rest} other_args`] : []),
    ...call('bashly::deal', rest ? positionals.map(keyOf) : []),
    ...(rest ? ['bashly::unmask'] : []),
    ...parts.flatMap(part => {
      const {key} = mapped.inputOf(part);
      return key === keyOf(part) ? [] : call('bashly::rename', [keyOf(part), key]);
    }),
    ...parts.flatMap(part => fallback(part, mapped)),
  ];
};

/** Finding a program's path takes a process, so these are filled only for code that may read them. */
const surroundingLines = ({dependencies, environment}: Origin, {draft: {settings}, words}: Mapped): string[] => {
  const aliasesOf = (array: string) => settings.aliases.filter(([, name]) => name === array).map(([alias]) => alias);
  const isRead = (array: string) => [array, 'inspect_args', ...aliasesOf(array)].some(word => words.has(word));
  const finds = dependencies.flatMap(({label, programs}) => call('bashly::find', [label, ...programs]));
  const names = environment.map(({key}) => key).filter(key => /^[A-Z_]\w*$/.test(key));
  return [
    ...(settings.keepsDeps && isRead('deps') ? finds : []),
    ...(settings.keepsVariableNames && isRead('env_var_names') && names.length
      ? [`env_var_names+=(${names.join(' ')})`]
      : []),
  ];
};

/** What a command adds to the lines of the top. */
const linesOf = (runnable: Runnable, mapped: Mapped): string[] => [
  ...valueLines(runnable, mapped),
  ...chainOf(runnable.origin)
    .slice(1)
    .flatMap(level => surroundingLines(level, mapped)),
];

const caseLines = (mapped: Mapped): string[] => {
  const arms = mapped.runnables.flatMap(runnable => {
    const [pattern, lines] = [quote(runnable.command.path.join(' ')), linesOf(runnable, mapped)];
    if (lines.length > 1) return [`${pattern})`, ...[...lines, ';;'].map(line => `  ${line}`)];
    return lines.map(line => `${pattern}) ${line} ;;`);
  });
  return arms.length ? ['case $args_command in', ...arms.map(line => `  ${line}`), 'esac'] : [];
};

export const renderCollect = (mapped: Mapped): string => {
  const [first] = mapped.runnables;
  const own = first && !mapped.spec.root.commands.length ? linesOf(first, mapped) : caseLines(mapped);
  const lines = ['bashly::take_options', ...surroundingLines(mapped.root, mapped), ...own];
  return `\
# Fills the variables that bashly's handlers read. Name a positional here when you add it to the spec.
bashly::collect() {
  args=() other_args=() deps=() env_var_names=() action=\${args_command:-root}
${lines.map(line => `  ${line}\n`).join('')}}`;
};
