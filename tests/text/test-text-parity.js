// Feeds the Bash modules and options-bash/text the same input, and compares the bytes of results and errors.
import fc from 'fast-check';
import test from 'tape-six';
import {
  ansi,
  Box,
  clean,
  execBox,
  forOutput,
  makePad,
  pad,
  TextError,
  truncate,
  width,
  wrap,
} from '../../ts/text/index.ts';
import {graphemes} from '../../ts/text/width.ts';
import {needsBash} from '../support/support.js';
import {callBash, expectNone, graphemePart, locales, sample, text} from './text-support.js';

const themes = {dots: '····‥:', wide: '口口口口一｜', red: '\x1b[31m++++-\x1b[1m|', five: '++++-', ascii: '####=!'};
const setup = [
  ...Object.entries(themes).map(([name, characters]) => `box_theme_${name}='${characters}'`),
  'cells() { string::_cells "$1"; printf "%s|" ${string_cells[@]+"${string_cells[@]}"}; }',
  'stored() { local value; "$1_to" value "${@:2}" && printf %s "$value"; }',
].join('\n');

// One locale's run also has the settings that are most likely to change what Bash does with text.
const settings = {C: "shopt -s nocasematch extglob failglob xpg_echo; set -C; IFS=$'1e. \\n'", 'C.UTF-8': ''};

const attempt = compute => {
  try {
    return {output: String(compute()), status: 0};
  } catch (error) {
    if (error instanceof TextError) return {output: `${error.message}\n`, status: 1};
    throw error;
  }
};

/** Compares `mirror(...words)` with the Bash call of those words. Only Bash starts an error with the function's name. */
const compare = (t, calls, mirror, prefix = ['stored']) => {
  const expected = calls.map(words => attempt(() => mirror(...words)));
  for (const locale of locales) {
    const results = callBash(
      calls.map(words => [...prefix, ...words]),
      locale,
      {setup: `${setup}\n${settings[locale]}`},
    );
    const wrong = results.flatMap(({output, status}, index) => {
      const bash = status ? output.replace(/^\w+::[\w:]+: (\w+: )?/, '') : output;
      const same = status === expected[index].status && bash === expected[index].output;
      return same ? [] : [{call: calls[index], bash, mirror: expected[index].output}];
    });
    expectNone(t, wrong, `${calls.length} calls agree under LC_ALL=${locale}`);
  }
  return expected.filter(({status}) => status).length / calls.length;
};

const call = (name, ...operands) => fc.tuple(fc.constantFrom(...name.split(' ')), ...operands);
const mostly = (good, ...bad) => fc.oneof({weight: 30, arbitrary: good}, fc.constantFrom(...bad));
const upTo = max =>
  mostly(fc.nat(max).map(String), '-1', '1e9', '08', '', 'x[$(touch x)]', '1000001', '1 ', '٣', '\x1b');
const across = mostly(fc.constantFrom('left', 'l', 'center', 'c', 'right', 'r'), 'top', 'middle', '');
const down = mostly(fc.constantFrom('top', 't', 'center', 'c', 'bottom', 'b'), 'left', '');
const padding = fc.constantFrom(' ', '.', '&', '\\', '%', '*', '─', '测', 'ab', '', '\u0301', '\x1b[2m.', '\t', '\n');
const theme = mostly(
  fc.constantFrom('unicode', 'rounded', 'double', 'heavy', ...Object.keys(themes)),
  'none',
  '',
  'a[0]',
);

test('string functions match', t => {
  const mirrors = {clean, length: width, make_pad: makePad, pad, truncate, wrap};
  const calls = fc.oneof(
    call('string::clean string::length', text),
    call('string::wrap string::truncate', text, upTo(14)),
    call('string::wrap', text, upTo(14)),
    call('string::truncate', text, upTo(10), fc.constantFrom('', '...', '→', '\x1b[2m…')),
    fc.oneof(call('string::pad', text, upTo(30), across, padding), call('string::make_pad', upTo(9), padding)),
  );
  const failing = compare(t, sample(calls, 1200), (name, ...operands) => mirrors[name.slice(8)](...operands));
  t.ok(failing > 0 && failing < 0.3, 'some calls are errors, and most are not');
});

test('graphemes match those of Intl.Segmenter, and so do their widths', t => {
  const texts = sample(
    fc.array(graphemePart, {minLength: 1, maxLength: 7}).map(parts => parts.join('')),
    600,
  );
  const split = text => Array.from(graphemes(text), grapheme => `${grapheme}|`).join('');
  const calls = texts.flatMap(text => [
    ['cells', text],
    ['string::length', text],
  ]);
  compare(t, calls, (name, text) => (name === 'cells' ? split(text) : `${width(text)}\n`), []);
});

