// Compares number.sh with console-toolkit, and filters out the cases where the two differ.
// On purpose, number.sh is exact at halves and past 15 digits, has no -0, takes an empty separator, rounds before it
// picks a prefix (999999 is 1M), keeps asked-for zeros, normalizes exponents, and refuses to compare a negative number.
import * as oracle from 'console-toolkit/alphanumeric/number-formatters.js';
import {numberExponent} from 'console-toolkit/alphanumeric/unicode-numbers.js';
import fc from 'fast-check';
import test from 'tape-six';
import {expectLines} from '../support/number-support.js';
import {sample} from '../text/text-support.js';

/** Up to nine digits that end in 3, so no value is an exact half, where floating point decides for the oracle. */
const decimal = (min, max) =>
  fc
    .tuple(fc.stringMatching(/^[1-9][0-9]{0,7}$/), fc.integer({min, max}))
    .map(([digits, power]) => String(Number(`0.${digits}3e${power}`)));
const signed = (min, max) => fc.tuple(fc.constantFrom('', '-'), decimal(min, max)).map(parts => parts.join(''));

const options = fc.record({
  decimals: fc.nat(3),
  keepSign: fc.boolean(),
  keepFractionAsIs: fc.boolean(),
  comma: fc.constantFrom(',', "'", '_', '\u202f'),
  dot: fc.constantFrom('.', ','),
});
const words = ({decimals, keepSign, keepFractionAsIs, comma, dot}) => [
  `decimals=${decimals}`,
  `separator=${comma}`,
  `point=${dot}`,
  ...(keepSign ? ['sign'] : []),
  ...(keepFractionAsIs ? ['keep_zeros'] : []),
];

test('formatted numbers match', t => {
  const cases = sample(fc.tuple(signed(-3, 12), options), 500)
    .map(([value, given]) => [['format', value, ...words(given)], oracle.formatNumber(Number(value), given)])
    .filter(([, text]) => !/^-[0.,]*$/.test(text));
  expectLines(t, 'number', cases);
});

test('abbreviations match', t => {
  const cases = sample(fc.tuple(signed(1, 15), options), 500)
    .filter(([value, {decimals}]) => !/10,000|,000[kMGT]/.test(oracle.abbrNumber(Number(value), {decimals})))
    .map(([value, given]) => [['abbreviate', value, ...words(given)], oracle.abbrNumber(Number(value), given)]);
  expectLines(t, 'number', cases);
});

test('exponents match', t => {
  const cases = sample(fc.tuple(signed(-200, 200), fc.nat(10), fc.boolean()), 150).flatMap(([value, digits, plus]) => {
    const text = Number(value).toExponential(digits);
    const simple = oracle.simplifyExponent(text, {keepExpPlus: plus});
    const call = ['exponent', text, ...(plus ? ['exponent_sign'] : [])];
    return [
      [call, simple],
      [[...call, 'superscript'], numberExponent(simple)],
    ];
  });
  expectLines(t, 'number', cases);
});

test('durations match', t => {
  const times = fc
    .integer({min: -11, max: 1})
    .chain(low => fc.array(decimal(low, low + 2), {minLength: 1, maxLength: 4}));
  const cases = sample(fc.tuple(times, fc.boolean(), fc.boolean()), 300).map(([values, unicode, keepFractionAsIs]) => {
    const format = {...oracle.prepareTimeFormat(values.map(Number), 1, unicode), keepFractionAsIs};
    const flags = [...(unicode ? ['unicode'] : []), ...(keepFractionAsIs ? ['keep_zeros'] : [])];
    return [
      ['duration', ...values, ...flags],
      values.map(value => oracle.formatTime(Number(value), format)).join('\n'),
    ];
  });
  expectLines(t, 'number', cases);
});

test('comparisons match', t => {
  const near = fc.tuple(decimal(5, 5), decimal(-2, 5)).map(([a, gap]) => [a, String(Number(a) + Number(gap))]);
  const pairs = fc.oneof(
    fc.tuple(decimal(-3, 5), decimal(-3, 5)),
    near,
    near.map(pair => pair.toReversed()),
  );
  // The oracle's quotient is inexact too, so each pair ends in digits that keep it off a half.
  const cases = sample(pairs, 600).map(([a, b]) => {
    const pair = [Number(a) * 1.000000137, Number(b)];
    const {less, equality, percentage, ratio} = oracle.compareDifference(...pair);
    const difference = `${percentage ? `${percentage}%` : `${ratio}x`} ${less ? 'smaller' : 'bigger'}`;
    return [['compare', ...pair], equality ? 'equal' : difference];
  });
  expectLines(t, 'number', cases);
});
