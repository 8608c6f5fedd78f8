// What the text tests share: many Bash calls in one process, and arbitraries of awkward text.
import fc from 'fast-check';
import {bash, root, run, seed} from '../support/support.js';

export const locales = ['C', 'C.UTF-8'];

// Each call comes as a count and its words. Its stdout and stderr, then its status, go back. NUL ends every field.
// A call whose status is tested runs without set -e, so a setup of errexit=1 leaves the status untested.
const driver = `
source "$0/box.sh"
source "$0/ansi-semantic.sh"
_module::load string/public
_module::load box/public
eval "$1"
read_words() { words=(); while ((count--)); do IFS= read -r -d '' word; words+=("$word"); done; }
while LC_ALL=C read -r -d '' count; do
  LC_ALL=C read_words
  status=0
  if [[ \${errexit-} ]]; then "\${words[@]}"; else "\${words[@]}" || status=$?; fi 2>&1 </dev/null
  printf '\\0%s\\0' "$status"
done`;

/** Runs each call, an array of words, and gives `{output, status}` for each. With 'latin1' a character is a byte. */
export const callBash = (calls, locale, {setup = '', encoding = 'utf8'} = {}) => {
  const input = Buffer.from(calls.map(words => `${words.length}\0${words.join('\0')}\0`).join(''), encoding);
  const env = {LC_ALL: locale, PATH: '/nonexistent', FORCE_COLOR: '', CLICOLOR_FORCE: ''};
  // Node's pipes are sockets, and with one on stdin Bash may take itself for a remote shell and read ~/.bashrc.
  const {code, stdout, stderr} = run(bash, ['--norc', '-c', driver, root, setup], {input, encoding, env});
  const fields = stdout.split('\0');
  if (code || stderr || fields.length !== calls.length * 2 + 1) {
    throw new Error(`Bash stopped at ${JSON.stringify(calls[fields.length >> 1])}: ${fields.at(-1)}${stderr}`);
  }
  return calls.map((_, index) => ({output: fields[index * 2], status: Number(fields[index * 2 + 1])}));
};

/** `TEST_SCALE=20` makes the random tests twenty times as long. */
export const sample = (arbitrary, count) =>
  fc.sample(arbitrary, {seed, numRuns: count * Number(process.env.TEST_SCALE ?? 1)});

/** Asserts that no case is wrong, and shows the shortest that are. */
export const expectNone = (t, wrong, message) => {
  const shortest = wrong.map(item => JSON.stringify(item)).sort((a, b) => a.length - b.length);
  t.deepEqual(shortest.slice(0, 3), [], message);
};

const oneOf = list => fc.constantFrom(...list);

const ascii = oneOf([
  'a',
  'word',
  'longer-word',
  'm',
  '1',
  '#',
  '*',
  '&',
  '%s',
  '$x',
  "'",
  '"',
  '[',
  '?',
  'C:\\new',
  '\\',
]);
const blank = oneOf([' ', ' ', ' ', '  ', '     ', '\n']);
const control = oneOf(['\n', '\n\n', '\r\n', '\t', '\r', '\b', '\x01', '\x07', '\x0f', '\x7f', '\x85']);

const whole = oneOf([
  '测试',
  'テスト',
  '한글',
  'é',
  '─',
  '…',
  '🚀',
  '⚠️',
  '👨‍👩‍👧',
  '🇺🇸',
  '1️⃣',
  '👍🏽',
  'हिन्दी',
  'กำ',
  'ｶﾞ',
]);

/** At least one character of each kind in internal.sh/string/table.sh. */
export const graphemePart = oneOf([
  ...'a1 测é\u0301\u200b\u200c\u200d\ufe0e\ufe0f\u20e3\u2028\u00ad\u302e\uff9e\u0600\u0d4e\u0915\u094d\u093e\u0e33',
  ...'\u1100\u115f\u1161\u11a8\uac00\uac01\u2764\u00a9\u{1f468}\u{1f3fd}\u{1f1fa}\u{1f1f8}\u{e0067}\u{16d67}',
]);

const parameter = oneOf(
  '0 1 2 3 4 4:3 4:0 5 7 9 11 10 21 22 23 24 25 31 92 39 44 105 49 53 55 58 59 01 00 38 5 38;5;208 48;2;1;2;3 58:5:1 999 '.split(
    ' ',
  ),
);
const sgr = fc.array(parameter, {maxLength: 3}).map(parameters => `\x1b[${parameters.join(';')}m`);

const finished = oneOf([
  ...['[0m', '[31m', '[1;32m', '[m', '[K', '[?25l', '[2 q', '[1M', '(B', '7', 'P1$r\x1b\\'].map(rest => `\x1b${rest}`),
  ...[']8;;http://example.com/a b\x1b\\', ']8;id=1;u\x07', ']8;;\x1b\\', ']8;;\x07', ']0;标题\x07'].map(
    rest => `\x1b${rest}`,
  ),
]);
const spelled = oneOf(['\\e[1m', '\\033[31m', '\\x1b[0m', '\\e[', '\\e[1M', '\\033']);
const unfinished = oneOf(['\x1b', '\x1b[', '\x1b[31', '\x1b]8;;u', '\x1b(']);

const textOf = (...weighted) =>
  fc
    .array(fc.oneof(...weighted.map(([weight, arbitrary]) => ({weight, arbitrary}))), {maxLength: 14, size: 'max'})
    .map(parts => parts.join(''));

/** Text as programs write it: whole graphemes and finished sequences. */
export const soundText = textOf([4, ascii], [4, blank], [3, whole], [2, sgr], [1, finished]);

const anyText = textOf(
  [3, ascii],
  [3, blank],
  [1, control],
  [2, whole],
  [3, graphemePart],
  [1, sgr],
  [1, finished],
  [1, spelled],
  [1, unfinished],
);

/** Any text. A little of it is long enough to be scanned in chunks. */
export const text = fc.oneof(
  {weight: 15, arbitrary: textOf([1, ascii], [1, blank])},
  {weight: 30, arbitrary: soundText},
  {weight: 50, arbitrary: anyText},
  {weight: 1, arbitrary: anyText.map(part => part.repeat(12))},
);
