// Finds what Bash 3.2 lacks in the author's code, as far as the text shows it.
import type {Command, ParameterExpansionPart, SyntaxNode} from 'unbash';
import {nodesOf, type Source, wordsOf} from '../shell/syntax.ts';

/** What 3.2 lacks, and what to write instead. */
type Lack = [what: string, instead: string];

const readLoop = 'while IFS= read -r line; do lines+=("$line"); done';
const twoArrays = 'two indexed arrays, or a function with a "case"';

const commands: Record<string, string> = {
  mapfile: readLoop,
  readarray: readLoop,
  compopt: 'the -o option of "complete"',
};

const declarationFlags: Record<string, string> = {
  A: twoArrays,
  g: 'a plain assignment, which is global',
  n: '${!name} to read, and printf -v "$name" to write',
  l: "tr '[:upper:]' '[:lower:]'",
  u: "tr '[:lower:]' '[:upper:]'",
  I: 'local name=$name',
};

/** By builtin, then by flag. */
const flags: Record<string, Record<string, string>> = {
  declare: declarationFlags,
  typeset: declarationFlags,
  local: declarationFlags,
  readonly: {A: twoArrays},
  read: {N: 'read -n with -d ""', i: 'a default after the read: ${answer:-default}'},
  wait: {n: 'wait "$pid"', f: 'wait "$pid"', p: 'wait "$pid"'},
  unset: {n: 'unset -v'},
};

/** The flags of `read` that take a value. */
const readValues = 'adinNptu';

const shellOptions: Record<string, string> = {
  globstar: 'find',
  lastpipe: 'while ...; done < <(command)',
  inherit_errexit: '"set -e" inside the $(...)',
  globasciiranges: 'LC_ALL=C',
  autocd: 'cd',
  checkjobs: 'jobs',
  dirspell: 'the right name',
  localvar_inherit: 'local name=$name',
};

const variables: Record<string, string> = {
  args_options: 'args::has, args::get_to or args::values',
  ansi_style_colors: 'ansi::get',
  ansi_style_sgr_commands: 'ansi::get',
  BASHPID: "$(exec sh -c 'echo $PPID')",
  EPOCHSECONDS: '$(date +%s)',
  EPOCHREALTIME: '$(date +%s), or $SECONDS',
  BASHOPTS: 'shopt -q',
  BASH_ALIASES: 'alias',
  BASH_CMDS: 'hash -t',
  SRANDOM: '$RANDOM',
  BASH_ARGV0: '$0',
};

const unicodeEscape = /(?<!\\)(\\\\)*\\[uU][\da-fA-F]/;
const characterItself = 'the character itself, or its bytes as \\x..';

const negativeSubscript = /\w\[\s*-\s*\d+\s*\]/;
const lastElement: Lack = ['a negative subscript', '${list[${#list[@]} - 1]}'];

const lookUp = (table: Record<string, string> | undefined, key: string, what = key): Lack[] =>
  table && Object.hasOwn(table, key) ? [[what, table[key] ?? '']] : [];

/** A builtin's flags, each with the value that `read` would give it. */
const flagsOf = (verb: string, words: string[]): [flag: string, value: string][] => {
  const found: [string, string][] = [];
  for (let index = 0; /^-\w/.test(words[index] ?? ''); index++) {
    const letters = [...(words[index] ?? '').slice(1)];
    for (let flag = letters.shift(); flag; flag = letters.shift()) {
      const takesValue = verb === 'read' && readValues.includes(flag);
      found.push([flag, takesValue ? letters.splice(0).join('') || (words[++index] ?? '') : '']);
    }
  }
  return found;
};

const inCommand = (command: Command): Lack[] => {
  const all = wordsOf(command);
  const [verb = '', ...words] = all.slice(
    Math.max(
      0,
      all.findIndex(word => word !== 'builtin' && word !== 'command'),
    ),
  );
  const lacks = lookUp(commands, verb);
  for (const [flag, value] of flagsOf(verb, words)) {
    if (Object.hasOwn(flags, verb)) lacks.push(...lookUp(flags[verb], flag, `${verb} -${flag}`));
    if (flag === 't' && /^\d*\.\d+$/.test(value)) lacks.push([`read -t ${value}`, 'a whole number of seconds']);
  }
  if (verb === 'shopt') lacks.push(...words.flatMap(word => lookUp(shellOptions, word, `shopt ${word}`)));
  if (verb === 'local' && words.includes('-')) lacks.push(['local -', 'a subshell around the "set"']);
  if (['[', 'test'].includes(verb) && words[words[0] === '!' ? 1 : 0] === '-v' && words.length > (verb === '[' ? 2 : 1))
    lacks.push([`${verb} -v`, '[ -n "${name+set}" ]']);
  if (verb === 'echo' && /^-\w*e/.test(words[0] ?? '') && words.some(word => unicodeEscape.test(word)))
    lacks.push(['echo -e \\u', characterItself]);
  if (verb === 'unset' && words.some(word => negativeSubscript.test(word))) lacks.push(lastElement);
  if (['source', '.'].includes(verb) && command.args[0]?.text.startsWith('<('))
    lacks.push([`${verb} <(...)`, 'eval "$(...)"']);
  if (verb === 'printf') {
    const isStored = words[0] === '-v';
    if (/%-?\d*\([^)]*\)T/.test(words[isStored ? 2 : 0] ?? '')) lacks.push(['printf %(...)T', 'date']);
    if (unicodeEscape.test(words[isStored ? 2 : 0] ?? '')) lacks.push(['printf \\u', characterItself]);
    if (isStored && words[1]?.includes('['))
      lacks.push(['printf -v with a subscript', 'a plain variable, then an assignment']);
  }
  return lacks;
};

