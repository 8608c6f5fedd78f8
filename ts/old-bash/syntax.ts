// What the parser of Bash 3.2 cannot read. It is a fault even in code that 3.2 never runs.
import type {CommandExpansionPart, ProcessSubstitutionPart, SyntaxNode} from 'unbash';
import {covers, nodesOf, type Source} from '../shell/syntax.ts';
import {type Lack, lackIf} from './builtins.ts';

type Substitution = CommandExpansionPart | ProcessSubstitutionPart;

const quoted = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`/gs;
const quotedOrComment = new RegExp(`${quoted.source}|(?<=\\s)#[^\\n]*`, 'gs');

/** Where 3.2 takes a substitution to end. It counts parentheses and pairs quotes, also in here-documents. */
const endByCounting = (text: string, skipped: RegExp): 'early' | 'right' | 'never' => {
  const signs = text.replace(skipped, '').match(/[()'"`]/g) ?? [];
  let depth = 0;
  for (const [index, sign] of signs.entries()) {
    if (sign !== '(' && sign !== ')') break;
    depth += sign === '(' ? 1 : -1;
    if (!depth) return index === signs.length - 1 ? 'right' : 'early';
  }
  return 'never';
};

const inSubstitution = (substitution: Substitution, source: Source, isQuoted: boolean): Lack[] => {
  const form = `${substitution.text[0]}(...)`;
  const nodes = substitution.script ? nodesOf(substitution.script).map(({node}) => node) : [];
  const isBarePattern = (node: SyntaxNode): boolean =>
    node.type === 'CaseItem' && !/\(\s*$/.test(source.code.slice(substitution.pos + 2, node.pattern[0]?.pos));
  if (nodes.some(isBarePattern)) return [[`"pattern)" inside ${form}`, '"(pattern)", or a function']];
  if (nodes.some(node => node.type === 'HereDoc' && node.delimiter?.quoted && node.body.text.includes('\\\n')))
    return [[`a here-document with a \\ at the end of a line inside ${form}`, 'a function that prints it']];

  // Quotes nest in a word, which 3.2 knows. Only what stands between the words can mislead it.
  const words = nodes.flatMap(({type, pos, end}) => (type === 'Word' ? {pos, end, text: 'word'} : []));
  const text = source.slice(words, substitution);
  // It knows no comments in <(...), nor while it looks for the end of a quoted "$(...)".
  const isMisread =
    endByCounting(text, substitution.type === 'CommandExpansion' ? quotedOrComment : quoted) !== 'right' ||
    (isQuoted && endByCounting(text, quoted) === 'never');
  return lackIf(isMisread, `a lone quote or parenthesis in a here-document or comment inside ${form}`, 'a function');
};

/** True when `shopt -s extglob` runs before Bash reads the line on which the statement at this position starts. */
export const hasExtglob = (source: Source, at?: number): boolean => {
  const line =
    at === undefined
      ? Infinity
      : source.lineAt(source.tree.commands.find(statement => covers(statement, at))?.pos ?? at);
  return source.commands.some(
    ({node, words, isTop}) =>
      isTop && words[0] === 'shopt' && words.includes('extglob') && source.lineAt(node.pos) < line,
  );
};

interface Context {
  /** The node is inside double quotes or a here-document. */
  isQuoted: boolean;
  /** Another file has turned extglob on. */
  isExtglobOn: boolean;
}

export const syntaxLacks = (node: SyntaxNode, source: Source, {isQuoted, isExtglobOn}: Context): Lack[] => {
  switch (node.type) {
    case 'Coproc':
      return [['coproc', 'named pipes']];
    case 'Pipeline':
      return [
        ...lackIf(node.operators.includes('|&'), '|&', '2>&1 |'),
        ...lackIf(node.prefixes.filter(({type}) => type === 'Negation').length > 1, '! !', 'the command alone'),
      ];
    case 'Redirect':
      return lackIf(node.operator === '&>>', '&>>', '>>file 2>&1');
    case 'CaseItem':
      return lackIf(node.terminator?.endsWith('&'), node.terminator ?? '', 'a function for the shared code, or "if"');
    case 'TestUnary':
      return lackIf(/^-[vR]$/.test(node.operator), `[[ ${node.operator} ]]`, '[[ -n ${name+set} ]]');
    case 'TestBinary': {
      const isExtended = node.operator !== '=~' && node.right.parts?.some(({type}) => type === 'ExtendedGlob');
      const instead = '"shopt -s extglob" at the top of this file, or =~';
      return lackIf(
        isExtended && !isExtglobOn && !hasExtglob(source, node.pos),
        'extended patterns in [[ ]] without extglob',
        instead,
      );
    }
    case 'CommandExpansion':
    case 'ProcessSubstitution':
      if (/^\$\{/.test(node.text)) return [['${ command; }', '$(command)']];
      return node.text.startsWith('`') ? [] : inSubstitution(node, source, isQuoted);
    default:
      return [];
  }
};
