// Tells ShellCheck, above each command that it would misread, why that command is right. The author's code is left alone,
// so that its findings stay visible.
import {type Command, parse, type Statement, type SyntaxNode} from 'unbash';
import type {AuthoredFile} from './authored.ts';
import {heading} from './file.ts';
import {nodesOf, wordsOf} from './syntax.ts';

/** What the whole file does with its names. */
interface Names {
  assigned: Set<string>;
  read: Set<string>;
  /** Those that the commands so far have made lists. */
  lists: Set<string>;
  /** By function: whether some call has arguments. */
  calls: Map<string, boolean>;
}

interface Rule {
  codes: string;
  reason: string;
  applies: (node: SyntaxNode, names: Names, code: string) => boolean;
}

const assignedBy = (node: SyntaxNode): string[] => {
  if (node.type === 'Assignment') return [node.name];
  if (node.type === 'For') return [node.name.value];
  if (node.type === 'ParameterExpansion') return node.operation?.operator.endsWith('=') ? [node.parameter] : [];
  if (node.type !== 'Command') return [];
  const verb = node.name?.text;
  if (verb === 'printf') return node.args[0]?.text === '-v' ? [node.args[1]?.text ?? ''] : [];
  return verb === 'local' || verb === 'read' ? node.args.map(({text}) => text).filter(text => /^\w+$/.test(text)) : [];
};

const readBy = (node: SyntaxNode): string[] => {
  if (node.type === 'SimpleExpansion') return [node.text.slice(1)];
  if (node.type === 'ParameterExpansion') return /^\$\{!\w+[@*]\}$/.test(node.text) ? [] : [node.parameter];
  return node.type === 'ArithmeticWord' ? (node.value.match(/\w+/g) ?? []) : [];
};

const isListed = (node: SyntaxNode): boolean =>
  node.type === 'Assignment' && (node.value?.type === 'ArrayValue' || !!node.index);

const isUsedAsWord = (node: SyntaxNode, {lists}: Names): boolean => {
  if (node.type === 'Assignment') return lists.has(node.name) && !isListed(node);
  return /^\$(\w+|\{\w+\})$/.test('text' in node ? node.text : '') && readBy(node).some(name => lists.has(name));
};

const isQuoted = (node: SyntaxNode, pattern: RegExp): boolean =>
  node.type === 'SingleQuoted' && pattern.test(node.value);

const isText = 'The quoted text is meant as it stands.';

const rules: Rule[] = [
  {codes: 'SC2016', reason: isText, applies: node => isQuoted(node, /\$[{(\w]|`[^`]+`/)},
  {codes: 'SC1003', reason: isText, applies: node => isQuoted(node, /\\$/)},
  {codes: 'SC1112', reason: isText, applies: node => isQuoted(node, /[‘’]/)},
  {codes: 'SC2088', reason: isText, applies: node => isQuoted(node, /^~\//)},
  {
    codes: 'SC1011,SC1078,SC1079',
    reason: isText,
    applies: (node, _, code) => isQuoted(node, /\n/) && /['\w%]/.test(code[node.end] ?? ''),
  },
  {
    codes: 'SC2034',
    reason: 'A variable is read by its name, or by code that this tool has no use for.',
    applies: (node, {read}) =>
      assignedBy(node).some(name => /^[A-Za-z]/.test(name) && name !== 'IFS' && name !== 'LC_ALL' && !read.has(name)),
  },
  {
    codes: 'SC2154',
    reason: 'A variable is set by its name.',
    applies: (node, {assigned}) =>
      node.type !== 'ArithmeticWord' &&
      !(node.type === 'ParameterExpansion' && /^:?[-+?]$/.test(node.operation?.operator ?? '')) &&
      readBy(node).some(name => /^\w*[a-z]\w*$/.test(name) && !assigned.has(name)),
  },
  {codes: 'SC2128,SC2178,SC2179', reason: 'A name is a list elsewhere.', applies: isUsedAsWord},
  {
    codes: 'SC2295',
    reason: 'A variable holds a pattern.',
    applies: node => node.type === 'ParameterExpansion' && /^\$\{\w+[#%][^"']*\[!?\$\w/.test(node.text),
  },
  {
    codes: 'SC2120',
    reason: 'The arguments are optional.',
    applies: (node, {calls}, code) =>
      node.type === 'Function' &&
      calls.get(node.name.value) === false &&
      /^(?!.*set -- ).*\$\{?[1-9@*]/s.test(code.slice(node.pos, node.end)),
  },
];

const nestedFunctions: Rule = {
  codes: 'SC2317',
  reason: 'The functions inside are called by name.',
  applies: node => node.type === 'Function' && nodesOf(node.body).some(inner => inner.node.type === 'Function'),
};

const namesIn = (nodes: SyntaxNode[]): Names => {
  const calls = new Map<string, boolean>();
  for (const {name, args} of nodes.filter((node): node is Command => node.type === 'Command'))
    if (name) calls.set(name.text, args.length > 0 || !!calls.get(name.text));
  return {assigned: new Set(nodes.flatMap(assignedBy)), read: new Set(nodes.flatMap(readBy)), lists: new Set(), calls};
};

/** ShellCheck knows that these take code in quotes. */
const takesCode = ({command}: Statement): boolean => command.type === 'Command' && wordsOf(command)[0] === 'trap';

/** Under an author's heading, only what wraps their code is the build's. */
const rulesUnderAuthor = (start: string): Rule[] => {
  if (start.startsWith('_source::')) return [nestedFunctions];
  return start.startsWith('_cli_texts[') ? rules : [];
};

const directiveFor = (broken: Rule[]): string =>
  `# shellcheck disable=${broken.map(({codes}) => codes).join(',')} # ${[...new Set(broken.map(({reason}) => reason))].join(' ')}\n`;

export const quietShellCheck = (code: string, files: AuthoredFile[]): string => {
  const statements = parse(code).commands.map(statement => ({
    statement,
    nodes: nodesOf(statement).map(({node}) => node),
  }));
  const names = namesIn(statements.flatMap(({nodes}) => nodes));
  const byHeading = new Map(files.map(file => [heading(file.name), file]));
  const pieces: string[] = [];
  let [copied, end] = [0, 0];
  let author: AuthoredFile | undefined;
  for (const {statement, nodes} of statements) {
    for (const line of code.slice(end, statement.pos).match(/^# ---- .*/gm) ?? [])
      if (!author?.source.code.includes(line)) author = byHeading.get(line);
    end = statement.end;
    const own = nodes.filter(isListed).flatMap(assignedBy);
    for (const name of own) names.lists.add(name);
    const candidates = author ? rulesUnderAuthor(code.slice(statement.pos, end)) : [...rules, nestedFunctions];
    const broken = candidates.filter(({applies}) => nodes.some(node => applies(node, names, code)));
    if (!broken.length || code[statement.pos - 1] !== '\n' || takesCode(statement)) continue;
    // Above the first command a directive would hold for the whole file, so there it goes above the line that needs it.
    const first = nodes.find(node => broken.some(({applies}) => applies(node, names, code)));
    const at = statement === statements[0]?.statement ? code.lastIndexOf('\n', first?.pos) + 1 : statement.pos;
    pieces.push(code.slice(copied, at), /^ */.exec(code.slice(at, at + 20))?.[0] ?? '', directiveFor(broken));
    copied = at;
  }
  return pieces.join('') + code.slice(copied);
};
