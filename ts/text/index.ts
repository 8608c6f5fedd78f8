// options-bash/text: the semantics of string.sh, box.sh and ansi.sh. Nothing here imports from Node.
export type {Style, StyleName} from './ansi.ts';
export * as ansi from './ansi.ts';
export {Box} from './box.ts';
export {TextError} from './errors.ts';
export {execBox, type Themes} from './exec.ts';
export {truncate, wrap} from './fit.ts';
export {type Destination, forOutput, takesColor} from './output.ts';
export {type HorizontalAlign, makePad, pad, type VerticalAlign} from './pad.ts';
export {clean} from './sequences.ts';
export {type FrameTheme, frameThemes} from './themes.ts';
export {width} from './width.ts';
