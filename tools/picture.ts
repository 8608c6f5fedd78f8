// Draws a terminal's text, with its styles, as SVG.
// Lines and blocks are drawn as shapes and every letter is placed on its own, so the picture is straight in any font.
import {width as cellsIn} from '../ts/text/index.ts';

interface Style {
  color: string;
  bold: boolean;
  italic: boolean;
}

interface Cell extends Style {
  symbol: string;
  x: number;
  y: number;
}

const [width, height, margin] = [10, 20, 20];
const [background, foreground, dim] = ['#1b1e24', '#d7dae0', '#8b919c'];
const palette = [background, '#ef6f78', '#8fcb7b', '#e8c170', '#64aef0', '#c886e0', '#56c2cf', foreground];

/** The arms of each line character: up, down, left, right. */
const arms: Record<string, string> = {
  '─': 'lr',
  '│': 'ud',
  '┌': 'dr',
  '┐': 'dl',
  '└': 'ur',
  '┘': 'ul',
  '├': 'udr',
  '┤': 'udl',
  '┬': 'dlr',
  '┴': 'ulr',
  '┼': 'udlr',
};
const curves: Record<string, string> = {'╭': 'dr', '╮': 'dl', '╰': 'ur', '╯': 'ul'};

const plain: Style = {color: foreground, bold: false, italic: false};

/** What each SGR parameter changes, apart from the palette's colors. */
const effects: Record<number, Partial<Style>> = {
  0: plain,
  1: {bold: true},
  2: {color: dim},
  3: {italic: true},
  39: {color: foreground},
};

const applyCode = (style: Style, code: number): Style => ({
  ...style,
  color: palette[code - 30] ?? style.color,
  ...effects[code],
});

/** A style lasts until it is changed, also past the end of its line. */
const readCells = (text: string): Cell[] => {
  const cells: Cell[] = [];
  let [row, column, style] = [0, 0, plain];
  for (const part of `[m${text}`.split('\x1b')) {
    const end = part.indexOf('m');
    style = part.slice(1, end).split(';').map(Number).reduce(applyCode, style);
    for (const {segment: symbol} of new Intl.Segmenter().segment(part.slice(end + 1))) {
      if (symbol.trim()) cells.push({...style, symbol, x: margin + column * width, y: margin + row * height});
      [row, column] = symbol === '\n' ? [row + 1, 0] : [row, column + cellsIn(symbol)];
    }
  }
  return cells;
};

/** The path of a line character, or nothing for any other. */
const stroke = ({symbol, x, y}: Cell): string => {
  const [middle, center] = [x + width / 2, y + height / 2];
  const curve = curves[symbol];
  if (curve) {
    const [down, right] = [curve.includes('d') ? 1 : -1, curve.includes('r') ? 1 : -1];
    const end = `${middle + (right * width) / 2} ${center}`;
    return `M${middle} ${center + (down * height) / 2}V${center + (down * width) / 2}Q${middle} ${center} ${end}`;
  }
  const has = (arm: string) => arms[symbol]?.includes(arm);
  const across = has('l') || has('r') ? `M${has('l') ? x : middle} ${center}H${has('r') ? x + width : middle}` : '';
  return across + (has('u') || has('d') ? `M${middle} ${has('u') ? y : center}V${has('d') ? y + height : center}` : '');
};

/** The outline of a block character, or nothing for any other. */
const block = ({symbol, x, y}: Cell): string => {
  const across = '▏▎▍▌▋▊▉'.indexOf(symbol) + 1;
  const up = '▁▂▃▄▅▆▇█'.indexOf(symbol) + 1;
  return across || up
    ? `M${x} ${y + height}v${(-height * (up || 8)) / 8}h${(width * (across || 8)) / 8}V${y + height}z`
    : '';
};

const letter = ({symbol, x, y, bold, italic}: Cell): string => {
  const text = symbol.replace(/[<>&]/g, char => `&#${char.charCodeAt(0)};`);
  const middle = x + (width * cellsIn(symbol)) / 2;
  const face = (bold ? ' font-weight="bold"' : '') + (italic ? ' font-style="italic"' : '');
  return `<text x="${middle}" y="${y + 15}"${face}>${text}</text>`;
};

const drawColor = (color: string, cells: Cell[]): string[] => [
  `<g fill="${color}">`,
  `<path d="${cells.map(stroke).join('')}" fill="none" stroke="${color}" stroke-width="1.2"/>`,
  `<path d="${cells.map(block).join('')}"/>`,
  cells
    .filter(cell => !stroke(cell) && !block(cell))
    .map(letter)
    .join(''),
  '</g>',
];

const font = 'font-family="ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace" font-size="16" text-anchor="middle"';

export const drawPicture = (title: string, screen: string): string => {
  const cells = readCells(screen);
  const across = Math.max(...cells.map(cell => cell.x + width * cellsIn(cell.symbol))) + margin;
  const down = Math.max(...cells.map(cell => cell.y)) + height + margin;
  const groups = [...new Set(cells.map(cell => cell.color))].flatMap(color =>
    drawColor(
      color,
      cells.filter(cell => cell.color === color),
    ),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" ${font}>`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="${background}"/>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
};
