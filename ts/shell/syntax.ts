// Bash source as a syntax tree. Only a parser can tell a command from the same words in a comment or a here-document.
import {readFileSync} from 'node:fs';
import {type Command, forEachChild, type ParsedScript, parse, type Statement, type SyntaxNode} from 'unbash';
import {UserError} from '../spec/problem.ts';

export interface Span {
  pos: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Found {
  node: SyntaxNode;
  /** It is in no function, so it runs when the file does. */
  isTop: boolean;
}

export const covers = ({pos, end}: Span, at: number): boolean => pos <= at && at < end;

export const readCode = (file: string): string => {
  const bytes = readFileSync(file);
  const code = bytes.toString();
  if (bytes.includes(0) || !bytes.equals(Buffer.from(code))) throw new UserError(`${file}: is not UTF-8 text`);
  return code;
};

/** A node and all below it, in the order of the text. */
export const nodesOf = (root: SyntaxNode): Found[] => {
  const found: Found[] = [];
  let depth = 0;
  const visit = (node: SyntaxNode): void => {
    // Positions inside escaped backquotes are not positions in the file.
    if (node.type === 'Script' && node.source !== undefined) return;
    found.push({node, isTop: !depth});
    if (node.type === 'Function') depth++;
    forEachChild(node, visit);
    if (node.type === 'Function') depth--;
  };
  visit(root);
  return found;
};

/** A command's name and arguments, without their quotes. */
export const wordsOf = ({name, args}: Command): string[] =>
  name ? [name.value, ...args.map(argument => (argument.type === 'Word' ? argument.value : argument.text))] : [];

/** The names that a text holds, of functions and variables alike. */
const namesIn = (text: string): string[] => [
  ...(text.match(/[\w-]*(::[\w.-]*)+/g) ?? []),
  ...(text.match(/\w+/g) ?? []),
];

/** What `((...))` holds is in no word. */
const textOf = (node: SyntaxNode): string | [] => {
  if (node.type === 'ArithmeticWord') return node.value;
  return node.type === 'Word' || node.type === 'HereDocBody' || node.type === 'Assignment' ? node.text : [];
};

/**
 * The names that some code may use. Quoted text counts, since it may be a callback or a trap. A name that is cut off by
 * an expansion, as in `box::_step_$name`, also appears with a star in place of the rest.
 */
export const mentionsOf = (nodes: Found[]): Set<string> => {
  const texts = nodes.flatMap(({node}) => textOf(node));
  const text = texts.join('\n');
  const starts = text.match(/[\w-]+(::[\w-]*)+(?=["']*([$`{]|%s))/g) ?? [];
  const ends = text.match(/(?<=(\$\w+|[})])["']*)(::[\w-]+)+/g) ?? [];
  return new Set([...namesIn(text), ...starts.map(start => `${start}*`), ...ends.map(end => `*${end}`)]);
};

/** Where a statement ends, with its here-documents. */
export const endOf = (code: string, statement: Statement): number =>
  (code.slice(statement.pos, statement.end).includes('<<') ? nodesOf(statement) : []).reduce(
    (end, {node}) => Math.max(end, (node.type === 'HereDoc' && node.closing?.end) || 0),
    statement.end,
  );

export interface FoundCommand extends Found {
  node: Command;
  words: string[];
}

export const commandsIn = (nodes: Found[]): FoundCommand[] =>
  nodes.flatMap(({node, isTop}) => (node.type === 'Command' ? {node, isTop, words: wordsOf(node)} : []));

export class Source {
  /** What messages call it. */
  readonly file: string;
  readonly code: string;
  readonly tree: ParsedScript;
  #nodes?: Found[];
  #commands?: FoundCommand[];

  constructor(file: string, code = readCode(file)) {
    this.file = file;
    this.code = code;
    this.tree = parse(code);
    this.#refuseErrors(this.tree);
  }

  #refuseErrors(node: SyntaxNode): void {
    if (node.type === 'HereDoc' && !node.closing)
      throw new UserError(`${this.placeOf(node)}: syntax error: the file ends inside this here-document`);
    const error = node.type === 'Script' ? node.errors?.[0] : undefined;
    if (error) throw new UserError(`${this.placeOf(error)}: syntax error: ${error.message}`);
  }

  /** The parser looks inside a word only when it is asked to, which takes most of its time. */
  get nodes(): Found[] {
    if (this.#nodes) return this.#nodes;
    this.#nodes = nodesOf(this.tree);
    for (const {node} of this.#nodes) this.#refuseErrors(node);
    return this.#nodes;
  }

  /** The commands of those top-level statements whose text has the pattern. */
  commandsNear(pattern: RegExp): FoundCommand[] {
    const statements = this.tree.commands.filter(({pos, end}) => pattern.test(this.code.slice(pos, end)));
    return commandsIn(statements.flatMap(nodesOf));
  }

  /** `FILE:LINE`. */
  placeOf({pos}: {pos: number}): string {
    return `${this.file}:${this.lineAt(pos)}`;
  }

  lineAt(pos: number): number {
    return this.code.slice(0, pos).split('\n').length;
  }

  get commands(): FoundCommand[] {
    this.#commands ??= commandsIn(this.nodes);
    return this.#commands;
  }

  get functionNames(): string[] {
    return this.nodes.flatMap(({node}) => (node.type === 'Function' ? node.name.value : []));
  }

  /** A stretch of the code, with those of the edits that fall in it. */
  slice(edits: Edit[], {pos, end}: Span = {pos: 0, end: this.code.length}): string {
    let text = '';
    let done = pos;
    for (const edit of edits.toSorted((a, b) => a.pos - b.pos)) {
      if (edit.pos < done || edit.end > end) continue;
      text += this.code.slice(done, edit.pos) + edit.text;
      done = edit.end;
    }
    return text + this.code.slice(done, end);
  }
}

/** The strings and here-documents that span lines. A line that starts inside one is data. */
export const dataOf = (root: SyntaxNode): Span[] =>
  nodesOf(root).flatMap(({node}): Span | [] => {
    if (node.type === 'HereDoc') return {pos: node.body.pos, end: node.closing?.end ?? node.body.end};
    return node.type === 'Word' && node.text.includes('\n') ? {pos: node.pos + 1, end: node.end} : [];
  });

/** Indents whole commands, and leaves their data as it is. */
export const indent = (code: string): string => {
  const data = dataOf(parse(code));
  return code.replace(/(?<=^|\n)(?=[^\n])/g, (_, at: number) => (data.some(span => covers(span, at)) ? '' : '  '));
};
