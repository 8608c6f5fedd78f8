// Finds the `#:` lines and the block in a script. It is read as bytes, so that all the rest can be written back as it was.
import {isUtf8} from 'node:buffer';
import {readFileSync, statSync} from 'node:fs';
import {type ParsedScript, parse} from 'unbash';
import {checksumLine} from '../generate/guard.ts';
import {covers, dataOf, type Span} from '../shell/syntax.ts';
import {UserError} from '../spec/problem.ts';

export const markers = {
  start: '# >>> options-bash: `options-bash embed` writes this block from the #: lines',
  end: '# <<< options-bash',
};

export interface Comment {
  line: number;
  /** What follows the `#:`. A line that ends in a backslash goes on in the next. */
  text: string;
  isUtf8: boolean;
  /** The offset after its line. */
  end: number;
}

export interface Script {
  file: string;
  /** The whole file, a character for each byte. */
  bytes: string;
  /** The part of it that a shell reads: up to a payload, if there is one. */
  code: string;
  tree: ParsedScript;
  comments: Comment[];
  /** What is between the markers. */
  block?: Span;
  isBash: boolean;
  lineEnd: string;
}

export const lineAt = ({bytes}: Pick<Script, 'bytes'>, offset: number): number =>
  bytes.slice(0, offset).split('\n').length;

/** The code has LF line ends. What follows a plain `exit` at the top level is data. */
const readCode = (bytes: string): Pick<Script, 'code' | 'tree'> => {
  const text = (bytes.split('\0', 1)[0] ?? '').replace(/^\xef\xbb\xbf/, '   ');
  const code = text.replaceAll('\r\n', '\n');
  const exit = parse(code).commands.find(({command}) => command.type === 'Command' && command.name?.text === 'exit');
  const kept = exit ? code.slice(0, `${code}\n`.indexOf('\n', exit.end) + 1) : code;
  return {code: kept, tree: parse(kept)};
};

export const hasDeclarations = (file: string): boolean =>
  !!statSync(file, {throwIfNoEntry: false})?.isFile() &&
  /^(\xef\xbb\xbf)?[ \t]*#:[ \t]*(program|flag|param|positional|env|command)[ \t]/m.test(readFileSync(file, 'latin1'));

export const readScript = (file: string, content?: Buffer): Script => {
  if (!content && !statSync(file, {throwIfNoEntry: false})?.isFile()) throw new UserError(`${file}: no such file`);
  const bytes = (content ?? readFileSync(file)).toString('latin1');
  if (/^(\xff\xfe|\xfe\xff)/.test(bytes))
    throw new UserError(`${file}:1: is UTF-16, which no shell reads; save it as UTF-8`);
  const {code, tree} = readCode(bytes);
  const data = dataOf(tree);
  const comments: Comment[] = [];
  const found = {start: [] as Span[], end: [] as Span[]};
  // `at` is the offset in the code, whose lines end in LF alone, and `pos` that in the bytes.
  let [at, pos, goesOn] = [0, 0, false];
  for (const [index, text] of code.split('\n').entries()) {
    const end = bytes.indexOf('\n', pos) + 1 || bytes.length;
    const isCode = !data.some(span => covers(span, at));
    const isInBlock = found.start.length > found.end.length;
    const said = isCode && !isInBlock ? /^[ \t]*#:(.*)/s.exec(text)?.[1] : undefined;
    if (isCode && /^[ \t]*# >>> options-bash\b/.test(text)) found.start.push({pos, end});
    if ((isCode || isInBlock) && /^[ \t]*# <<< options-bash\b/.test(text)) found.end.push({pos, end});
    const last = comments.at(-1);
    if (said !== undefined) {
      const raw = Buffer.from(said.replace(/(?<!\\)\\$/, ''), 'latin1');
      const comment = {line: index + 1, text: raw.toString(), isUtf8: isUtf8(raw), end};
      if (goesOn && last)
        Object.assign(last, {
          text: `${last.text} ${comment.text}`,
          end: comment.end,
          isUtf8: last.isUtf8 && comment.isUtf8,
        });
      else comments.push(comment);
    }
    [at, pos, goesOn] = [at + text.length + 1, end, /(?<!\\)\\$/.test(said ?? '')];
  }

  const refuse = ({pos}: Span, reason: string): never => {
    throw new UserError(`${file}:${lineAt({bytes}, pos)}: ${reason}`);
  };
  const [[start, secondStart], [end, secondEnd]] = [found.start, found.end];
  const second = secondStart ?? secondEnd;
  if (second) refuse(second, 'this marker is there twice, and a script has one block. Remove the other pair');
  if (start && !end) refuse(start, `the block has no end. Put back the line "${markers.end}"`);
  if (end && (!start || end.pos < start.pos))
    refuse(end, 'the block has no start. Put back the line "# >>> options-bash"');
  return {
    file,
    bytes,
    code,
    tree,
    comments,
    block: start && end && {pos: start.end, end: end.pos},
    isBash: /^(\xef\xbb\xbf)?#!.*\bbash\b/.test(bytes),
    lineEnd: /^.*\r\n/.test(bytes) ? '\r\n' : '\n',
  };
};

/** What is between the markers, in LF lines. */
const blockText = ({bytes, block}: Script): string =>
  Buffer.from(block ? bytes.slice(block.pos, block.end) : '', 'latin1')
    .toString()
    .replaceAll('\r\n', '\n');

export const isEdited = (script: Script): boolean => {
  const [, first, rest = ''] = /^(.*)\n([\s\S]*)$/.exec(blockText(script)) ?? [];
  return !!blockText(script).trim() && first !== checksumLine(rest);
};

/** The script's bytes with the block: between its markers, or else after the offset. */
export const withBlock = ({bytes, block, lineEnd}: Script, code: string, offset: number): Buffer => {
  const encode = (text: string): string => Buffer.from(text.replaceAll('\n', lineEnd)).toString('latin1');
  const inside = `${checksumLine(code)}\n${code}`;
  if (block) return Buffer.from(bytes.slice(0, block.pos) + encode(inside) + bytes.slice(block.end), 'latin1');
  const whole = `\n${markers.start}\n${inside}${markers.end}`;
  const [before, after] = [bytes.slice(0, offset), bytes.slice(offset)];
  return Buffer.from(before + encode(before.endsWith('\n') ? `${whole}\n` : `\n${whole}`) + after, 'latin1');
};
