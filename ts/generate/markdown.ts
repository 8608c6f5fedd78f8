// A manual as GitHub-flavored Markdown.
import type {Manual, Page, Table} from './manual.ts';
import {type Span, sentences} from './manual-rows.ts';

const escapeLine = (line: string): string =>
  line
    .trim()
    .replace(/^([-+=#])/, '\\$1')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');

/** Only what Markdown would act on is escaped, so that the source stays readable. */
const escapeMarkup = (text: string): string =>
  text
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/\$(?=.*\$)/gs, '\\$');

/** A bare link ends before the punctuation of its sentence, and has only the brackets that it opens. */
const bareLink =
  /\b((?:(?:https?|ftp):\/\/|www\.)(?:[^\s<>|`\\"()[\]]|\([^\s<>|`\\"()]*\)|\[[^\s<>|`\\"[\]]*\])+(?<![.,;:!?']))/;

/** Markdown finds a bare link by itself, and would keep a backslash in it. So one that has markup is written out. */
const linkText = (link: string): string => {
  const escaped = escapeMarkup(link);
  if (escaped === link) return link;
  return link.startsWith('www.') ? `[${escaped}](<http://${link}>)` : `<${link}>`;
};

const escapeText = (text: string): string =>
  text
    .split(bareLink)
    .map((part, index) => (index % 2 ? linkText(part) : escapeMarkup(part)))
    .join('');

const fenceFor = (text: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(run => run.length + 1)));

const codeSpan = (text: string): string => {
  const fence = fenceFor(text, 1);
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
};

const inline = (spans: Span[], inTable = false): string =>
  spans
    .map(span => {
      if (typeof span === 'string') return escapeText(span);
      return codeSpan(inTable ? span.code.replaceAll('|', '\\|') : span.code);
    })
    .join('');

const paragraphs = (spans: Span[]): string[] =>
  inline(spans)
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map(paragraph => paragraph.split('\n').map(escapeLine).join('\\\n'));

const codeBlock = (lines: string[], language: string): string => {
  const fence = fenceFor(lines.join('\n'), 3);
  return [fence + language, ...lines, fence].join('\n');
};

const heading = (level: number, title: string): string =>
  `${'#'.repeat(level)} ${escapeText(title).replace(/#$/, '\\#')}`;

const table = ({title, kind, rows}: Table, level: number): string[] => [
  heading(level, title),
  [
    `| ${kind} | Description |`,
    '| --- | --- |',
    ...rows.map(
      row => `| ${inline([{code: row.term}], true)} | ${inline(sentences(row), true).replaceAll('\n', '<br>')} |`,
    ),
  ].join('\n'),
];

const page = ({usage, text, notes, tables, examples}: Page, level: number): string[] => [
  ...paragraphs([text]),
  codeBlock([usage], 'text'),
  ...paragraphs(sentences({text: '', notes})),
  ...tables.flatMap(item => table(item, level)),
  ...(examples.length ? [heading(level, 'Examples'), codeBlock(examples, 'sh')] : []),
];

export const renderMarkdown = (manual: Manual): string =>
  `${[
    heading(1, `${manual.name} ${manual.version}`.trim()),
    ...page(manual.tool, 2),
    ...manual.commands.flatMap(command => [
      heading(2, command.title),
      ...page(command, 3),
      ...paragraphs([command.footer]),
    ]),
    ...manual.tables.flatMap(item => table(item, 2)),
    ...paragraphs([manual.tool.footer]),
    ...paragraphs([manual.url ? `For more information, see ${manual.url}` : '']),
  ].join('\n\n')}\n`;
