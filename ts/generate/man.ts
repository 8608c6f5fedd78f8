// A manual as a man(7) page.
import type {Manual, Page, Table} from './manual.ts';
import {type Span, sentences} from './manual-rows.ts';

/** Formatters turn these into typographic signs unless they are named. */
const glyphs: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
};

const escapeText = (text: string): string =>
  text.replace(
    /[\\\-'`"^~]|[^\0-\x7f]/gu,
    char => glyphs[char] ?? `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
  );

const bold = (text: string): string => `\\fB${escapeText(text)}\\fR`;

/** A line that starts with a dot would be a request, and mandoc objects to one that ends in a space. */
const guard = (line: string): string => line.replace(/^[. ]/, '\\&$&').replace(/ $/, ' \\&');

/** mandoc wants source lines of at most 80 bytes. A break after a full stop would widen the space, hence the `\&`. */
const fold = (line: string): string[] =>
  (line.trim().match(/\S.{0,73}(?=\s|$)|\S+/g) ?? []).map((part, index, {length}) =>
    guard(part.trimEnd()).replace(/[.!?][)\]]*$/, index < length - 1 ? '$&\\&' : '$&'),
  );

/** Bold alone would not set such a value off from the punctuation around it. */
const codeText = (code: string): string => bold(/[.,]$|, |^[ ;:]|\S $/.test(code) ? `'${code}'` : code);

const prose = (spans: Span[]): string[] =>
  spans
    .map(span => (typeof span === 'string' ? escapeText(span) : codeText(span.code)))
    .join('')
    .split(/\n\s*\n/)
    .flatMap((paragraph, index) => [
      ...(index ? ['.sp'] : []),
      ...paragraph.split('\n').flatMap((line, number) => [...(number ? ['.br'] : []), ...fold(line)]),
    ]);

const verbatim = (lines: string[]): string[] => [
  '.nf',
  ...lines.flatMap(line => line.split('\n')).map(line => guard(escapeText(line))),
  '.fi',
];

const rowsOf = ({rows}: Table): string[] => rows.flatMap(row => ['.TP', bold(row.term), ...prose(sentences(row))]);

const synopsis = ({title, usage}: Page): string[] => [bold(title), ...fold(escapeText(usage.slice(title.length)))];

const section = (title: string, body: string[]): string[] =>
  body.length ? [`.SH "${escapeText(title.toUpperCase())}"`, ...body] : [];

const paragraph = (body: string[]): string[] => (body.length ? ['.PP', ...body] : []);

const labelled = (title: string, body: string[]): string[] => [
  '.PP',
  `\\fI${escapeText(title)}:\\fR`,
  '.RS 2',
  ...body,
  '.RE',
];

const subsection = (page: Page): string[] => [
  `.SS "${escapeText(page.title)}"`,
  ...synopsis(page),
  ...paragraph(prose([page.text])),
  ...paragraph(prose(sentences({text: '', notes: page.notes}))),
  ...page.tables.flatMap(table => labelled(table.title, rowsOf(table))),
  ...(page.examples.length ? labelled('Examples', verbatim(page.examples)) : []),
  ...paragraph(prose([page.footer])),
];

/** `whatis` and `apropos` index this section without a formatter, and know no names of characters. */
const nameLines = ({name, summary}: Manual): string[] =>
  fold(escapeText(`${name} - ${summary || 'a command-line tool'}`)).map(line =>
    line.replace(/\\\[u(\w+)\]/g, (_, hex: string) => String.fromCodePoint(Number.parseInt(hex, 16))),
  );

export const renderMan = (manual: Manual, date: Date): string => {
  const {name, version, summary, tool, commands, tables, url} = manual;
  const notes = prose(sentences({text: '', notes: tool.notes}));
  return `${[
    ...(/[^\0-\x7f]/.test(summary) ? ['.\\" -*- coding: UTF-8 -*-'] : []),
    `.TH "${escapeText(name.toUpperCase())}" 1 ${date.toISOString().slice(0, 10)} "${escapeText(`${name} ${version}`.trim())}"`,
    '.nh',
    '.ad l',
    ...section('Name', nameLines(manual)),
    ...section('Synopsis', synopsis(tool)),
    ...section('Description', [...prose([tool.text]), ...(tool.text ? paragraph(notes) : notes)]),
    ...tool.tables.flatMap(table => section(table.title, rowsOf(table))),
    ...section('Command reference', commands.flatMap(subsection)),
    ...tables.flatMap(table => section(table.title, rowsOf(table))),
    ...section('Examples', tool.examples.length ? verbatim(tool.examples) : []),
    ...section('Notes', prose([tool.footer])),
    ...section('See also', prose([url ?? ''])),
  ].join('\n')}\n`;
};
