// The function that fills bashly's variables after parsing.
import {quote} from '../shell/quote.ts';
import {collects, isParam, keyOf, type Option, optionsOf, type Positional} from '../spec/model.ts';
import {catchesHelp} from './catch-all.ts';
import type {Mapped, Runnable} from './mapped.ts';
import {chainOf, type Command as Origin} from './model.ts';

const indented = (line: string): string => `  ${line}`;

const call = (name: string, words: string[]): string[] => (words.length ? [[name, ...words.map(quote)].join(' ')] : []);

/** bashly uses the default for an empty value too, and sets an empty default. */
const fallback = (part: Option | Positional, mapped: Mapped): string[] => {
  const {key, defaults} = mapped.inputOf(part);
  if (('names' in part && !isParam(part)) || collects(part) || !defaults.length) return [];
  const value = part.defaultFrom ? `$(${part.defaultFrom})` : quote(String(part.default ?? ''));
  return [`[[ \${args[${quote(key)}]-} ]] || args[${quote(key)}]=${value}`];
};

/** The adapter copies every value of the command, and these are not among bashly's `args`. */
const withoutKeys = (keys: string[]): string[] =>
  call(
    'unset -v',
    keys.map(key => `args[${key}]`),
  );

const valueLines = ({command, origin}: Runnable, mapped: Mapped): string[] => {
  const positionals = command.positionals.filter(part => !part.forward && !part.passthrough);
  const options = optionsOf(command).filter(option => !(catchesHelp(origin) && keyOf(option) === '--help'));
  const parts = [...options, ...positionals];
  const lists = parts.filter(part => 'repeat' in part && part.repeat);
  const rest = origin.catchAll && command.positionals.at(-1)?.name;
  return [
    ...withoutKeys(rest ? command.positionals.map(keyOf) : []),
    ...call('bashly::quote', lists.map(keyOf)),
    ...(rest && !positionals.length ? ['other_args=(${args_cleaned[@]+"${args_cleaned[@]}"})'] : []),
    ...call('bashly::deal', rest ? positionals.map(keyOf) : []),
    ...(rest ? ['bashly::unmask'] : []),
    ...parts.flatMap(part => {
      const {key} = mapped.inputOf(part);
      return key === keyOf(part) ? [] : call('bashly::rename', [keyOf(part), key]);
    }),
    ...parts.flatMap(part => fallback(part, mapped)),
  ];
};

/** Finding a program's path takes a process, so `deps` is filled only for code that may read it. */
const surroundingLines = ({dependencies, environment}: Origin, {draft: {settings}, words}: Mapped): string[] => {
  const aliasesOf = (array: string) => settings.aliases.filter(([, name]) => name === array).map(([alias]) => alias);
  const isRead = (array: string) => [array, 'inspect_args', ...aliasesOf(array)].some(word => words.has(word));
  const finds = dependencies.flatMap(({label, programs}) => call('bashly::find', [label, ...programs]));
  const names = environment.map(({key}) => key).filter(key => /^[A-Z_]\w*$/.test(key));
  return [
    ...withoutKeys(names),
    ...(settings.keepsDeps && isRead('deps') ? finds : []),
    ...(settings.keepsVariableNames && isRead('env_var_names') && names.length
      ? [`env_var_names+=(${names.join(' ')})`]
      : []),
  ];
};

/** What a command adds to the lines of the top. */
const linesOf = (runnable: Runnable, mapped: Mapped): string[] => [
  ...chainOf(runnable.origin)
    .slice(1)
    .flatMap(level => surroundingLines(level, mapped)),
  ...valueLines(runnable, mapped),
];

const caseLines = (mapped: Mapped): string[] => {
  const arms = mapped.runnables.flatMap(runnable => {
    const [pattern, lines] = [quote(runnable.command.path.join(' ')), linesOf(runnable, mapped)];
    if (lines.length > 1) return [`${pattern})`, ...[...lines, ';;'].map(indented)];
    return lines.map(line => `${pattern}) ${line} ;;`);
  });
  return arms.length ? ['case $args_command in', ...arms.map(indented), 'esac'] : [];
};

export const renderCollect = (mapped: Mapped): string => {
  const [first] = mapped.runnables;
  const own = first && !mapped.spec.root.commands.length ? linesOf(first, mapped) : caseLines(mapped);
  return `\
# Fills the variables that bashly's handlers read.
bashly::collect() {
  args=() other_args=() deps=() env_var_names=() action=\${args_command:-root}
${['bashly::take', ...surroundingLines(mapped.root, mapped), ...own].map(indented).join('\n')}
}`;
};
