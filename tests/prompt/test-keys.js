// The key reader, fed from a file: against Node's, and on long runs of one byte.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {emitKeypressEvents} from 'node:readline';
import {PassThrough} from 'node:stream';
import fc from 'fast-check';
import test from 'tape-six';
import {bash, root, run, seed, tempDir} from '../support/support.js';

const cwd = tempDir();
const script = (code, bytes) => {
  writeFileSync(join(cwd, 'typed'), bytes);
  const start = 'source "$lib/prompt.sh"; _module::load prompt/terminal; shopt -s nocasematch';
  return run(bash, ['-c', `${start}; { ${code}; } <typed`], {cwd, env: {lib: root}});
};

/** The keys up to the end of the input, which reads as Esc. */
const readKeys = bytes => {
  const print = 'if [[ $_prompt_key == text ]]; then echo "<$_prompt_text>"; else echo "$_prompt_key"; fi';
  const {stdout} = script(`while prompt::_read_key; [[ $_prompt_key != escape ]]; do ${print}; done`, bytes);
  return stdout.split('\n').slice(0, -1);
};

const moves = ['up', 'down', 'left', 'right', 'home', 'end'];
const names = {return: 'enter', enter: 'enter', pageup: 'page-up', pagedown: 'page-down'};
const plainNames = ['backspace', 'tab', 'delete', ...moves];

/** What Node's readline takes one key for, in our words. */
const readByNode = bytes => {
  const [stream, keys] = [new PassThrough(), []];
  emitKeypressEvents(stream);
  stream.on('keypress', (text, {name, sequence}) => {
    if (/^\P{Cc}$/u.test(text ?? '')) keys.push(`<${text}>`);
    else if (sequence.startsWith('\x1b') && !['[', 'O'].includes(sequence[1])) keys.push('other');
    else keys.push(names[name] ?? (plainNames.includes(name) ? name : 'other'));
  });
  stream.emit('data', bytes);
  return keys;
};

const oneOf = (start, ends) => fc.constantFrom(...ends).map(end => start + end);
const sequence = fc.oneof(
  ...['\x1b[', '\x1bO', '\x1b[1;5', '\x1b[1;2'].map(start => oneOf(start, 'ABCDHFPQ')),
  oneOf('\x1b[', ['1~', '2~', '3~', '4~', '5~', '6~', '7~', '8~', '15~', '24;2~', '200~', '2$', '[A', '[E']),
);
const character = fc.oneof(
  fc.string({unit: 'binary', minLength: 1, maxLength: 1}).filter(text => /\P{Cc}/u.test(text)),
  fc.constantFrom(...'[OA1;~ \\*%é测'),
);
const key = fc.oneof(
  character,
  sequence,
  fc.constantFrom(...'\r\n\t\x7f\x00\x07\x1f\u009b'),
  sequence.map(text => `\x1b${text}`),
  oneOf('\x1b', 'aoé测😀\r\n\x00\x7f'),
);

test('keys read as Node reads them', t => {
  const keys = fc.sample(key, {seed, numRuns: 300});
  const found = readKeys(keys.join(''));
  t.deepEqual(
    found.map((name, index) => [keys[index], name]),
    keys.map(each => [each, ...readByNode(each)]),
  );
});

test('of any bytes, the text is what a UTF-8 decoder keeps', t => {
  const byte = fc.constantFrom(
    0x61,
    0x80,
    0x8f,
    0x9b,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xc3,
    0xe0,
    0xe9,
    0xed,
    0xf0,
    0xf4,
    0xff,
  );
  const bytes = Buffer.from(fc.sample(byte, {seed, numRuns: 2000}));
  const kept = [...bytes.toString().replace(/[\ufffd\p{Cc}]/gu, '')].map(text => `<${text}>`);
  t.deepEqual(
    readKeys(bytes).filter(name => name !== 'other'),
    kept,
  );
});

test('Enter is not lost after a key that is cut short', t =>
  t.deepEqual(readKeys(Buffer.from('\x1b[\r\x1bO\r\xe9\r', 'latin1')), Array(3).fill(['other', 'enter']).flat()));

test('ten times as long a run takes at most twelve times the commands', t => {
  const edit = "_prompt_columns=10; PS4='+ '; set -x; prompt::_edit_line '> ' shown";
  for (const [start, unit, end] of [
    ['', 'a', ''],
    ['a', ' ', '\x17'],
    ['', '\xe6\xb5\x8b', '\x01'],
    ['', '\x7f', ''],
    ['', '\x80', ''],
    ['', '\xf0', ''],
    ['\x1b[', '1', '~'],
  ]) {
    const [short, long] = [50, 500].map(count => {
      const {code, stderr} = script(edit, Buffer.from(`${start}${unit.repeat(count)}${end}\r`, 'latin1'));
      t.equal(code, 0, 'it reads up to Enter');
      return stderr.match(/^\++ /gm).length;
    });
    t.ok(long <= 12 * short, `${JSON.stringify(unit)}: ${short} and ${long}`);
  }
});
