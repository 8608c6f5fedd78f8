// panel.sh against console-toolkit, by random sequences of operations. They differ on purpose in that its put
// empties the cell under a transparent character, pads short lines, and gives text the style that was under it.
import {stripVTControlCharacters as strip} from 'node:util';
import Panel from 'console-toolkit/panel.js';
import fc from 'fast-check';
import stringWidth from 'string-width';
import test from 'tape-six';
import {differs, expectBoxes} from '../support/rich-support.js';
import {sample} from '../text/text-support.js';

// play WORD...: runs the operations, each ended by ";", on a panel, and renders it with _ for empty cells.
const setup = `source "$0/panel.sh"
play() {
  local canvas word step=()
  for word; do
    [[ $word != SELF ]] || word=$canvas
    if [[ $word == ';' ]]; then "panel::\${step[0]}" canvas "\${step[@]:1}" || return; step=(); else step+=("$word"); fi
  done
  panel::render canvas empty=_
  panel::get_width canvas
}`;

const styles = {
  '\x1b[1m': {bold: '1'},
  '\x1b[31m': {foreground: '31'},
  '\x1b[4;32m': {underline: '4', foreground: '32'},
  '\x1b[44m': {background: '44'},
};
const style = fc.constantFrom(...Object.keys(styles));
const boxOf = symbols =>
  fc.integer({min: 1, max: 4}).chain(width => {
    const symbol = fc.tuple(fc.option(style, {freq: 2}), fc.constantFrom(...symbols));
    const line = fc.array(
      symbol.map(([open, char]) => (open ? `${open}${char}\x1b[0m` : char)),
      {minLength: width, maxLength: width},
    );
    return fc.array(
      line.map(parts => parts.join('')),
      {minLength: 1, maxLength: 3},
    );
  });

// Resizing in console-toolkit names the side that changes, and here the side that stays.
const opposite = {left: 'right', right: 'left', top: 'bottom', bottom: 'top', center: 'center'};

/** Each operation as the words for panel.sh and the call to console-toolkit. */
const operations = ({x, y, width, height, box, open, symbol, align, valign}) => {
  const region = [`x=${x}`, `y=${y}`, `width=${width}`, `height=${height}`];
  const area = [x, y, width, height];
  const text = box.join('\n');
  const state = {state: styles[open], emptyState: {}};
  return [
    [['put', x, y, text], panel => panel.put(x, y, Panel.make(box))],
    [['copy', y, x, 'SELF', ...region], panel => panel.copyFrom(y, x, width, height, panel.clone(), x, y)],
    [['fill', symbol, `style=${open}`, ...region], panel => panel.fill(...area, symbol, state.state)],
    [['restyle', open, ...region], panel => panel.fillState(...area, state)],
    [['restyle', open, 'skip_empty', ...region], panel => panel.fillNonEmptyState(...area, state)],
    [['restyle', open, 'before', ...region], panel => panel.combineStateBefore(...area, state)],
    [['restyle', open, 'after', ...region], panel => panel.combineStateAfter(...area, state)],
    [['clear', ...region], panel => panel.clear(...area)],
    [['extract', 'SELF', ...region], panel => panel.extract(...area)],
    [['pad', ...area], panel => panel.pad(...area)],
    [['pad', x, y], panel => panel.pad(x, y)],
    [['insert_rows', y, height], panel => panel.insertRows(y, height)],
    [['insert_columns', x, width], panel => panel.insertColumns(x, width)],
    [['remove_rows', y, height], panel => panel.removeRows(y, height)],
    [['remove_columns', x, width], panel => panel.removeColumns(x, width)],
    [
      ['resize', x + width, y + height, `align=${align}`, `valign=${valign}`],
      panel => panel.resize(x + width, y + height, opposite[align], opposite[valign]),
    ],
    [['add_right', text, `valign=${valign}`], panel => panel.addRight(Panel.make(box), {align: valign})],
    [['add_below', text, `align=${align}`], panel => panel.addBottom(Panel.make(box), {align})],
    [['transpose'], panel => panel.transpose()],
    [['rotate', 'left'], panel => panel.rotateLeft()],
    [['rotate', 'right'], panel => panel.rotateRight()],
    [['flip', 'horizontal'], panel => panel.flipH()],
    [['flip', 'vertical'], panel => panel.flipV()],
  ];
};

const games = (symbols, count) => {
  const size = fc.integer({min: 1, max: 4});
  const operands = fc.record({
    x: fc.nat(3),
    y: fc.nat(3),
    width: size,
    height: size,
    box: boxOf(symbols),
    open: style,
    symbol: fc.constantFrom(...symbols),
    align: fc.constantFrom('left', 'center', 'right'),
    valign: fc.constantFrom('top', 'center', 'bottom'),
  });
  const step = operands.chain(values => fc.constantFrom(...operations(values)));
  return sample(fc.tuple(boxOf(symbols), fc.array(step, {minLength: 1, maxLength: 4})), count).map(([box, steps]) => ({
    box,
    steps: [[['pad', 0, 2, 2, 0], panel => panel.pad(0, 2, 2, 0)], ...steps],
  }));
};

const callOf = (box, steps) => ['play', 'make', box.join('\n'), ';', ...steps.flatMap(([words]) => [...words, ';'])];

// console-toolkit remembers that a reset came before a cell, and lets that override a style combined before it.
const forgetResets = (_x, _y, cell) =>
  cell && {...cell, state: Object.fromEntries(Object.entries(cell.state).filter(([, value]) => value))};

const cellsOf = panel =>
  panel.box.map(row =>
    row.map(cell => [
      cell?.symbol ?? '_',
      ...['bold', 'underline', 'foreground', 'background'].map(key => cell?.state[key] ?? null),
    ]),
  );

test('sequences of operations give the symbols and styles that console-toolkit gives', t => {
  const items = games(['a', 'b', 'c', 'é', '&', '*'], 150).map(({box, steps}) => {
    // console-toolkit has no panel with columns and no rows, so a sequence stops before it leaves nothing.
    let panel = Panel.make(box);
    const played = [];
    for (const step of steps) {
      const next = step[1](panel.clone().applyFn(forgetResets));
      if (!next.width || !next.height) break;
      panel = next;
      played.push(step);
    }
    return {panel, call: callOf(box, played)};
  });
  expectBoxes(t, setup, items, (lines, {panel}) => differs(cellsOf(Panel.make(lines.slice(0, -1))), cellsOf(panel)));
});

test('no sequence of operations leaves half of a wide character', t => {
  const items = games(['a', '测', '试', '👨‍👩‍👧'], 60).map(({box, steps}) => ({call: callOf(box, steps)}));
  expectBoxes(t, setup, items, lines => {
    const width = Number(lines.pop());
    return (
      lines.some(line => stringWidth(line) !== width || !/^(?:[a测试_ ]|👨‍👩‍👧)*$/u.test(strip(line))) &&
      'a row is broken'
    );
  });
});
