// Compares alphanumeric.sh with console-toolkit, and its table with the Unicode data. Unlike the oracle, it names a
// harpoon by the side of its barb, refuses a missing arrow, gives a negative number a fraction, and never writes zero as ↉.
import {readFileSync} from 'node:fs';
import * as arrows from 'console-toolkit/alphanumeric/arrows.js';
import * as fractions from 'console-toolkit/alphanumeric/fractions.js';
import {toRoman, toRomanLowerUnicode, toRomanUnicode} from 'console-toolkit/alphanumeric/roman.js';
import * as scripts from 'console-toolkit/alphanumeric/unicode-cultural-numbers.js';
import * as letters from 'console-toolkit/alphanumeric/unicode-letters.js';
import * as numbers from 'console-toolkit/alphanumeric/unicode-numbers.js';
import fc from 'fast-check';
import test from 'tape-six';
import {renderAlphanumericTable} from '../../tools/write-alphanumeric-table.ts';
import {expectLines} from '../support/number-support.js';
import {root} from '../support/support.js';
import {sample} from '../text/text-support.js';

const renamed = {
  arabicIndicExtended: 'extended_arabic_indic',
  palmyren: 'palmyrene',
  dingbatsCircledSansSerif: 'circled_sans_serif',
  dingbatsNegativeCircled: 'negative_circled',
  dingbatsNegativeCircledSansSerif: 'negative_circled_sans_serif',
  withStroke: 'stroke',
  withTail: 'tail',
  withLoop: 'loop',
  withVStroke: 'vertical_stroke',
  withDoubleVStroke: 'double_vertical_stroke',
};
const ours = name => renamed[name] ?? name.replace(/[A-Z]/g, capital => `_${capital.toLowerCase()}`);
const range = (from, to) => Array.from({length: to - from + 1}, (_, index) => from + index);

test('the table is current', t => {
  const current = readFileSync(`${root}/internal.sh/alphanumeric/table.sh`, 'utf8') === renderAlphanumericTable();
  t.ok(current, 'internal.sh/alphanumeric/table.sh is what tools/write-alphanumeric-table.ts writes');
});

test('Roman numerals match', t => {
  const values = [...range(1, 130), ...sample(fc.integer({min: 131, max: 3999}), 200)];
  const forms = Object.entries({ascii: toRoman, unicode: toRomanUnicode, unicode_lower: toRomanLowerUnicode});
  const cases = forms.flatMap(([form, oracle]) => values.map(value => [['roman', value, form], oracle(value)]));
  expectLines(t, 'alphanumeric', cases);
});

test('fractions match', t => {
  // The last digit keeps a value off the middle between two fractions, where floating point decides for the oracle.
  const values = sample(fc.nat(30_000), 120).map(count => `${(count / 10_000).toFixed(4)}3`);
  const sets = {
    all: fractions.getFraction,
    thirds: fractions.getThirds,
    quarters: fractions.getQuarters,
    fifths: fractions.getFifths,
    sixths: fractions.getSixths,
    eighths: fractions.getEighths,
  };
  const cases = Object.entries(sets).flatMap(([set, oracle]) =>
    values.map(value => [['fraction', value, set], oracle(Number(value))]),
  );
  expectLines(t, 'alphanumeric', cases);
});

test('arrows match, but for harpoons', t => {
  const cases = Object.entries(arrows)
    .filter(([name, symbols]) => Array.isArray(symbols) && !name.startsWith('withBarb'))
    .flatMap(([name, symbols]) =>
      ['left', 'up', 'right', 'down'].map((direction, index) => [['arrow', direction, ours(name)], symbols[index]]),
    )
    .filter(([, symbol]) => symbol !== ' ');
  expectLines(t, 'alphanumeric', cases);
});

test('every letter of every style matches', t => {
  const text = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcefghijklmnopqrstuvwxyz, é!';
  const cases = Object.keys(letters.transcodeTables).flatMap(name =>
    // Unicode has one small squared letter, d, which the oracle lacks.
    [text, name === 'squared' ? '' : 'd'].map(part => [['transcode', part, ours(name)], letters.transcode(part, name)]),
  );
  expectLines(t, 'alphanumeric', cases);
});

test('every numeral of every style matches', t => {
  const cases = Object.entries({...numbers.transcodeTables, ...scripts.transcodeTables})
    .flatMap(([name, table]) => range(0, 50).map(value => [['symbol', value, ours(name)], table.get(value)]))
    .filter(([, symbol]) => symbol);
  expectLines(t, 'alphanumeric', cases);
});
