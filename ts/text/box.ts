import {TextError, wholeNumber} from './errors.ts';
import {truncate, wrap} from './fit.ts';
import {tidyLines} from './lines.ts';
import {type Divide, fill, type HorizontalAlign, horizontal, type VerticalAlign, vertical} from './pad.ts';
import {clean, stylesOnly} from './sequences.ts';
import {closed, seal} from './style.ts';
import {type FrameTheme, readTheme} from './themes.ts';
import {width} from './width.ts';

const maxRows = 100_000;
const maxCells = 10_000_000;

type Row = Readonly<{text: string; cells: number}>;

const measure = (text: string): Row[] => tidyLines(text).map(line => ({text: line, cells: width(line)}));

/** Refuses a size before any time is spent on it. */
const allow = (cells: number, rows: number): void => {
  if (rows <= maxRows && cells * rows <= maxCells) return;
  throw new TextError(`a box has at most ${maxRows} rows and ${maxCells} cells, and ${cells} by ${rows} is too large`);
};

/** `text` made safe to put inside a row. */
const oneLine = (what: string, text: string): string => {
  if (text.includes('\n')) throw new TextError(`the ${what} must be one line`, text);
  return closed(tidyLines(stylesOnly(text)).join(''));
};

/** Lines of text to lay out. A box never changes: each step returns a new one. */
export class Box {
  readonly #rows: readonly Row[];
  readonly #pad: string;

  private constructor(rows: readonly Row[], padding = ' ') {
    this.#rows = rows;
    this.#pad = padding;
  }

  /** A box of these lines, which may hold newlines. The empty string is a box of no rows. */
  static from(lines: string | readonly string[]): Box {
    const text = typeof lines === 'string' ? lines : lines.join('\n');
    return new Box(text ? measure(text) : []);
  }

  /** A box of these lines, each padded to the widest. */
  static make(...lines: string[]): Box {
    return Box.from(lines).normalize();
  }

  /** The width of the first line. */
  get width(): number {
    return this.#rows[0]?.cells ?? 0;
  }

  get height(): number {
    return this.#rows.length;
  }

  get lines(): string[] {
    return this.#rows.map(({text}) => text);
  }

  toString(): string {
    return this.lines.join('\n');
  }

  /** Pads each line to the widest. */
  normalize(align: HorizontalAlign = 'left'): Box {
    return this.#evenOut(this.#widest, horizontal(align));
  }

  /** Adds columns. */
  padLR(left: number, right: number): Box {
    return this.#addColumns(wholeNumber('left', left), wholeNumber('right', right));
  }

  /** Adds rows as wide as the first. */
  padTB(top: number, bottom: number): Box {
    return this.#addRows(wholeNumber('top', top), wholeNumber('bottom', bottom));
  }

  /** Pads the box as a whole, until its first line is `cells` wide. */
  alignLR(align: HorizontalAlign, cells: number): Box {
    const divide = horizontal(align);
    const missing = wholeNumber('width', cells) - this.width;
    return missing > 0 ? this.#addColumns(...divide(missing)) : this;
  }

  /** Adds rows until there are `height`. */
  alignTB(align: VerticalAlign, height: number): Box {
    const divide = vertical(align);
    const missing = wholeNumber('height', height) - this.height;
    return missing > 0 ? this.#addRows(...divide(missing)) : this;
  }

