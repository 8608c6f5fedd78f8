// Finds what Bash 3.2 lacks in the author's code, as far as the text shows it.
import {
  forEachChild,
  type ParameterExpansionPart,
  type ParameterReplaceOperation,
  type SyntaxNode,
  type Word,
} from 'unbash';
import {type Source, wordsOf} from '../shell/syntax.ts';
import {
  builtinLacks,
  characterItself,
  type Lack,
  lackIf,
  lookUp,
  negativeSubscriptIn,
  toLowerCase,
  toUpperCase,
  unicodeEscape,
} from './builtins.ts';
import {hasExtglob, syntaxLacks} from './syntax.ts';

/** The library's maps, which a tool that is built for 3.2 has on no Bash. */
const libraryMaps: Record<string, string> = {
  args_options: 'args::has, args::get_to or args::values',
  ansi_style_colors: 'ansi::get',
  ansi_style_sgr_commands: 'ansi::get',
};

const variables: Record<string, string> = {
  ...libraryMaps,
  BASHPID: "$(exec sh -c 'echo $PPID')",
  EPOCHSECONDS: '$(date +%s)',
  EPOCHREALTIME: '$(date +%s), or $SECONDS',
  BASH_MONOSECONDS: '$SECONDS',
  BASHOPTS: 'shopt -q',
  BASH_ALIASES: 'alias',
  BASH_CMDS: 'hash -t',
  BASH_TRAPSIG: 'a trap for each signal',
  BASH_XTRACEFD: 'a redirection of stderr',
  GLOBSORT: 'sort',
  SRANDOM: '$RANDOM',
  BASH_ARGV0: '$0',
};

const quotedParts = ({parts = []}: Word) =>
  parts.filter(part => part.type === 'SingleQuoted' || part.type === 'DoubleQuoted');

const literalText = ({parts, text}: Word): string =>
  parts?.map(part => (part.type === 'Literal' ? part.text : ' ')).join('') ?? text;

const quotedArithmetic = (text: string): Lack[] =>
  lackIf(text.replace(/\$\([^)]*\)|\$\{[^}]*\}|\[[^\]]*\]/g, '').includes('"'), 'quotes in arithmetic', 'no quotes');

