/** Bad input. The message is the one the Bash function prints after its own name. */
export class TextError extends Error {
  override readonly name = 'TextError';

  constructor(problem: string, value?: string | number) {
    super(value === undefined ? problem : `${problem}, not '${showControls(shorten(String(value)))}'`);
  }
}

const longestValueBytes = 200;

/** The last character within the limit goes too, since it may have been cut. */
const shorten = (text: string): string => {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length <= longestValueBytes) return text;
  const start = new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes.subarray(0, longestValueBytes));
  return `${[...start].slice(0, -1).join('')}...`;
};

const showControls = (text: string): string =>
  text
    .replace(/[\0-\x1f\x7f]/g, control => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)
    .replace(/[\x80-\x9f]/g, '?');

/** The largest width, height or count that is accepted. */
export const maxSize = 1_000_000;

/** The number that `value` is or spells in decimal digits, if it is whole and in the range. */
export const wholeNumber = (what: string, value: number | string, least = 0, most = maxSize): number => {
  const number = Number(value);
  if (/^\d{1,18}$/.test(String(value)) && least <= number && number <= most) return number;
  throw new TextError(`${what} must be a whole number from ${least} to ${most}`, String(value));
};
