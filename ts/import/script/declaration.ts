// The pieces that a converted script is made of: `#:` lines, and the place of the block.
import {markers} from '../../embed/script.ts';
import {quote} from '../../shell/quote.ts';

export type Attribute = string | false | undefined;

/** A description such as `required` would be read as an attribute that is out of place. */
const unlikeAttribute = (text: string): string =>
  text.replace(/^(?=(required|repeat|hidden|\w+=\S*)\s*$)./, letter => letter.toUpperCase());

export const attribute = (name: string, value: string): string => `${name}=${quote(value)}`;

/** A `#:` line. The attributes are words already. */
export const declaration = (call: string, [name = '', ...texts]: string[], ...attributes: Attribute[]): string =>
  ['#:', call, quote(name), ...texts.map(text => quote(unlikeAttribute(text))), ...attributes.filter(Boolean)].join(
    ' ',
  );

/** A name that a `#:` line takes for a positional. */
export const positionalName = (name: string): string => name.replace(/[^\w-]/g, '_').replace(/^(?=\d|-)/, '_');

/** Whether an option's name is like `-name`. */
export const hasSingleDash = (name: string): boolean => /^-[^-]./.test(name);

export const emptyBlock = [markers.start, markers.end];

/** A function keeps the block from changing the script's own "$@", and lets the script say when it parses. */
export const inFunction = (name: string, lines: string[]): string[] => [
  `${name}() {`,
  ...lines.map(line => (emptyBlock.includes(line) ? line : `  ${line}`)),
  '}',
];

/** A list's values, also when it is empty under "set -u". */
export const expandList = (name: string): string => `\${${name}[@]+"\${${name}[@]}"}`;
