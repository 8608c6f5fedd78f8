// Seeded fuzzing of the escape and UTF-8 scanner, and properties that need no second implementation.
import {readdirSync} from 'node:fs';
import fc from 'fast-check';
import stringWidth from 'string-width';
import test from 'tape-six';
import {clean, width} from '../../ts/text/index.ts';
import {track} from '../../ts/text/style.ts';
import {tempDir} from '../support/support.js';
import {callBash, expectNone, locales, sample, soundText} from './text-support.js';

const fragment = fc.constantFrom(
  ...'\x1b\x1b\x1b[]\\\x07;m08P \t\n\r\x01\x7f\x0e*?\x80\xbf\xc0\xc2\xe0\xe2\xed\xa0\xf0\xf4\x90\xff',
  ...['\x1b[', '\x1b]8;;', '\\e[', '\\x', '\\u', '\\0', '\xe6\xb5', '\xf0\x9f\x91', '\xe2\x80\x8d', '\xe6\xb5\x8b'],
  ...['$(: >ran)', '`: >ran`', 'a[$(: >ran)]', '%n', '%s', '${x?}'],
);
const anyByte = fc.integer({min: 1, max: 255}).map(byte => String.fromCharCode(byte));
const shortBytes = fc
  .array(fc.oneof(fragment, fragment, anyByte), {maxLength: 16, size: 'max'})
  .map(parts => parts.join(''));
const bytes = fc.oneof(
  {weight: 30, arbitrary: shortBytes},
  shortBytes.map(part => part.repeat(20)),
);

test('random bytes give no Bash error, run nothing, and give one result in every locale', t => {
  const folder = tempDir();
  const calls = sample(bytes, 150).flatMap(text => [
    ['string::length', text],
    ['string::clean', text],
    ['string::pad', text, '30', 'center', text],
    ['string::wrap', text, '7'],
    ['string::truncate', text, '5', text],
    ['box::exec', text, 'normalize', 'right', 'frame_title', 'ascii', text.replaceAll('\n', '')],
    ['box::out', text],
  ]);
  const [first, second] = locales.map(locale => callBash(calls, locale, {setup: `cd '${folder}'`, encoding: 'latin1'}));
  const failed = ({status, output}) => status || /\.sh: line \d+/.test(output);
  expectNone(
    t,
    calls.filter((_, index) => failed(first[index])),
    `${calls.length} calls succeed`,
  );
  expectNone(
    t,
    calls.filter((_, index) => first[index].output !== second[index].output),
    'the locale changes nothing',
  );
  t.deepEqual(readdirSync(folder), [], 'nothing ran');
});

test('no text makes a private entry point trip set -e', t => {
  const calls = sample(fc.oneof(bytes, fc.constant('')), 60).flatMap(text => [
    ...['length', 'clean', 'cells', 'track', 'expand', 'rows'].map(name => [`string::_${name}`, text]),
    ['string::_seal'],
    ...['pad', 'wrap', 'truncate'].map(name => [`string::_${name}`, text, '6']),
    ['string::_fill', '5', text],
    ['box::_exec', text, ...'n c ph 0 0 pv 0 0 ah r 9 av b 3 f ascii e 1 9 w 4 t 3 e 9 0 ph 1 1 f ascii'.split(' ')],
    ['box::_stack_lr', text, '', 'c'],
    ['box::_stack_tb', '', text, 'c'],
  ]);
  const results = callBash(calls, 'C.UTF-8', {setup: 'errexit=1', encoding: 'latin1'});
  expectNone(
    t,
    calls.filter((_, index) => results[index].output),
    `${calls.length} calls are silent`,
  );
});

test('bytes that are no sequence and no layout pass through a box unchanged', t => {
  const texts = sample(bytes, 200).map(text => text.replace(/[\x08-\x0f\x1b\\]/g, ''));
  const results = callBash(
    texts.map(text => ['box::exec', text, 'clean']),
    'C.UTF-8',
    {encoding: 'latin1'},
  );
  expectNone(
    t,
    texts.filter((text, index) => results[index].output !== `${text}\n`),
    'every byte is kept',
  );
});

test('string::out expands what echo -e expands', t => {
  const word = fc
    .array(fc.constantFrom(...'\\\\\\\\abcntx01478uU"\'?% é'), {maxLength: 8})
    .map(parts => parts.join(''));
  // No variable can hold the NUL that echo would write.
  const texts = sample(word, 600).filter(
    text => !/\\([xuU]?0|[uU][a-c\d])/.test(text) || /^[^\\]*\\0[147]\d?$/.test(text),
  );
  const results = callBash(
    texts.flatMap(text => [
      ['string::out', text],
      ['echo', '-e', text],
    ]),
    'C.UTF-8',
    {setup: 'FORCE_COLOR=1'},
  );
  expectNone(
    t,
    texts.filter((_, index) => results[2 * index].output !== results[2 * index + 1].output),
    `${texts.length} texts`,
  );
});

/** Checks `holds(lines of the result, text, width)` for Bash calls on sound text. */
const expectAlways = (t, makeCall, properties) => {
  const cases = sample(fc.tuple(soundText, fc.integer({min: 4, max: 16})), 200);
  const results = callBash(
    cases.map(([text, cells]) => makeCall(text, String(cells))),
    'C.UTF-8',
  );
  const lines = results.map(({output}) => output.replace(/\n$/, '').split('\n'));
  for (const [name, holds] of Object.entries(properties)) {
    expectNone(
      t,
      cases.filter((operands, index) => !holds(lines[index], ...operands)),
      name,
    );
  }
};

const ink = text => clean(text).replace(/\s/g, '');
const fit = (lines, _, cells) => lines.every(line => width(line) <= cells);
const sealed = lines => lines.every(line => !track(line).open);

test('wrapping', t => {
  expectAlways(t, (text, cells) => ['string::wrap', text, cells], {
    'no line is too wide': (lines, text, cells) => /हिन्दी/.test(text) || fit(lines, text, cells),
    'only spaces are lost': (lines, text) => ink(lines.join('')) === ink(text),
    'no style is left open': sealed,
  });
});

test('truncating', t => {
  expectAlways(t, (text, cells) => ['string::truncate', `${text}.`, cells, ''], {
    'no line is too wide': fit,
    'each line is the start of what it was': (lines, text) =>
      clean(`${text}.`)
        .split('\n')
        .every((line, index) => line.startsWith(clean(lines[index] ?? ''))),
    'no style is left open': sealed,
  });
});

test('framing', t => {
  const comparable = text => text.replace(/हिन्दी|กำ/g, '');
  expectAlways(
    t,
    (text, cells) => ['box::exec', comparable(text), 'wrap', cells, 'pad_lr', '1', '1', 'frame', 'heavy'],
    {
      'string-width finds the border straight': lines =>
        new Set(lines.map(line => stringWidth(clean(line)))).size === 1,
      'the border has no style': lines => lines.every(line => /^[┏┃┗]/.test(line) && !track(line.slice(0, -1)).open),
    },
  );
});
