// The quick reader of plain YAML gives the library's tree, or gives up.
import {isDeepStrictEqual} from 'node:util';
import fc from 'fast-check';
import test from 'tape-six';
import {stringify} from 'yaml';
import {readFullYaml} from '../../ts/spec/yaml-full.ts';
import {readPlainYaml} from '../../ts/spec/yaml-plain.ts';
import {seed} from '../support/support.js';

const typical = `\
# A comment
name: tool   # another
version: 1.10
details: |
  Two lines,

    one indented: # and all
footer: |-
  No last newline
options:
  - { names: [--env, -e], description: 'It''s here', choices: [1, 007, true, ~, "a\\"b"], default: a:b }
  - names:
    - --dry-run

    hidden: False
commands:
- names: [
    db,
    d
    ]
  examples:
    - - tool db#1 [x], {y}
`;

/** The quick reader does not tell from text a number that prints otherwise than it was typed. */
const comparable = tree =>
  JSON.parse(JSON.stringify(tree), (_, node) =>
    node?.kind === 'scalar' && !/^(|~|null|true|false)$/i.test(node.source) && String(node.value) !== node.source
      ? {...node, value: node.source}
      : node,
  );

const agrees = (text, tree) => {
  const full = readFullYaml(text, 'cli.yaml');
  return !full.faults.length && isDeepStrictEqual(comparable(tree), comparable(full.tree));
};

test('what people and programs usually write is read without the library', t => {
  const data = {name: 't', options: [{names: ['--a', '-a'], description: 'a: b', min: 1}], commands: []};
  for (const text of [typical, stringify(data), JSON.stringify(data), JSON.stringify(data, null, 2)])
    t.ok(readPlainYaml(text) && agrees(text, readPlainYaml(text)), text.slice(0, 20));
});

test('a changed text is read as the library reads it, or not at all', t => {
  const pieces = [
    ...'{}[],:-?*&!|>"\'\n\t #%\\a1é',
    '',
    '  ',
    '\n ',
    '\n  ',
    '\n\n',
    ': ',
    '- ',
    ' #',
    '|\n',
    '---',
    '1e3',
  ];
  const edit = fc.tuple(fc.nat(typical.length), fc.constantFrom(0, 0, 1, 2, 9, 999), fc.constantFrom(...pieces));
  const change = (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length);
  const read = fc
    .sample(fc.array(fc.noBias(edit), {minLength: 1, maxLength: 3}), {seed, numRuns: 2000})
    .map(edits => edits.reduce(change, typical))
    .filter(readPlainYaml);
  t.ok(read.length > 200, `${read.length} texts were read`);
  t.deepEqual(read.filter(text => !agrees(text, readPlainYaml(text))).slice(0, 1), []);
});
