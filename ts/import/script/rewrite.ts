// A script that is being converted: its text and syntax tree, the edits made so far, and what to report.
import {type ParsedScript, parse} from 'unbash';
import {commandsIn, covers, type Edit, type Found, type FoundCommand, nodesOf, type Span} from '../../shell/syntax.ts';
import {UserError} from '../../spec/problem.ts';

export interface Line extends Span {
  text: string;
}

export class Rewrite {
  readonly file: string;
  readonly code: string;
  readonly tree: ParsedScript;
  /** A line's span includes its line break, and its text does not. */
  readonly lines: Line[];
  readonly #nodes: Found[];
  readonly #edits: Edit[] = [];
  readonly #notes: {pos: number; text: string}[] = [];

  constructor(file: string, code: string) {
    this.file = file;
    this.code = code;
    this.tree = parse(code.split('\0', 1)[0] ?? '');
    this.#nodes = nodesOf(this.tree);
    this.lines = [...code.matchAll(/([^\n]*)\n?/g)].map(({0: whole, 1: text = '', index: pos}) => ({
      pos,
      end: pos + whole.length,
      text,
    }));
  }

  textOf({pos, end}: Span): string {
    return this.code.slice(pos, end);
  }

  #placeOf(pos: number): string {
    return `${this.file}:${this.code.slice(0, pos).split('\n').length}`;
  }

  /** Records what is not carried over, or differs now. */
  note({pos}: Pick<Span, 'pos'>, text: string): void {
    this.#notes.push({pos, text});
  }

  refuse({pos}: Pick<Span, 'pos'>, text: string): never {
    throw new UserError(`${this.#placeOf(pos)}: ${text}`);
  }

  /** Whole lines take the place of a span, and of the blanks and the semicolon that would be left on its line. */
  replace({pos, end}: Span, lines: string[]): void {
    const before = this.code.slice(this.code.lastIndexOf('\n', pos - 1) + 1, pos);
    const after = this.code[end - 1] === '\n' ? '' : (/^[ \t;]*(#.*)?\n?/.exec(this.code.slice(end))?.[0] ?? '');
    const startsLine = !before.trim();
    this.#edits.push({
      pos: startsLine ? pos - before.length : pos,
      end: end + after.length,
      text: `${startsLine || !(lines.length || after.endsWith('\n')) ? '' : '\n'}${lines.map(line => `${line}\n`).join('')}`,
    });
  }

  /** Changes part of a line. */
  replaceText(span: Span, text: string): void {
    this.#edits.push({pos: span.pos, end: span.end, text});
  }

  /** Puts lines above the one that holds an offset. */
  insert(at: number, lines: string[]): void {
    const pos = at && this.code.lastIndexOf('\n', at - 1) + 1;
    this.#edits.push({pos, end: pos, text: lines.map(line => `${line}\n`).join('')});
  }

  isKept(pos: number): boolean {
    return !this.#edits.some(edit => covers(edit, pos));
  }

  /** The syntax that no edit has replaced so far. */
  get keptNodes(): Found[] {
    return this.#nodes.filter(({node}) => this.isKept(node.pos));
  }

  get keptCommands(): FoundCommand[] {
    return commandsIn(this.keptNodes);
  }

  /** Whether the code that is kept has a name, outside its comments. */
  mentions(name: string): boolean {
    const pattern = new RegExp(`\\b${name}\\b`);
    return this.keptNodes.some(
      ({node}) => /^(Word|HereDocBody|ArithmeticWord)$/.test(node.type) && pattern.test(this.textOf(node)),
    );
  }

  /** Whether code after an offset, outside any function, may read the script's arguments. A sourced file sees them too. */
  readsArgumentsAfter(pos: number): boolean {
    return this.keptNodes.some(
      ({node, isTop}) =>
        isTop &&
        node.pos >= pos &&
        (readsArguments({node, isTop}) || (node.type === 'Command' && /^(source|\.)$/.test(node.name?.text ?? ''))),
    );
  }

  /** A block has lists only when the `#!` line names Bash. */
  needBash(): void {
    const [first] = this.lines;
    if (!first || /^#!.*\bbash\b/.test(first.text)) return;
    if (!first.text.startsWith('#!')) this.insert(0, ['#!/usr/bin/env bash']);
    else {
      this.replace(first, ['#!/usr/bin/env bash']);
      this.note(first, 'this line now names Bash, whose arrays the script needs');
    }
  }

  get notes(): string[] {
    const sorted = this.#notes.toSorted((a, b) => a.pos - b.pos);
    return [...new Set(sorted.map(({pos, text}) => `${this.#placeOf(pos)}: ${text}`))];
  }

  /** The script with its `#:` lines and an empty block. */
  get result(): string {
    let [text, done] = ['', 0];
    // The blank lines on both sides of what was removed do not add up.
    const append = (more: string): void => {
      text += more.replace(/^\n+/, text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '$&');
    };
    for (const edit of this.#edits.toSorted((a, b) => a.pos - b.pos || a.end - b.end)) {
      append(this.code.slice(done, Math.max(done, edit.pos)));
      append(edit.text);
      done = Math.max(done, edit.end);
    }
    append(this.code.slice(done));
    return text;
  }
}

/** Whether a piece of syntax reads "$@" or a part of it. */
export const readsArguments = ({node}: Found): boolean => {
  if (node.type === 'SimpleExpansion') return /^\$[@*#1-9]/.test(node.text);
  if (node.type === 'ParameterExpansion') return /^[@*#1-9]/.test(node.parameter);
  if (node.type === 'ArithmeticWord') return /\$[#1-9]/.test(node.value);
  if (node.type === 'For' || node.type === 'Select') return !node.wordlist;
  return node.type === 'Command' && /^(shift|getopts)$/.test(node.name?.text ?? '');
};
