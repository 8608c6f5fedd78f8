// table.sh against console-toolkit, and its borders against string-width.
import {stripVTControlCharacters as strip} from 'node:util';
import makeTable from 'console-toolkit/table';
import ascii from 'console-toolkit/themes/lines/ascii.js';
import unicode from 'console-toolkit/themes/lines/unicode.js';
import bold from 'console-toolkit/themes/lines/unicode-bold.js';
import rounded from 'console-toolkit/themes/lines/unicode-rounded.js';
import fc from 'fast-check';
import stringWidth from 'string-width';
import test from 'tape-six';
import {differs, expectBoxes} from '../support/rich-support.js';
import {sample} from '../text/text-support.js';

const setup = 'source "$0/table.sh"';
const themes = {
  ascii: [ascii, 1],
  unicode: [unicode, 1],
  rounded: [rounded, 1],
  double: [unicode, 2],
  heavy: [bold, 2],
};
const words = ['a', 'word', '12.5', ' ', '%s', '*', '&', '\\n', 'é', '测试', '\x1b[31mred\x1b[0m', '\n'];
const cellOf = list => fc.array(fc.constantFrom(...list), {maxLength: 5}).map(parts => parts.join(''));
const rowsOf = (cell, columns) =>
  fc.array(fc.array(cell, {minLength: columns, maxLength: columns}), {minLength: 1, maxLength: 5});

test('tables are those of console-toolkit', t => {
  const table = fc.integer({min: 1, max: 4}).chain(columns =>
    fc.record({
      rows: rowsOf(cellOf(words.filter(word => word !== '测试')), columns),
      align: fc.array(fc.constantFrom('l', 'c', 'r'), {minLength: columns, maxLength: columns}),
      theme: fc.constantFrom(...Object.keys(themes)),
      flags: fc.subarray(['header', 'footer', 'rules']),
    }),
  );
  const items = sample(table, 100).map(item => {
    // The oracle centers the lines of a cell as one block, and table.sh each line.
    item.rows = item.rows.map(row =>
      row.map((cell, column) => (item.align[column] === 'c' ? cell.replaceAll('\n', '') : cell)),
    );
    const attributes = [...item.flags, `theme=${item.theme}`, `align=${item.align}`, `columns=${item.align.length}`];
    return {...item, call: ['table::make', ...attributes, '--', ...item.rows.flat()]};
  });
  expectBoxes(t, setup, items, (lines, {rows, align, theme, flags}) => {
    const [lineTheme, line] = themes[theme];
    const ruled = row =>
      flags.includes('rules') ||
      (flags.includes('header') && row === 0) ||
      (flags.includes('footer') && row === rows.length - 2);
    const hAxis = [line, ...align.map(() => line)];
    const vAxis = [line, ...rows.map((_, row) => (row === rows.length - 1 || ruled(row) ? line : 0))];
    const cells = rows.map(row => row.map(cell => strip(cell).split('\n')));
    const expected = makeTable(cells, lineTheme, {}, {hAxis, vAxis, hAlign: align, vAlign: rows.map(() => 't')});
    return differs(lines.map(strip), expected.toStrings().map(strip));
  });
});

test('any text in any width keeps the borders straight, and wrapping loses nothing', t => {
  const cell = cellOf([...words, 'a long sentence of text', '👨‍👩‍👧', '⚠️', 'e\u0301', '\t', '\r', '\x1b[4m']);
  const table = fc
    .integer({min: 1, max: 3})
    .chain(columns => fc.record({rows: rowsOf(cell, columns), room: fc.nat(30), truncate: fc.boolean()}));
  const items = sample(table, 60).map(({rows, room, truncate}) => {
    const columns = rows[0].length;
    const width = 4 * columns + 1 + room;
    const attributes = [`columns=${columns}`, `width=${width}`, ...(truncate ? ['truncate'] : [])];
    return {
      rows,
      width,
      whole: !truncate && room >= columns,
      call: ['table::make', ...attributes, '--', ...rows.flat()],
    };
  });
  const ink = cells => strip(cells.join('')).replace(/\s/g, '');
  expectBoxes(t, setup, items, (lines, {rows, width, whole}) => {
    const grid = lines.map(line => line.split(/[│┌┬┐└┴┘]/).slice(1, -1));
    const sizes = new Set(grid.map(cells => cells.map(cell => stringWidth(cell)).join()));
    if (sizes.size > 1 || stringWidth(lines[0]) > width) return 'a border is bent, or the table too wide';
    const columnsOf = table => rows[0].map((_, column) => ink(table.map(cells => cells[column])));
    return whole && differs(columnsOf(grid.slice(1, -1)), columnsOf(rows));
  });
});
