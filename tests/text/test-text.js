// The parts of options-bash/text that the parity tests cannot reach. test-browser.js also runs this file in Chromium.
import test from 'tape-six';
import {
  ansi,
  Box,
  execBox,
  forOutput,
  frameThemes,
  pad,
  TextError,
  takesColor,
  width,
  wrap,
} from '../../ts/text/index.ts';

test('a box is built by steps that leave it unchanged', t => {
  const box = Box.make('Hello', '世界');
  t.deepEqual(box.padLR(1, 1).frame('rounded', 'Hi').lines, ['╭─ Hi ──╮', '│ Hello │', '│ 世界  │', '╰───────╯']);
  t.deepEqual([`${box}`, box.width, box.height], ['Hello\n世界 ', 5, 2]);
  t.equal(`${Box.from('a').frame({characters: frameThemes.ascii})}`, execBox('a', ['frame', 'ascii']));
});

test('stacked boxes can take more steps', t => {
  const row = Box.from('a').stackLR(Box.from('bb\nc'), 'bottom');
  t.deepEqual(row.stackTB(Box.from('d'), 'right').frame('ascii').lines, ['+---+', '| bb|', '|ac |', '|  d|', '+---+']);
});

test('an error cuts a long value between characters', t =>
  t.throws(() => pad('a', `x${'é'.repeat(150)}`), /not 'xé{99}\.\.\.'$/));

test('a size that is not a whole number in range is a TextError', t => {
  for (const size of [-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 1e9]) {
    t.throws(() => pad('a', size), TextError, `pad to ${size}`);
    t.throws(() => Box.from('a').padTB(size, 0), TextError, `padTB by ${size}`);
  }
  t.throws(() => wrap('a', 0), /from 1 to/);
  t.throws(() => ansi.fg(256), /from 0 to 255, not '256'/);
});

test('graphemes are whole wherever they fall in a long text', t => {
  for (let lead = 245; lead <= 256; ++lead)
    t.equal(width(`${'a'.repeat(lead)}👨‍👩‍👧🇺🇸🇺🇸`), lead + 6, `after ${lead} letters`);
  t.equal(width(`e${'\u0301'.repeat(2000)}`), 1, 'one grapheme longer than a window');
});

test('color needs a terminal that is not dumb, and can be refused or forced', t => {
  const cases = [
    [true, {}, true],
    [false, {}, false],
    [true, {TERM: 'dumb'}, false],
    [true, {NO_COLOR: '1'}, false],
    [true, {NO_COLOR: ''}, true],
    [false, {FORCE_COLOR: '1', NO_COLOR: '1'}, true],
    [false, {CLICOLOR_FORCE: '1'}, true],
    [false, {FORCE_COLOR: '0'}, false],
    [true, {FORCE_COLOR: '0'}, false],
    [true, {FORCE_COLOR: 'false', CLICOLOR_FORCE: '1'}, false],
    [true, {CLICOLOR: '0'}, false],
    [false, {CLICOLOR: '0', CLICOLOR_FORCE: '1'}, true],
    [true, {NO_COLOR: '1', CLICOLOR_FORCE: '1'}, false],
  ];
  for (const [isTTY, env, expected] of cases) t.equal(takesColor({isTTY, env}), expected, JSON.stringify([isTTY, env]));
  t.equal(forOutput('\x1b[1ma', {isTTY: true}), '\x1b[1ma');
});