test('box::exec pipelines match', t => {
  const step = fc.oneof(
    call('normalize norm n', across),
    call('pad_lr ph pad_tb pv extract e', upTo(3), upTo(3)),
    call('align_lr ah', across, upTo(24)),
    call('align_tb av', down, upTo(6)),
    call('set_pad sp', padding),
    mostly(call('clean c'), ['nothing'], ['pad_lr', '1'], ['frame'], ['pad_tb', '100000', '1']),
    call('frame f', theme),
    call('frame_title ft', theme, text),
    call('wrap w truncate t', upTo(12)),
  );
  const calls = call('box::exec', text, fc.array(step, {maxLength: 5})).map(words => words.flat(2));
  const failing = compare(t, sample(calls, 800), (_, box, ...steps) => execBox(box, steps, themes));
  t.ok(failing > 0.05 && failing < 0.5, 'some pipelines are errors, and most are not');
});

test('the other box functions match', t => {
  const mirrors = {
    make: (...lines) => Box.make(...lines),
    get_width: box => Box.from(box).width,
    get_height: box => Box.from(box).height,
    stack_lr: (a, b, align) => Box.from(a).stackLR(Box.from(b), align),
    stack_tb: (a, b, align) => Box.from(a).stackTB(Box.from(b), align),
  };
  const calls = fc.oneof(
    call('box::get_width box::get_height', text),
    call('box::make box::stack_lr box::stack_tb', text, text),
    call('box::stack_lr', text, text, down),
    call('box::stack_tb', text, text, across),
  );
  compare(t, sample(calls, 300), (name, ...operands) => mirrors[name.slice(5)](...operands));
});

test('output without color matches', t => {
  compare(t, sample(call('ansi::print', text), 200), (_, text) => `${forOutput(text, {})}\n`, []);
});

test('ansi functions match', t => {
  const byte = upTo(270).filter(Boolean);
  const names = Object.keys(ansi.sequences).flatMap(name => [name, name.replace(/^(text|fg)_/, '')]);
  const style = mostly(
    fc.constantFrom(...names, '1', '38;5;9', '\x1b[4m', '\\e[1m', '\x1b[m'),
    '',
    'nothing',
    'toString',
  );
  const within = (prefixes, list) => prefixes.flatMap(prefix => list.split(' ').map(name => prefix + name)).join(' ');
  const calls = fc
    .oneof(
      call(`${within(['color::', 'fg::', 'bg::'], 'rgb true')} fg::bright_rgb bg::bright_rgb`, byte, byte, byte),
      call('fg_true bg_true decoration_true', byte, byte, byte),
      call('fg bg decoration color::grey color::make_bright fg::grey bg::grey', fc.oneof(byte, upTo(17))),
      call(within(['code::'], 'fg bg fg_bright bg_bright'), upTo(8)),
      call(within(['cursor::'], 'up down left right forward backward next_line prev_line column'), byte),
      call('cursor::up screen::scroll_up screen::scroll_down'),
      call('cursor::pos cursor::pos_alt', byte, byte),
      call('get extract_sgr_commands', style),
      call('make sgr::make', style, style),
      call(
        'hyperlink',
        fc.constantFrom('https://example.com/é', 'a\x07b'),
        fc.constantFrom('', 'text', '\x1b[1m\x1b[2J\x9bx'),
      ),
    )
    .map(([name, ...operands]) => [`ansi::${name}`, ...operands]);
  const camelCase = name => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const find = name => name.split('::').reduce((object, key) => object[camelCase(key)], {ansi});
  compare(t, sample(calls, 1000), (name, ...operands) => find(name)(...operands));
});

test('the named sequences match', t => {
  if (!needsBash(t, 4.0)) return;
  const setup = `
    table() { for name in "\${!ansi_style_sgr_commands[@]}"; do echo "$name=\${ansi_style_sgr_commands[$name]}"; done; }
    semantic() { echo "$SEMANTIC_ERROR $SEMANTIC_WARN $SEMANTIC_INFO $SEMANTIC_OK"; }`;
  const [table, semantic] = callBash([['table'], ['semantic']], 'C', {setup}).map(({output}) => output.slice(0, -1));
  t.deepEqual(Object.fromEntries(table.split('\n').map(line => line.split('='))), {...ansi.sequences});
  t.deepEqual(semantic.split(' '), Object.values(ansi.semantic));
});
