// A help page as a pipe gets it: 80 columns, and no styles. It mirrors internal.sh/runtime/help-*.sh.
import {wrap} from '../text/fit.ts';
import {clean} from '../text/sequences.ts';
import {width} from '../text/width.ts';
import type {Item, Row} from './help-page.ts';

const pageWidth = 80;

const measure = (text: string): number => (/^[ -[\]-~]*$/.test(text) ? text.length : width(text));

const layText = (text: string, indent = '', later = indent): string => {
  if (Buffer.byteLength(text) + later.length <= pageWidth && !/[\t\n\r]/.test(text)) return `${indent}${text}\n`;
  const rows = wrap(text, pageWidth - later.length).split('\n');
  return rows
    .map((row, index) => {
      const start = index ? later : indent;
      return `${row || start.trim() ? start : ''}${row}\n`;
    })
    .join('');
};

const layRow = ([, names, value, description]: Row, labelWidth: number): string => {
  const label = names + value;
  const cells = measure(label);
  const margin = ' '.repeat(labelWidth > 0 ? labelWidth + 4 : 6);
  if (cells <= labelWidth && description)
    return `  ${label}${margin.slice(cells + 2)}${layText(description, '', margin)}`;
  return (
    (cells + 2 <= pageWidth ? `  ${label}\n` : layText(label, '  ', '    ')) +
    (description && layText(description, margin))
  );
};

/** Whether the text ends inside quotes or with a backslash. */
const isOpen = (text: string): boolean => !/^([^"'\\]|\\.|'[^']*'|"([^"\\]|\\.)*")*$/s.test(text);

const splitExample = (example: string): {words: string[]; comment: string} => {
  const words: string[] = [];
  const rest = example.split(' ');
  let word = '';
  while (rest.length && (word || !rest[0]?.startsWith('#'))) {
    word += rest.shift();
    if (rest.join(' ') && isOpen(word)) word += ' ';
    else if (word) {
      words.push(word);
      word = '';
    }
  }
  return {words, comment: rest.join(' ').slice(1)};
};

const layExample = (example: string): string => {
  if (example.includes('\n')) return `${example.replace(/(?<=^|\n)(?=[^\n])/g, '  ')}\n`;
  const {words, comment} = splitExample(example);
  let [text, line, indent] = [comment && layText(comment.replace(/^ /, ''), '  # '), '', '  '];
  for (const word of words) {
    if (line && measure(`${indent}${line} ${word} /`) > pageWidth)
      [text, line, indent] = [`${text}${indent}${line} \\\n`, '', '    '];
    line += (line && ' ') + word;
  }
  return text + (line && `${indent}${line}\n`);
};

const layLink = (url: string): string => {
  const invitation = 'For more information visit';
  return `\n${invitation}${invitation.length + Buffer.byteLength(url) < pageWidth ? ' ' : '\n'}${url}\n`;
};

const isRow = (item: Item): item is Row => ['option', 'command', 'argument'].includes(item[0]);

const layItem = (item: Item, labelWidth: number): string => {
  if (isRow(item)) return layRow(item, labelWidth);
  switch (item[0]) {
    case 'title':
      return layText(item[1] + (item[2] && ` ${item[2]}`) + (item[3] && ` - ${item[3]}`));
    case 'heading':
      return `\n${item[1].replace(/:$/, '')}:\n`;
    case 'usage':
      return layText(item[1], '  ', '    ');
    case 'line':
      return layText(item[1]);
    case 'paragraph':
      return `\n${layText(item[1])}`;
    case 'example':
      return layExample(item[1]);
    case 'link':
      return layLink(item[1]);
  }
};

export const layPage = (items: Item[], isList: boolean): string => {
  const widths = isList ? [] : items.filter(isRow).map(([, names, value]) => measure(names + value));
  const labelWidth = widths.reduce(
    (widest, cells) => (cells * 5 > pageWidth * 2 ? widest : Math.max(widest, cells)),
    -1,
  );
  return clean(items.map(item => layItem(item, labelWidth)).join(''));
};