  /** Sets the pad of later steps. */
  setPad(char: string): Box {
    return new Box(this.#rows, oneLine('pad', char));
  }

  /** Removes escape sequences. */
  clean(): Box {
    return this.#redo(clean);
  }

  /** Keeps `count` rows, from row `from`, which counts from 0. */
  extract(from: number, count: number): Box {
    const first = wholeNumber('from', from);
    return this.#with(this.#sealed().#rows.slice(first, first + wholeNumber('count', count)));
  }

  wrap(cells: number): Box {
    const limit = wholeNumber('width', cells, 1);
    return this.#redo(text => wrap(text, limit));
  }

  truncate(cells: number): Box {
    const limit = wholeNumber('width', cells);
    return this.#redo(text => truncate(text, limit));
  }

  /** Draws a frame. The box grows if its title needs more room. */
  frame(theme: FrameTheme, title = ''): Box {
    const {pieces, side} = readTheme(theme);
    const [topLeft = '', topRight = '', bottomLeft = '', bottomRight = '', edge = '', wall = ''] = pieces;
    const label = title && `${edge} ${oneLine('title', title)} `;
    const inner = Math.max(this.#widest, label ? width(label) + side : 0);
    const cells = inner + 2 * side;
    allow(cells, this.height + 2);
    return this.#with([
      {text: topLeft + label + fill(inner - width(label), edge) + topRight, cells},
      ...this.#sealed()
        .#evenOut(inner)
        .#rows.map(({text}) => ({text: wall + text + wall, cells})),
      {text: bottomLeft + fill(inner, edge) + bottomRight, cells},
    ]);
  }

  /** Puts `other` on the right. Without `align` the heights must be equal. */
  stackLR(other: Box, align?: VerticalAlign): Box {
    if (!align && this.height !== other.height) {
      throw new TextError(
        `the boxes have different heights, ${this.height} and ${other.height}: add top, center or bottom`,
      );
    }
    const height = Math.max(this.height, other.height);
    const right = other.#apart(Boolean(align)).alignTB(align || 'top', height);
    const left = this.#apart(true).alignTB(align || 'top', height);
    allow(left.#widest + right.#widest, height);
    return this.#with(
      left.#rows.map(({text, cells}, index) => {
        const row = right.#rows[index] ?? {text: '', cells: 0};
        return {text: text + row.text, cells: cells + row.cells};
      }),
    );
  }

  /** Puts `other` below. Without `align` the widths must be equal. */
  stackTB(other: Box, align?: HorizontalAlign): Box {
    if (!align && this.width !== other.width) {
      throw new TextError(
        `the boxes have different widths, ${this.width} and ${other.width}: add left, center or right`,
      );
    }
    const both = new Box([this, other].flatMap(box => box.#apart(Boolean(align)).#rows));
    return this.#with((align ? both.normalize(align) : both).#rows);
  }

  get #widest(): number {
    return this.#rows.reduce((widest, {cells}) => Math.max(widest, cells), 0);
  }

  #with(rows: readonly Row[]): Box {
    return new Box(rows, this.#pad);
  }

  #redo(change: (text: string) => string): Box {
    return this.height ? this.#with(measure(change(this.toString()))) : this;
  }

  #sealed(): Box {
    const lines = seal(this.lines);
    return this.#with(this.#rows.map(({cells}, index) => ({text: lines[index] ?? '', cells})));
  }

  /** The box ready for stacking: its styles cannot reach a neighbor, and it pads with spaces. */
  #apart(even: boolean): Box {
    const box = new Box(this.#sealed().#rows);
    return even ? box.normalize() : box;
  }

  #evenOut(cells: number, divide: Divide = horizontal('left')): Box {
    allow(cells, this.height);
    return this.#with(this.#rows.map(row => this.#padded(row, ...divide(cells - row.cells))));
  }

  #padded({text, cells}: Row, left: number, right: number): Row {
    return {text: fill(left, this.#pad) + text + fill(right, this.#pad), cells: left + cells + right};
  }

  #addColumns(left: number, right: number): Box {
    allow(this.#widest + left + right, this.height);
    return this.#with(this.#rows.map(row => this.#padded(row, left, right)));
  }

  #addRows(top: number, bottom: number): Box {
    allow(this.#widest, this.height + top + bottom);
    const blank: Row = {text: fill(this.width, this.#pad), cells: this.width};
    return this.#with([...Array<Row>(top).fill(blank), ...this.#rows, ...Array<Row>(bottom).fill(blank)]);
  }
}
