// What the converters of single scripts share.
import {markers} from '../../embed/script.ts';
import {quote} from '../../shell/quote.ts';

export interface Note {
  line: number;
  text: string;
}

export interface Conversion {
  /** The script with its `#:` lines and an empty block, a character for each byte. */
  text: string;
  /** What could not be carried over, by its line in the original. */
  notes: Note[];
}

export type Attribute = string | false | undefined;

export const attribute = (name: string, value: string): string => `${name}=${quote(value)}`;

/** A `#:` line. The attributes are words already. */
export const declaration = (call: string, fixed: string[], ...attributes: Attribute[]): string =>
  ['#:', call, ...fixed.map(quote), ...attributes.filter(Boolean)].join(' ');

export const emptyBlock = [markers.start, markers.end];

/** A list's values, also when it is empty under "set -u". */
export const expandList = (name: string): string => `\${${name}[@]+"\${${name}[@]}"}`;
