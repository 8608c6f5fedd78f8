import {TextError} from './errors.ts';
import {closed, track} from './style.ts';
import {tokenize} from './width.ts';

/** Six characters each: the corners top left, top right, bottom left and bottom right, the horizontal, the vertical. */
export const frameThemes = {
  ascii: '++++-|',
  unicode: '┌┐└┘─│',
  rounded: '╭╮╰╯─│',
  double: '╔╗╚╝═║',
  heavy: '┏┓┗┛━┃',
} as const;

/** A built-in theme's name, or six characters of one width, which may be styled. */
export type FrameTheme = keyof typeof frameThemes | {characters: string};

const isThemeName = (name: string): name is keyof typeof frameThemes => Object.hasOwn(frameThemes, name);

/** The six pieces of a theme, each with its own style, and the width of a piece. */
export const readTheme = (theme: FrameTheme | string): {pieces: string[]; side: number} => {
  if (typeof theme === 'string') {
    if (isThemeName(theme)) return {pieces: [...frameThemes[theme]], side: 1};
    const names = Object.keys(frameThemes).join(', ');
    throw new TextError(`Invalid frame theme: it must be ${names} or a theme of your own`, theme);
  }
  const pieces: string[] = [];
  const widths = new Set<number>();
  let style = '';
  for (const {text, cells} of tokenize(theme.characters)) {
    if (cells === undefined) {
      style = track(style + text).open;
      continue;
    }
    pieces.push(closed(style + text));
    widths.add(cells);
  }
  const [side] = widths;
  if (pieces.length === 6 && widths.size === 1 && side) return {pieces, side};
  throw new TextError('Invalid frame theme: it must be six characters of one width', theme.characters);
};
