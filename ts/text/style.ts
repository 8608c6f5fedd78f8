// Follows SGR attributes and OSC 8 links.
import {findSequences} from './sequences.ts';

/** Each attribute in the order it is restored: the parameters that turn it on, and those that turn it off. */
const attributes: readonly (readonly [on: RegExp, off: RegExp])[] = [
  [/^1$/, /^22$/], // bold
  [/^2$/, /^22$/], // dim
  [/^1[1-9]$/, /^10$/], // font
  [/^(3|20)$/, /^23$/], // italic, fraktur
  [/^(4|21|4:.*)$/, /^(24|4:0)$/], // underline
  [/^[56]$/, /^25$/], // blink
  [/^7$/, /^27$/], // reverse
  [/^8$/, /^28$/], // hidden
  [/^9$/, /^29$/], // strike-through
  [/^([39][0-7]|38[:;].*)$/, /^39$/], // color
  [/^((4|10)[0-7]|48[:;].*)$/, /^49$/], // background
  [/^5[12]$/, /^54$/], // framed, encircled
  [/^53$/, /^55$/], // overline
  [/^58[:;]/, /^59$/], // underline color
  [/^7[34]$/, /^75$/], // superscript, subscript
];

/** The commands in an SGR sequence's parameters. A color is one command; a malformed one ends the list. */
function* commands(parameters: string): Generator<string> {
  const list = parameters.split(';');
  for (let index = 0; index < list.length; ++index) {
    const command = (list[index] ?? '').replace(/^0+(?=\d)/, '');
    if (!/^[345]8$/.test(command)) {
      yield command;
      continue;
    }
    const count = list[index + 1] === '5' ? 2 : list[index + 1] === '2' ? 4 : Number.POSITIVE_INFINITY;
    if (index + count >= list.length) return;
    yield [command, ...list.slice(index + 1, index + 1 + count)].join(';');
    index += count;
  }
}

/** The sequences that restore the style and link which `text` leaves open, and those that end them. */
export const track = (text: string): {open: string; close: string} => {
  let active = attributes.map(() => '');
  let link = '';
  for (const sequence of findSequences(text)) {
    const target = /^\x1b]8;(.*)(?:\x07|\x1b\\)$/s.exec(sequence)?.[1];
    if (target !== undefined) link = /;./s.test(target) ? sequence : '';
    const parameters = /^(?:\x1b|\\\w+)\[([0-9;:]*)m$/.exec(sequence)?.[1];
    for (const command of parameters === undefined ? [] : commands(parameters)) {
      active = attributes.map(([on, off], index) => {
        if (command === '' || command === '0' || off.test(command)) return '';
        return on.test(command) ? command : (active[index] ?? '');
      });
    }
  }
  const style = active.filter(Boolean).join(';');
  return {open: (style && `\x1b[${style}m`) + link, close: (style && '\x1b[0m') + (link && '\x1b]8;;\x1b\\')};
};

/** `text`, and then the end of whatever it leaves open. */
export const closed = (text: string): string => text + track(text).close;

/** Closes the style and link that are open at the end of each line, and opens them again on the next. */
export const seal = (lines: readonly string[]): string[] => {
  let open = '';
  return lines.map(line => {
    const reopened = open + line;
    const style = track(reopened);
    open = style.open;
    return reopened + style.close;
  });
};
