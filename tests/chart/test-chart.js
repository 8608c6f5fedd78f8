// chart.sh against console-toolkit. On purpose, a chart here is always a full rectangle, is cut at its maximum, has its
// labels at the base and no negative values, and has eighths, thickness and reverse in every variant.
import {stripVTControlCharacters as strip} from 'node:util';
import Panel from 'console-toolkit/panel.js';
import fc from 'fast-check';
import stringWidth from 'string-width';
import test from 'tape-six';
import {differs, expectBoxes} from '../support/rich-support.js';
import {sample} from '../text/text-support.js';

const colors = ['31', '32', '33', '34'];
const setup = `source "$0/chart.sh"; chart_theme_test=($'\\e['{${colors}}m)`;
const theme = colors.map(foreground => ({colorState: {foreground}}));

// Eighths of a power of two are exact in floating point, so the oracle's remainders tie where decimal ones do.
const value = fc.oneof({weight: 6, arbitrary: fc.nat(40).map(eighths => eighths / 8)}, fc.constant(null));
const rows = fc.array(fc.array(value, {minLength: 1, maxLength: 3}), {minLength: 1, maxLength: 3});
const words = data => data.map(row => row.map(item => item ?? '-').join(' '));

/** The symbol and color of each cell that is not blank, by line. */
const picture = panel =>
  panel.box.map(row =>
    row
      .map(cell => (cell && cell.symbol !== ' ' ? cell.symbol + cell.state.foreground : ' '))
      .join('')
      .trimEnd(),
  );

/** The oracle's chart as a rectangle. It leaves some reversed bars at the left edge, so those are mirrored instead. */
const drawWith = (draw, kind, {data, length, reverse, ...options}) => {
  const numbers = data.map(row => row.map(item => item ?? 0));
  const panel = Panel.make(draw(numbers, length, {...options, theme, reverse: reverse && kind === 'columns'}));
  if (kind === 'columns') return panel.resizeV(length, reverse ? 'bottom' : 'top');
  panel.resizeH(length);
  return reverse ? panel.flipH() : panel;
};

// Each variant, with the thicknesses that the oracle draws properly as bars and as columns.
const variants = [
  ['plain', ['draw=plain'], {bars: [1, 2], columns: [1]}],
  ['plain-grouped', ['draw=plain', 'grouped'], {bars: [1], columns: [1]}],
  ['frac-grouped', ['draw=eighths', 'grouped'], {bars: [1], columns: [1, 2]}],
  ['block-frac', ['draw=blocks'], {bars: [0.5, 1, 1.25, 2], columns: [0.5, 1, 1.25, 2]}],
  ['block-frac-grouped', ['draw=blocks', 'grouped'], {bars: [0.25, 1], columns: [0.5, 1, 1.25, 2]}],
];

for (const [variant, attributes, thicknesses] of variants) {
  for (const kind of ['bars', 'columns']) {
    // In eighths the oracle does not reverse, and leaves out a column that has no height.
    const eighths = variant === 'frac-grouped';
    const full = fc.array(
      fc.array(
        fc.integer({min: 16, max: 64}).map(number => number / 8),
        {minLength: 2, maxLength: 2},
      ),
      {minLength: 1, maxLength: 3},
    );
    const chart = fc.record({
      data: eighths && kind === 'columns' ? full : rows,
      length: fc.integer({min: 1, max: 12}),
      maxValue: fc.constantFrom(8, 16),
      gap: fc.nat(2),
      groupGap: fc.nat(2),
      rectSize: fc.constantFrom(...thicknesses[kind]),
      reverse: eighths ? fc.constant(false) : fc.boolean(),
    });

    test(`${kind} with ${attributes.join(' ')} are console-toolkit's ${variant}`, async t => {
      const {default: draw} = await import(`console-toolkit/charts/${kind}/${variant}.js`);
      const items = sample(chart, 30).map(item => ({
        expected: picture(drawWith(draw, kind, item)),
        call: [
          ...[`chart::${kind}`, ...attributes, `${kind === 'bars' ? 'width' : 'height'}=${item.length}`],
          ...[`max=${item.maxValue}`, `gap=${item.gap}`, `group_gap=${item.groupGap}`, `thickness=${item.rectSize}`],
          ...['theme=test', 'color=yes', ...(item.reverse ? ['reverse'] : []), '--', ...words(item.data)],
        ],
      }));
      expectBoxes(t, setup, items, (lines, {expected}) => differs(picture(Panel.make(lines)), expected));
    });
  }
}

test('every combination of attributes gives a rectangle, with no sequence when there is no color', t => {
  const flags = ['grouped', 'reverse', 'max=full', 'thickness=2', 'gap=1', 'legend=a,测试', 'empty=·', 'theme=ascii'];
  const chart = fc.tuple(
    fc.constantFrom(['chart::bars', 'width=7'], ['chart::columns', 'height=3']),
    fc.constantFrom('draw=plain', 'draw=eighths', 'draw=blocks'),
    fc.subarray(flags),
    rows,
    fc.constantFrom('x', '测试', 'quite-long'),
  );
  const items = sample(chart, 60).map(([start, draw, chosen, data, label]) => ({
    label,
    count: data.length,
    call: [...start, draw, ...chosen, 'labels', '--', ...words(data).map(row => `<${label}> ${row}`)],
  }));
  expectBoxes(t, setup, items, (lines, {label, count}) => {
    const text = lines.join('\n');
    const widths = new Set(lines.map(line => stringWidth(line)));
    return differs([widths.size, text.split(`<${label}>`).length - 1, strip(text)], [1, count, text]);
  });
});
