import {TextError, wholeNumber} from './errors.ts';
import {width} from './width.ts';

export type HorizontalAlign = 'left' | 'l' | 'center' | 'c' | 'right' | 'r';
export type VerticalAlign = 'top' | 't' | 'center' | 'c' | 'bottom' | 'b';

/** Divides what is missing into the part before the text and the part after it, which gets an odd cell. */
export type Divide = (missing: number) => [before: number, after: number];

const divider =
  (names: readonly [string, string, string]) =>
  (align: string): Divide => {
    const halves = names.findIndex(name => align === name || align === name[0]);
    if (halves < 0) throw new TextError(`alignment must be ${names[0]}, ${names[1]} or ${names[2]}`, align);
    return missing => {
      const before = Math.floor((missing * halves) / 2);
      return [before, missing - before];
    };
  };

export const horizontal = divider(['left', 'center', 'right']);
export const vertical = divider(['top', 'center', 'bottom']);

/** Exactly `cells` cells of `char`. Spaces make up for what it cannot fill. */
export const fill = (cells: number, char: string): string => {
  const each = width(char);
  return each ? char.repeat(Math.floor(cells / each)) + ' '.repeat(cells % each) : ' '.repeat(cells);
};

/** `count` copies of `char`. */
export const makePad = (count: number, char = ' '): string => (char || ' ').repeat(wholeNumber('count', count));

/** `text` padded to `cells`. Text that is wider is left as it is. */
export const pad = (text: string, cells: number, align: HorizontalAlign = 'left', char = ' '): string => {
  const missing = Math.max(0, wholeNumber('width', cells) - width(text));
  const [before, after] = horizontal(align || 'left')(missing);
  return fill(before, char) + text + fill(after, char);
};
