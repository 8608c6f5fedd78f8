// CSV and JSON of table.sh against independent libraries.
import {parse} from 'csv-parse/sync';
import {stringify} from 'csv-stringify/sync';
import fc from 'fast-check';
import test from 'tape-six';
import {linkedTexts, linksIn} from '../support/links.js';
import {callBash, expectNone, locales, sample} from '../text/text-support.js';

const setup = `source "$0/table.sh"
piped() { printf %s "$1" | { shift; table::make "$@"; }; }
quietly() { table::make "$@" 2>/dev/null; }`;

const words = [...'a1,;"\'\\ \t\n*&=-|é测\x01\x1f\x7f', '""', '%s', '$(x)', '👍', 'x'.repeat(250)];
const cell = fc.array(fc.constantFrom(...words), {maxLength: 5}).map(parts => parts.join(''));
const table = fc
  .integer({min: 1, max: 4})
  .chain(columns =>
    fc
      .array(fc.array(cell, {minLength: columns, maxLength: columns}), {minLength: 1, maxLength: 5})
      .map(rows => [rows[0].map((_, column) => `name ${column}`), ...rows]),
  );

/** Asserts that in each locale `read(output)` is what each item expects. */
const expectRead = (t, items, read, options) => {
  t.ok(items.length >= 30, `there are ${items.length} cases`);
  for (const locale of locales) {
    const calls = items.map(item => item.call);
    const wrong = callBash(calls, locale, {setup, ...options}).flatMap(({output, status}, index) =>
      !status && JSON.stringify(read(output)) === JSON.stringify(items[index].expected)
        ? []
        : [{...items[index], output}],
    );
    expectNone(t, wrong, `all agree under LC_ALL=${locale}`);
  }
};

test('what csv-stringify writes becomes the same objects in JSON', t => {
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
    quoted_match: fc.constantFrom(/\n/, /^/),
    bom: fc.boolean(),
  });
  const items = sample(fc.tuple(table, dialect), 60).map(([[names, ...rows], options]) => {
    // One column shows no delimiter.
    if (names.length === 1) options.delimiter = ',';
    return {
      call: ['piped', stringify([names, ...rows], options), 'input=csv', 'header', 'output=json'],
      expected: rows.map(row => Object.fromEntries(names.map((name, column) => [name, row[column]]))),
    };
  });
  expectRead(t, items, JSON.parse);
});

test('csv-parse reads the cells that went in', t => {
  const items = sample(table, 60).map(rows => ({
    call: ['table::make', 'output=csv', 'raw', `columns=${rows[0].length}`, '--', ...rows.flat()],
    expected: rows,
  }));
  expectRead(t, items, output => parse(output));
});

test('JSON is valid for any bytes, and reads them as a browser does', t => {
  const edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xf0, 0xf1, 0xf4, 0xf5];
  const byte = fc.oneof(fc.constantFrom(...edges), fc.integer({min: 1, max: 255})).filter(code => code !== 0x1b);
  const items = sample(fc.array(byte, {maxLength: 8}), 300).map(codes => ({
    call: ['quietly', 'output=json', 'columns=1', '--', Buffer.from(codes).toString('latin1')],
    expected: [[Buffer.from(codes).toString('utf8')]],
  }));
  const decoder = new TextDecoder('utf-8', {fatal: true});
  expectRead(t, items, output => JSON.parse(decoder.decode(Buffer.from(output, 'latin1'))), {encoding: 'latin1'});
});

test('a bare link in Markdown leads where it did', t => {
  const calls = linkedTexts.map(([text]) => ['table::make', 'output=markdown', 'columns=1', '--', text]);
  for (const [index, {output}] of callBash(calls, locales[0], {setup}).entries()) {
    const [text, ...links] = linkedTexts[index];
    t.deepEqual(linksIn(output), links, text);
  }
});