/** Inside double quotes, 3.2 keeps the quotes and backslashes of a replacement as text. */
const inReplacement = ({pattern, replacement}: ParameterReplaceOperation, isQuoted: boolean): Lack[] => {
  const hasQuoting =
    quotedParts(replacement).length ||
    literalText(replacement)
      .replace(/\\[$`"\\\n]/g, '')
      .includes('\\');
  const hasQuotedSlash = quotedParts(pattern).some(({text}) => /^[^$]*\//.test(text));
  return [
    ...lackIf(
      isQuoted && hasQuoting,
      'quoting in the replacement of "${name/a/"b"}"',
      'an assignment, name=${name/a/"b"}',
    ),
    ...lackIf(hasQuotedSlash, 'a quoted / in the pattern of ${name/a/b}', '\\/'),
  ];
};

const inOperation = ({text, parameter, operation}: ParameterExpansionPart, isQuoted: boolean): Lack[] => {
  switch (operation?.type) {
    case 'CaseModification':
      return [[text, operation.operator.startsWith('^') ? toUpperCase : toLowerCase]];
    case 'Unknown':
      return lackIf(operation.operator.startsWith('~'), text, 'tr');
    case 'Transform':
      return [[text, operation.operand.text === 'Q' ? 'printf %q' : 'printf, or declare -p']];
    case 'Replace':
      return inReplacement(operation, isQuoted);
    case 'Slice': {
      const [offset, length] = [operation.offset.text, operation.length?.text ?? ''];
      return [
        ...lackIf(/^\s*\(?-\s*\$?\{?#?\w+\}?\)?\s*$/.test(length), text, '${text:0:${#text} - 1}'),
        ...lackIf(/^[@*]$/.test(parameter) && offset.trim() === '0', text, '"$0" "$@"'),
        ...quotedArithmetic(offset + length),
      ];
    }
    default:
      return [];
  }
};

const inExpansion = (expansion: ParameterExpansionPart, isQuoted: boolean): Lack[] => {
  const {parameter, index, operation} = expansion;
  // With a default, a variable of a newer Bash is only unset on 3.2.
  const hasDefault = operation?.type === 'Default' && !operation.operator.endsWith('?');
  return [
    ...lookUp(hasDefault ? libraryMaps : variables, parameter),
    ...negativeSubscriptIn(`${parameter}[${index?.text ?? ''}]`),
    ...inOperation(expansion, isQuoted),
  ];
};

/** In an argument such as "$(f "{a,b}")", 3.2 takes the inner quotes to close the outer ones, and expands the braces. */
const hasExposedBraces = ({parts = []}: Word): boolean =>
  parts
    .flatMap(part => (part.type === 'DoubleQuoted' ? part.parts : []))
    .flatMap(part => (part.type === 'CommandExpansion' ? (part.text.match(/"(?:\\.|[^"\\])*"/gs) ?? []) : []))
    .some(text => /\{(?!\s)[^{}]*(,|\.\.)[^{}]*\}/.test(text.replace(/\$\{[^}]*\}/g, '')));

/** What goes wrong only when 3.2 runs the node. */
const runTimeLacks = (node: SyntaxNode, isQuoted: boolean): Lack[] => {
  switch (node.type) {
    case 'Command': {
      const hasBraces = node.args.some(word => word.type === 'Word' && hasExposedBraces(word));
      return [
        ...builtinLacks(node),
        ...lackIf(hasBraces, 'quoted braces in "$(... "{a,b}")"', 'an assignment, name=$(...)'),
      ];
    }
    case 'Function':
      return lackIf(node.name.value === 'command_not_found_handle', 'command_not_found_handle()', 'command -v');
    case 'ParameterExpansion':
      return inExpansion(node, isQuoted);
    case 'SimpleExpansion':
      return lookUp(variables, node.text.slice(1));
    case 'ArithmeticExpansion':
      return quotedArithmetic(node.text.slice('$(('.length));
    case 'ArithmeticWord':
      return [...lookUp(variables, node.value.replace(/\[.*/s, '')), ...negativeSubscriptIn(node.value)];
    case 'Assignment':
      return [...lookUp(variables, node.name), ...negativeSubscriptIn(`${node.name}[${node.index?.text ?? ''}]`)];
    case 'FileDescriptorVariable':
      return [[`{${node.name}}`, 'a fixed descriptor, such as 9']];
    case 'AnsiCQuoted':
      return lackIf(unicodeEscape.test(node.text), "$'\\u...'", characterItself);
    case 'BraceExpansion': {
      const hasStepOrZeros = /\{(-?\w+\.\.-?\w+\.\.-?\d+|-?0\d+\.\.-?\d+|-?\d+\.\.-?0\d+)\}/.test(node.text);
      return lackIf(hasStepOrZeros, node.text, 'for ((...)), with printf for leading zeros');
    }
    default:
      return [];
  }
};

/** True for code that asks which Bash runs it, or that lets a `shopt` fail. */
const allowsForOldBash = (node: SyntaxNode, code: string): boolean => {
  const asksVersion = ({pos, end}: SyntaxNode = node): boolean => /\bBASH_VERSI(NFO|ON)\b/.test(code.slice(pos, end));
  if (node.type === 'If' || node.type === 'Elif') return asksVersion(node.clause);
  if (node.type === 'Case') return asksVersion(node.word);
  if (node.type !== 'AndOr') return false;
  const [first] = node.commands;
  return (
    asksVersion(first) || (first?.type === 'Command' && wordsOf(first)[0] === 'shopt' && node.operators[0] === '||')
  );
};

/** A line for each thing in the code that Bash 3.2 lacks. `project` has all the files that are built with it. */
export const oldBashFaults = (source: Source, project: Source[] = []): string[] => {
  const isExtglobOn = project.some(other => other !== source && hasExtglob(other));
  const ownFunctions = new Set(source.functionNames);
  const faults = new Set<string>();
  const visit = (node: SyntaxNode, isQuoted: boolean, isGuarded: boolean): void => {
    // Positions inside escaped backquotes are not positions in the file.
    if (node.type === 'Script' && node.source !== undefined) return;
    const atRunTime = runTimeLacks(node, isQuoted).filter(([what]) => !isGuarded || Object.hasOwn(libraryMaps, what));
    for (const [what, instead] of [...syntaxLacks(node, source, {isQuoted, isExtglobOn}), ...atRunTime]) {
      const place = source.placeOf(node.type === 'CaseItem' ? {pos: node.end - 1} : node);
      if (!ownFunctions.has(what)) faults.add(`${place}: Bash 3.2 lacks ${what}. Instead, use ${instead}`);
    }
    const quotesChildren =
      node.type === 'DoubleQuoted' || node.type === 'HereDocBody' || (isQuoted && node.type !== 'Script');
    const guardsChildren = isGuarded || allowsForOldBash(node, source.code);
    forEachChild(node, child => visit(child, quotesChildren, guardsChildren));
  };
  visit(source.tree, false, false);
  return [...faults];
};
