// What a build needs to know about Bash source. A parser tells a command from the same words in a here-document.
import {readFileSync} from 'node:fs';
import {forEachChild, parse, type SyntaxNode} from 'unbash';
import {UserError} from '../spec/problem.ts';

export interface SourceCommand {
  /** The span of the command's name and file, without its redirections. */
  start: number;
  end: number;
  /** The file's word as written, quotes included. */
  word: string;
  /** It runs whenever the file does: it is in no function. */
  eager: boolean;
  hasArguments: boolean;
}

export interface Syntax {
  sources: SourceCommand[];
  /** The code has a `return` outside any function, so it must be sourced, not evaluated. */
  returns: boolean;
}

/** `FILE:LINE` for an offset in a file's code. */
export const placeOf = (file: string, code: string, offset: number): string =>
  `${file}:${code.slice(0, offset).split('\n').length}`;

/** The warning for a source command that is left as it is. */
export const notInlined = (file: string, code: string, {start, word}: SourceCommand): string =>
  `${placeOf(file, code, start)}: ${word} is not built in, so the built file needs it when it runs`;

export const readCode = (file: string): string => {
  const bytes = readFileSync(file);
  const code = bytes.toString();
  if (bytes.includes(0) || !bytes.equals(Buffer.from(code))) throw new UserError(`${file}: is not UTF-8 text`);
  return code;
};

export const scan = (file: string, code: string): Syntax => {
  const syntax: Syntax = {sources: [], returns: false};
  const visit = (node: SyntaxNode, eager: boolean): void => {
    if (node.type === 'Script') {
      const error = node.errors?.[0];
      if (error) throw new UserError(`${placeOf(file, code, error.pos)}: syntax error: ${error.message}`);
      // Positions inside escaped backquotes are not positions in the file.
      if (node.source !== undefined) return;
    }
    if (node.type === 'Command' && node.name) {
      const [word, ...rest] = node.args.filter((argument, index) => index || argument.text !== '--');
      if (node.name.text === 'return' && eager) syntax.returns = true;
      if (word && ['source', '.'].includes(node.name.text)) {
        const hasArguments = rest.length + node.prefix.length > 0;
        syntax.sources.push({start: node.name.pos, end: word.end, word: word.text, eager, hasArguments});
      }
    }
    forEachChild(node, child => visit(child, eager && node.type !== 'Function'));
  };
  visit(parse(code), true);
  return syntax;
};
