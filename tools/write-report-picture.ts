// Writes wiki/report.svg from the colored output of examples/report. Run: npx tsx tools/write-report-picture.ts [FILE]
// Lines and blocks are drawn as shapes and every letter is placed on its own, so the picture is straight in any font.
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {width as cellsIn} from '../ts/text/index.ts';

interface Cell {
  symbol: string;
  x: number;
  y: number;
  color: string;
  bold: boolean;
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

const readLine = (line: string, row: number): Cell[] => {
  const cells: Cell[] = [];
  let [column, color, bold] = [0, foreground, false];
  for (const part of `[m${line}`.split('\x1b')) {
    const end = part.indexOf('m');
    for (const code of part.slice(1, end).split(';').map(Number)) {
      if (code === 0) [color, bold] = [foreground, false];
      else if (code === 1) bold = true;
      else color = code === 2 ? dim : (palette[code - 30] ?? color);
    }
    for (const {segment: symbol} of new Intl.Segmenter().segment(part.slice(end + 1))) {
      if (symbol !== ' ') cells.push({symbol, x: margin + column * width, y: margin + row * height, color, bold});
      column += cellsIn(symbol);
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

const letter = ({symbol, x, y, bold}: Cell): string => {
  const text = symbol.replace(/[<>&]/g, char => `&#${char.charCodeAt(0)};`);
  const middle = x + (width * cellsIn(symbol)) / 2;
  return `<text x="${middle}" y="${y + 15}"${bold ? ' font-weight="bold"' : ''}>${text}</text>`;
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

const output = execFileSync(process.env.TEST_BASH || 'bash', ['examples/report/report'], {
  cwd: new URL('..', import.meta.url),
  encoding: 'utf8',
  env: {...process.env, FORCE_COLOR: '1'},
});
const lines = output.trimEnd().split('\n');
const cells = lines.flatMap(readLine);
const size = [Math.max(...lines.map(line => cellsIn(line))) * width, lines.length * height].map(
  side => side + 2 * margin,
);
const font = 'font-family="ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace" font-size="16" text-anchor="middle"';

const picture = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${size.join(' ')}" ${font}>`,
  '<title>The output of examples/report: disk space and recent commits as tables and charts</title>',
  `<rect width="100%" height="100%" rx="8" fill="${background}"/>`,
  ...[...new Set(cells.map(cell => cell.color))].flatMap(color =>
    drawColor(
      color,
      cells.filter(cell => cell.color === color),
    ),
  ),
  '</svg>\n',
];
writeFileSync(process.argv[2] ?? new URL('../wiki/report.svg', import.meta.url), picture.join('\n'));
