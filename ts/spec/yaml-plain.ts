// Reads the plain YAML that most specs are, ten times as fast as the library. At anything else, a mistake included, it
// gives up and leaves the text to the library. A property test holds the two to the same tree.
import {maxNesting} from './limits.ts';
import type {List, Mapping, Node, Scalar} from './yaml-tree.ts';

class NotPlain extends Error {}

/** Tabs, control characters, and the marks of a document. */
const unusual = /[^\n -~\xa1-\ufefe\uff00-\ufffd]|^(---|\.\.\.)/m;

const gap = /(?: +|\n|(?<![^ \n])#[^\n]*)*/y;
const lineEnd = /(?: +#[^\n]*| *)(?:\n|$)/y;
const blanks = / */y;
const dash = /-(?=[ \n])/y;
const key = /[\w$][\w-]{0,99}(?=:[ \n])/y;
const quoted = /'[^'\n]*(?:''[^'\n]*)*'|"[^"\\\n]*(?:\\["\\/nt][^"\\\n]*)*"/y;
const plainStart = /[^-?:,[\]{}#&*!|>'"%@` \n]|-[^ \n,[\]{}]/y;
const plainEnd = / #|:[ \n]|\n/g;
const plainEndInFlow = / #|:[ \n,[\]{}]|[\n,[\]{}]/g;
const literalHeader = /\|-?\n(?= +[^ \n])/y;

const words = new Map<string, null | boolean>([
  ...['', '~', 'null', 'Null', 'NULL'].map(word => [word, null] as const),
  ...['true', 'True', 'TRUE'].map(word => [word, true] as const),
  ...['false', 'False', 'FALSE'].map(word => [word, false] as const),
]);

/** A number that does not print as it was typed is used as text, so it need not be told from text. */
const resolve = (source: string): unknown => {
  if (words.has(source)) return words.get(source);
  const number = Number(source);
  return Number.isFinite(number) && String(number) === source ? number : source;
};

/** `indent` is always the column of the key or dash that holds what is being read. */
class Reader {
  readonly #text: string;
  #offset = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = `${text}\n`;
  }

  document(): Node {
    this.#take(gap);
    const tree = this.#node(-1);
    if (this.#nextColumn() >= 0) throw new NotPlain();
    return tree;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    return pattern.test(this.#text);
  }

  #take(pattern: RegExp): string | undefined {
    if (!this.#sees(pattern)) return undefined;
    const start = this.#offset;
    this.#offset = pattern.lastIndex;
    return this.#text.slice(start, this.#offset);
  }

  #takeSign(sign: string): boolean {
    const isThere = this.#text[this.#offset] === sign;
    if (isThere) this.#offset++;
    return isThere;
  }

  #column(): number {
    return this.#offset && this.#offset - this.#text.lastIndexOf('\n', this.#offset - 1) - 1;
  }

  /** Moves to the next content. Gives its column, or -1 at the end. */
  #nextColumn(): number {
    this.#take(gap);
    return this.#offset < this.#text.length ? this.#column() : -1;
  }

  #nested<Result>(read: () => Result): Result {
    if (++this.#depth > maxNesting) throw new NotPlain();
    const result = read();
    this.#depth--;
    return result;
  }

  #node(indent: number): Node {
    if (this.#sees(dash)) return this.#nested(() => this.#list());
    return this.#sees(key) ? this.#nested(() => this.#mapping()) : this.#restOfLine(indent);
  }

  #list(): List {
    const list: List = {kind: 'list', offset: this.#offset, items: []};
    const indent = this.#column();
    while (this.#nextColumn() === indent && this.#take(dash)) {
      this.#take(blanks);
      list.items.push(this.#node(indent));
    }
    return list;
  }

  #mapping(): Mapping {
    const mapping: Mapping = {kind: 'mapping', offset: this.#offset, pairs: []};
    const indent = this.#column();
    while (this.#nextColumn() === indent && this.#sees(key)) {
      const name = this.#plainScalar(plainEnd);
      this.#takeSign(':');
      mapping.pairs.push([name, this.#valueOfKey(indent)]);
    }
    return mapping;
  }

  #valueOfKey(indent: number): Node {
    if (!this.#take(lineEnd)) {
      this.#take(blanks);
      return this.#restOfLine(indent);
    }
    const column = this.#nextColumn();
    if (column > indent || (column === indent && this.#sees(dash))) return this.#node(indent);
    throw new NotPlain();
  }

  #restOfLine(indent: number): Node {
    const node = this.#sees(literalHeader) ? this.#literal(indent) : this.#inline(indent, plainEnd);
    if (!this.#take(lineEnd) || this.#nextColumn() > indent) throw new NotPlain();
    return node;
  }

  /** A `|` block, up to the end of its last line. */
  #literal(indent: number): Scalar {
    const offset = this.#offset;
    const ending = this.#take(literalHeader) === '|\n' ? '\n' : '';
    const margin = this.#take(blanks) ?? '';
    const body = this.#take(new RegExp(`[^\\n]+(?:\\n+${margin}[^\\n]+)*(?=\\n+(?! +\\n|\\n))`, 'y'));
    if (margin.length <= indent || indent < 0 || !body || /\n +(\n|$)/.test(body)) throw new NotPlain();
    const source = body.replaceAll(`\n${margin}`, '\n') + ending;
    return {kind: 'scalar', offset, source, value: source};
  }

  #inline(indent: number, end: RegExp): Node {
    const offset = this.#offset;
    if (this.#takeSign('['))
      return {kind: 'list', offset, items: this.#flowItems(indent, ']', () => this.#inline(indent, plainEndInFlow))};
    if (this.#takeSign('{'))
      return {kind: 'mapping', offset, pairs: this.#flowItems(indent, '}', () => this.#flowPair(indent))};
    return this.#quotedScalar() ?? this.#plainScalar(end);
  }

  #flowItems<Item>(indent: number, closer: string, readItem: () => Item): Item[] {
    const skipGap = () => {
      if (this.#take(gap)?.includes('\n') && this.#column() <= indent) throw new NotPlain();
    };
    const items: Item[] = [];
    for (skipGap(); !this.#takeSign(closer); skipGap()) {
      items.push(this.#nested(readItem));
      skipGap();
      if (!this.#takeSign(',') && this.#text[this.#offset] !== closer) throw new NotPlain();
    }
    return items;
  }

  #flowPair(indent: number): [Node, Node] {
    const name = this.#quotedScalar() ?? this.#plainScalar(plainEndInFlow);
    if (!this.#takeSign(':')) throw new NotPlain();
    this.#take(blanks);
    return [name, this.#inline(indent, plainEndInFlow)];
  }

  #quotedScalar(): Scalar | undefined {
    const offset = this.#offset;
    const token = this.#take(quoted);
    if (!token) return undefined;
    const source: string = token.startsWith('"') ? JSON.parse(token) : token.slice(1, -1).replaceAll("''", "'");
    return {kind: 'scalar', offset, source, value: source};
  }

  #plainScalar(end: RegExp): Scalar {
    const offset = this.#offset;
    if (!this.#sees(plainStart)) throw new NotPlain();
    end.lastIndex = offset;
    this.#offset = end.exec(this.#text)?.index ?? offset;
    while (this.#text[this.#offset - 1] === ' ') this.#offset--;
    const source = this.#text.slice(offset, this.#offset);
    return {kind: 'scalar', offset, source, value: resolve(source)};
  }
}

export const readPlainYaml = (text: string): Node | undefined => {
  if (unusual.test(text)) return undefined;
  try {
    return new Reader(text).document();
  } catch (error) {
    // A RangeError is a regular expression that ran out of stack.
    if (error instanceof NotPlain || error instanceof RangeError) return undefined;
    throw error;
  }
};
