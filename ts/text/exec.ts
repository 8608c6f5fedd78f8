import {Box} from './box.ts';
import {TextError, wholeNumber} from './errors.ts';
import {type HorizontalAlign, horizontal, type VerticalAlign, vertical} from './pad.ts';
import type {FrameTheme} from './themes.ts';

/** Themes by name, each six characters: what the `box_theme_NAME` globals are to Bash. */
export type Themes = Readonly<Record<string, string>>;

type Step = {
  names: readonly string[];
  operands: readonly string[];
  apply: (box: Box, first: string, second: string, themes: Themes) => Box;
};

const step = (names: string, operands: string, apply: Step['apply']): Step => ({
  names: names.split(' '),
  operands: operands ? operands.split(' ') : [],
  apply,
});

// These check a word before it is given its type, so that errors come in the order of the operands.
const across = (word: string) => horizontal(word) && (word as HorizontalAlign);
const down = (word: string) => vertical(word) && (word as VerticalAlign);

// Box.frame refuses an unknown name.
const theme = (name: string, themes: Themes): FrameTheme =>
  Object.hasOwn(themes, name) ? {characters: themes[name] ?? ''} : (name as FrameTheme);

const steps: readonly Step[] = [
  step('normalize norm n', 'ALIGN', (box, align) => box.normalize(across(align))),
  step('pad_lr ph', 'LEFT RIGHT', (box, left, right) =>
    box.padLR(wholeNumber('left', left), wholeNumber('right', right)),
  ),
  step('pad_tb pv', 'TOP BOTTOM', (box, top, bottom) =>
    box.padTB(wholeNumber('top', top), wholeNumber('bottom', bottom)),
  ),
  step('align_lr ah', 'ALIGN WIDTH', (box, align, width) => box.alignLR(across(align), wholeNumber('width', width))),
  step('align_tb av', 'ALIGN HEIGHT', (box, align, height) => box.alignTB(down(align), wholeNumber('height', height))),
  step('set_pad sp', 'CHAR', (box, char) => box.setPad(char)),
  step('clean c', '', box => box.clean()),
  step('extract e', 'FROM COUNT', (box, from, count) =>
    box.extract(wholeNumber('from', from), wholeNumber('count', count)),
  ),
  step('frame f', 'THEME', (box, name, _, themes) => box.frame(theme(name, themes))),
  step('frame_title ft', 'THEME TITLE', (box, name, title, themes) => box.frame(theme(name, themes), title)),
  step('wrap w', 'WIDTH', (box, width) => box.wrap(wholeNumber('width', width, 1))),
  step('truncate t', 'WIDTH', (box, width) => box.truncate(wholeNumber('width', width))),
];

const findStep = (word: string): Step => {
  const found = steps.find(({names}) => names.includes(word));
  if (found) return found;
  const known = steps.map(({names}) => names[0]);
  throw new TextError(`a step must be ${known.slice(0, -1).join(', ')} or ${known.at(-1)}`, word);
};

/** Applies steps that are written as for `box::exec`, such as `['pad_lr', 1, 1, 'frame', 'rounded']`. */
export const execBox = (text: string, words: readonly (string | number)[], themes: Themes = {}): string => {
  const rest = words.map(String);
  let box = Box.from(text);
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const {names, operands, apply} = findStep(word);
    if (rest.length < operands.length) throw new TextError(`${names[0]} needs ${operands.join(' and ')}`);
    const [first = '', second = ''] = rest.splice(0, operands.length);
    box = apply(box, first, second, themes);
  }
  return box.toString();
};
