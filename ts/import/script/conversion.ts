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

/** A description such as `required` would be read as an attribute that is out of place. */
const unlikeAttribute = (text: string): string =>
  text.replace(/^(?=(required|repeat|hidden|\w+=\S*)\s*$)./, letter => letter.toUpperCase());

export const attribute = (name: string, value: string): string => `${name}=${quote(value)}`;

/** A `#:` line. The attributes are words already. */
export const declaration = (call: string, fixed: string[], ...attributes: Attribute[]): string =>
  [
    '#:',
    call,
    ...fixed.map((word, index) => quote(index === 1 ? unlikeAttribute(word) : word)),
    ...attributes.filter(Boolean),
  ].join(' ');

export const emptyBlock = [markers.start, markers.end];

/** A list's values, also when it is empty under "set -u". */
export const expandList = (name: string): string => `\${${name}[@]+"\${${name}[@]}"}`;
