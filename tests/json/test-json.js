// json.sh, read back with JSON.parse.
import fc from 'fast-check';
import test from 'tape-six';
import {bash, root, run, seed} from '../support/support.js';

const script = (code, args = []) => run(bash, ['-c', `source "${root}/json.sh"; ${code}`, 'tool', ...args]);

const texts = fc.string({
  unit: fc.oneof(fc.string({unit: 'binary', maxLength: 1}), fc.constantFrom(...'"\\&\n\x01\x7f:')),
});
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, {seed, numRuns});

test('any text comes back', t => {
  const values = sample(texts, 300).map(text => text.replaceAll('\0', ''));
  t.deepEqual(JSON.parse(script('json::array -- "$@"', values).stdout), values);
  const pairs = values.map((value, index) => [`${index} ${value}`, value]);
  const words = pairs.flatMap(([key, value]) => [`${key}:string`, value]);
  t.deepEqual(JSON.parse(script('json::object "$@"', words).stdout), Object.fromEntries(pairs));
});

test('the json type takes what JSON.parse takes', t => {
  const whole = sample(fc.json({maxDepth: 3}), 100);
  const pieces = fc.constantFrom(...'{}[],:" -.e01\\', 'null', 'TRUE', '"a"', '\\u00', '\n', '\x01');
  const strings = fc.string({unit: fc.constantFrom(...'\\\\"nNuU0\x01\x7f\t'), maxLength: 6}).map(text => `"${text}"`);
  // Long text is handled in chunks, whose ends may fall inside an escape.
  const long = ['', 'a'].map(start => JSON.stringify(start + '"\\'.repeat(5000)));
  const values = [...whole, ...sample(fc.string({unit: pieces, maxLength: 5}), 400), ...sample(strings, 300), ...long];
  const parses = text => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  const verdicts = script(
    'shopt -s nocasematch; for v; do json::array json -- "$v" &>/dev/null && echo true || echo false; done',
    values,
  );
  const lines = verdicts.stdout.split('\n');
  t.deepEqual(
    values.filter((value, index) => lines[index] !== String(parses(value))),
    [],
  );
});

test('types, and values that are not of theirs', t => {
  const code = 'json::object_to o n:number -1.5e3 b:bool 1 z:null "" j:json "[1]"; echo "$o"; json::array number --';
  t.equal(script(code).stdout, '{"n":-1.5e3,"b":true,"z":null,"j":[1]}\n[]\n');
  for (const [call, reason] of [
    ['json::object n:number 01', /"n" must be a number/],
    ['json::object b:bool maybe', /true or false/],
    ['json::object a', /a value after each key/],
    ['json::object a:b c', /the type must be/],
    [`json::object name $'\\xff'`, /"name" has bytes that are not UTF-8/],
    [`json::array -- $'\\xed\\xa0\\x80'`, /not UTF-8/],
  ]) {
    const {code, stdout, stderr} = script(call);
    t.deepEqual([code > 0, stdout], [true, ''], call);
    t.matchString(stderr, reason);
  }
});
