// Reads a spec file as people save it, and gives text with LF line ends and no byte-order mark.
import {isUtf8} from 'node:buffer';
import {readFileSync, statSync} from 'node:fs';
import {limits} from './limits.ts';
import {UserError} from './problem.ts';

/** A spec starts with an ASCII character, so the place of its zero bytes shows the encoding even without a mark. */
const encodingOf = (bytes: Buffer): string => {
  const start = bytes.toString('latin1', 0, 4);
  if (/^(\xff\xfe\0\0|\0\0|[^\0]\0\0\0)/.test(start)) return 'utf-32';
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|\0)/.test(start) ? 'utf-16be' : 'utf-8';
};

const decode = (bytes: Buffer, file: string): string => {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new UserError(`${file}:1:1: the file is UTF-32 or binary; save it as UTF-8`);
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') throw new UserError(`${file}:1:1: the file is broken UTF-16; save it as UTF-8`);
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    const index = lines.findIndex(line => !isUtf8(Buffer.from(line, 'latin1')));
    const column =
      Buffer.from(lines[index] ?? '', 'latin1')
        .toString()
        .indexOf('\ufffd') + 1;
    throw new UserError(`${file}:${index + 1}:${column}: this character is not in UTF-8; save the file as UTF-8`);
  }
};

export const readSpecText = (file: string): string => {
  const stats = statSync(file, {throwIfNoEntry: false});
  if (!stats?.isFile()) throw new UserError(`${file}: ${stats ? 'not a file' : 'no such file'}`);
  if (stats.size > limits.bytes)
    throw new UserError(`${file}: the spec is too large: ${stats.size} bytes, and the limit is ${limits.bytes}`);
  return decode(readFileSync(file), file)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, ends => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length));
};
