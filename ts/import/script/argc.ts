// Converts a script that argc parses. Its tags become `#:` lines where they stand, and the block replaces the call of argc.
import {basename} from 'node:path';
import {quote} from '../../shell/quote.ts';
import type {Span} from '../../shell/syntax.ts';
import {findFunction, metaOf, type Translation, translateCommand, usableCommands} from './argc-commands.ts';
import {variableOf} from './argc-parameters.ts';
import {readCommands} from './argc-tags.ts';
import {emptyBlock, inFunction} from './declaration.ts';
import type {Rewrite} from './rewrite.ts';

/** Other tools document a function with `@arg` and `@option`, so those alone are no sign. */
export const isArgc = (text: string): boolean =>
  /^#+[ \t]*@(describe|cmd)\b|^[^#\n]*\bargc["']? +--argc-eval|^[ \t]*# ARGC-BUILD \{/m.test(text);

/** The `eval` of argc's output, and the words that it parses. */
interface Call extends Span {
  words: string;
}

const findCall = (script: Rewrite): Call | undefined => {
  const built = /^[ \t]*# ARGC-BUILD \{[\s\S]*?^[ \t]*# ARGC-BUILD \}.*\n?/m.exec(script.code);
  if (built) return {pos: built.index, end: built.index + built[0].length, words: '"$@"'};
  for (const {node, words} of script.keptCommands) {
    const found = /argc\}?["']?\s+(?:--argc-eval\s+|-e\s+)?\S+\s*(.*?)\s*[)`]"?$/is.exec(script.textOf(node));
    if (words[0] === 'eval' && found) return {pos: node.pos, end: node.end, words: found[1] ?? ''};
  }
  return undefined;
};

/** Runs each command's own lines. */
const byCommand = (commands: Translation[], linesOf: (command: Translation) => string[]): string[] => {
  const [only] = commands;
  if (only && commands.length === 1) return linesOf(only);
  const arms = commands
    .filter(command => linesOf(command).length)
    .map(command => `  ${quote(command.path)}) ${linesOf(command).join('; ')} ;;`);
  return arms.length ? ['case $args_command in', ...arms, 'esac'] : [];
};

/** argc sets no variable for a value that was not given, which matters to code that asks whether one is set. */
const unsetLines = (script: Rewrite, commands: Translation[]): string[] => {
  const isTested = (name: string): boolean =>
    new RegExp(`\\$\\{${name}[-+=?]|(-v|declare -p) +["']?${name}\\b|\\$\\{!argc_[@*]`).test(script.code);
  const variables = new Set(commands.flatMap(({parameters}) => parameters.map(variableOf)));
  return [...variables].filter(isTested).map(name => `[ -n "\${${name}-}" ] || unset ${name}`);
};

/** argc ran a script named Argcfile.sh in the folder that holds it. */
const folderLines = (script: Rewrite): string[] => {
  if (!/^argcfile(\.sh)?$/i.test(basename(script.file))) return [];
  script.note({pos: 0}, 'as under argc, the script changes to its own folder, so keep it where the Argcfile was');
  return ['export ARGC_PWD=${ARGC_PWD:-$PWD}', 'cd -- "$(dirname -- "${BASH_SOURCE[0]}")" || exit'];
};

/** `passthrough` starts at a word that is no option, so a "--" goes first. */
const wrapperLines = (commands: Translation[]): string[] => {
  if (commands[0]?.wrapperNames) return ['set -- -- "$@"'];
  const names = commands.flatMap(({wrapperNames = []}) => wrapperNames);
  return names.length ? [`case \${1-} in ${names.join(' | ')}) set -- "$1" -- "\${@:2}" ;; esac`] : [];
};

/** What argc's output did: it set the variables, and called the hooks and the handler. */
const runLines = (script: Rewrite, commands: Translation[]): string[] => {
  const hook = (name: string): string[] => (findFunction(script, name) ? [name] : []);
  const ifMentioned = (name: string, lines: string[]): string[] => (script.mentions(name) ? lines : []);
  const handlerLines = ({handler}: Translation): string[] => (handler ? [`argc__fn=${handler}`] : []);
  return [
    ...commands.flatMap(({definitions}) => definitions),
    ...folderLines(script),
    ...ifMentioned('argc__args', ['argc__args=("$0" "$@")']),
    ...wrapperLines(commands),
    ...emptyBlock,
    ...byCommand(commands, ({code}) => code),
    ...unsetLines(script, commands),
    ...ifMentioned('argc__positionals', ['argc__positionals=("$@")']),
    ...ifMentioned('argc__fn', byCommand(commands, handlerLines)),
    ...hook('_argc_before'),
    ...(commands.some(({handler}) => handler) ? ['args_run "$@"', ...hook('_argc_after')] : []),
  ];
};

const placeBlock = (script: Rewrite, call: Call | undefined, lines: string[]): void => {
  const {code} = script;
  if (!call) {
    script.replaceText(
      {pos: code.length, end: code.length},
      `${code.endsWith('\n') ? '' : '\n'}\n${lines.join('\n')}\n`,
    );
    return;
  }
  const statement = script.tree.commands.find(({end}) => end > call.pos) ?? call;
  const isAlone = statement.pos >= call.pos && statement.end <= call.end;
  if (isAlone && /^"?\$(@|\{@\})"?$/.test(call.words) && !script.readsArgumentsAfter(call.end)) {
    script.replace(call, lines);
    return;
  }
  script.insert(Math.min(statement.pos, call.pos), [...inFunction('_argc_parse', lines), '']);
  script.replaceText(call, `_argc_parse ${call.words}${script.textOf(call).endsWith('\n') ? '\n' : ''}`);
};

const noteUsesOfArgc = (script: Rewrite): void => {
  for (const {node} of script.keptNodes) {
    const isProgram = node.type === 'Word' && node.value === 'argc';
    const isVariable =
      /Expansion$/.test(node.type) && /^\$\{?(argc__(cmd|dash|option)|ARGC_(?!PWD))/.test(script.textOf(node));
    if (isProgram || isVariable) script.note(node, 'this needs argc itself, and is left as it is');
  }
};

export const convertArgc = (script: Rewrite, defaultName: string): void => {
  const written = readCommands(script);
  const commands = usableCommands(script, written);
  const [top = {name: '', tags: []}] = commands;
  const call = findCall(script);
  const tags = written.flatMap(command => command.tags).sort((a, b) => a.pos - b.pos);
  const name = metaOf(top, 'binname')[0] || defaultName;
  const version = metaOf(top, 'version')[0] ?? top.tags.find(tag => tag.name === 'version')?.text ?? '';
  const context = {script, envPrefix: name.replace(/\.sh$/, '').replace(/\W/g, '_')};
  const translations = commands.map(command => translateCommand(command, commands, [name, version], context));

  script.needBash();
  for (const tag of tags) script.replace(tag, []);
  for (const [index, command] of commands.entries()) {
    const at = (command === top ? tags[0] : command.tags[0]) ?? call;
    script.insert(at?.pos ?? script.code.length, translations[index]?.declarations ?? []);
  }
  placeBlock(script, call, runLines(script, translations));
  noteUsesOfArgc(script);
};
