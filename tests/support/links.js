// Bare links that Markdown's escapes could break, for the two writers of Markdown.
import {marked} from 'marked';

/** Each text, followed by the links in it. */
export const linkedTexts = [
  ['https://example.org/~ada/_x_', 'https://example.org/~ada/_x_'],
  ['See https://example.org/~a/Foo_(bar).', 'https://example.org/~a/Foo_(bar)'],
  ['*a* (https://example.org/_a_(b)) *b*', 'https://example.org/_a_(b)'],
  ['(or https://example.org/~a), then', 'https://example.org/~a'],
  ['https://example.org/?a[]=*', 'https://example.org/?a[]=*'],
  ['"www.example.org/~a"', 'http://www.example.org/~a'],
  ['ftp://example.org/~a\nhttp://example.org/~b', 'ftp://example.org/~a', 'http://example.org/~b'],
  ['awww._no_'],
];

export const linksIn = markdown => [...marked(markdown).matchAll(/href="([^"]*)"/g)].map(([, link]) => decodeURI(link));