const isNegative = (text = ''): boolean => /^\s*\(?-\s*\d+\)?\s*$/.test(text);

const inExpansion = ({text, parameter, index, operation}: ParameterExpansionPart): Lack[] => {
  // With a default, a variable that 3.2 lacks is only unset there.
  const hasDefault = /^\$\{[A-Z_0-9]+:?[-+=]/.test(text);
  const lacks = hasDefault ? [] : lookUp(variables, parameter);
  if (isNegative(index?.text)) lacks.push(lastElement);
  if (operation?.type === 'CaseModification')
    lacks.push([text, declarationFlags[operation.operator.startsWith('^') ? 'u' : 'l'] ?? '']);
  if (operation?.type === 'Transform')
    lacks.push([text, operation.operand.text === 'Q' ? 'printf %q' : 'printf, or declare -p']);
  if (operation?.type === 'Slice' && isNegative(operation.length?.text)) lacks.push([text, '${text:0:${#text} - 1}']);
  return lacks;
};

const quotedReplacement: Lack = ['quotes round the replacement in "${name/a/"b"}"', 'an assignment, name=${name/a/$b}'];

/** 3.2 keeps these quotes as text when the whole expansion is quoted. */
const hasQuotedReplacement = (part: SyntaxNode): boolean =>
  part.type === 'ParameterExpansion' &&
  part.operation?.type === 'Replace' &&
  /(?<!\\)"/.test(part.operation.replacement?.text ?? '');

/** 3.2 finds the end of `$(` by counting parentheses and quotes, whatever they stand in. */
const inSubstitution = (substitution: SyntaxNode, code: string): Lack[] =>
  nodesOf(substitution).flatMap(({node}): Lack[] => {
    const text = code.slice(node.pos, node.end);
    if (node.type === 'CaseItem' && !text.startsWith('(') && code[node.pos - 1] !== '(')
      return [['"pattern)" inside $(...)', '"(pattern)", or a function']];
    const unpaired = text.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`|(?<!\S)#.*/g, '');
    const isUneven = /['"`]/.test(unpaired) || unpaired.split('(').length !== unpaired.split(')').length;
    return node.type === 'HereDocBody' && isUneven
      ? [['a here-document with a lone quote or parenthesis inside $(...)', 'a function that prints it']]
      : [];
  });

const needsExtglob = ({operator, right}: Extract<SyntaxNode, {type: 'TestBinary'}>, code: string): boolean =>
  ['=', '==', '!='].includes(operator) &&
  /[@?*+!]\(/.test(right.text.replace(/\\.|'[^']*'|"[^"]*"|\$\{[^}]*\}/g, '')) &&
  !/\bextglob\b/.test(code);

const lacksOf = (node: SyntaxNode, code: string): Lack[] => {
  switch (node.type) {
    case 'Command':
      return inCommand(node);
    case 'ParameterExpansion':
      return inExpansion(node);
    case 'SimpleExpansion':
      return lookUp(variables, node.text.slice(1));
    case 'ArithmeticWord':
      return [
        ...lookUp(variables, node.value.replace(/\[.*/s, '')),
        ...(negativeSubscript.test(node.value) ? [lastElement] : []),
      ];
    case 'Assignment':
      return [...lookUp(variables, node.name), ...(isNegative(node.index?.text) ? [lastElement] : [])];
    case 'Coproc':
      return [['coproc', 'named pipes']];
    case 'Pipeline':
      return node.operators.includes('|&') ? [['|&', '2>&1 |']] : [];
    case 'Redirect':
      return node.operator === '&>>' ? [['&>>', '>>file 2>&1']] : [];
    case 'FileDescriptorVariable':
      return [[`{${node.name}}`, 'a fixed descriptor, such as 9']];
    case 'CaseItem':
      return node.terminator && node.terminator !== ';;'
        ? [[node.terminator, 'a function for the shared code, or "if"']]
        : [];
    case 'TestUnary':
      return node.operator === '-v' || node.operator === '-R'
        ? [[`[[ ${node.operator} ]]`, '[[ -n ${name+set} ]]']]
        : [];
    case 'AnsiCQuoted':
      return unicodeEscape.test(node.text) ? [["$'\\u...'", characterItself]] : [];
    case 'DoubleQuoted':
      return node.parts.some(hasQuotedReplacement) ? [quotedReplacement] : [];
    case 'CommandExpansion':
      return node.text.startsWith('$(') ? inSubstitution(node, code) : [];
    case 'TestBinary':
      return needsExtglob(node, code)
        ? [['extended patterns in [[ ]] without extglob', '"shopt -s extglob" above, or =~']]
        : [];
    case 'BraceExpansion':
      return /^\{(-?\w+\.\.-?\w+\.\.-?\d+|-?0\d+\.\.-?\d+|-?\d+\.\.-?0\d+)\}$/.test(node.text)
        ? [[node.text, 'for ((...)), with printf for leading zeros']]
        : [];
    default:
      return [];
  }
};

/** A line for each thing in the code that Bash 3.2 lacks. */
export const oldBashFaults = (source: Source): string[] => {
  const own = new Set(source.functionNames);
  const faults = source.nodes.flatMap(({node}) =>
    lacksOf(node, source.code)
      .filter(([what]) => !own.has(what))
      .map(([what, instead]) => {
        const place = source.placeOf(node.type === 'CaseItem' ? {pos: node.end - 1} : node);
        return `${place}: Bash 3.2 lacks ${what}. Instead, use ${instead}`;
      }),
  );
  return [...new Set(faults)];
};
