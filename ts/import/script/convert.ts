// From the bytes of an argbash or argc script to those of one with `#:` lines and an empty block. It runs none of it.
import {isUtf8} from 'node:buffer';
import {basename} from 'node:path';
import {nameFromFolder} from '../../generate/starter.ts';
import {UserError} from '../../spec/problem.ts';
import {convertArgbash, isArgbash} from './argbash.ts';
import {convertArgc, isArgc} from './argc.ts';
import {Rewrite} from './rewrite.ts';

export interface Conversion {
  content: Buffer;
  /** What differs or was left out, each with its file and line. */
  notes: string[];
}

const converterFor = (file: string, text: string): typeof convertArgc => {
  const refuse = (reason: string): never => {
    throw new UserError(`${file}: ${reason}`);
  };
  if (/^[ \t]*# >>> options-bash/m.test(text)) refuse('has a block of options-bash already');
  if (/^(\xff\xfe|\xfe\xff)/.test(text)) refuse('is UTF-16, which no shell reads; save it as UTF-8');
  if (isArgbash(text)) return convertArgbash;
  if (isArgc(text)) return convertArgc;
  if (/^(parse_commandline|begins_with_short_option) ?\(\)/m.test(text))
    refuse(
      "has argbash's parser, but not the ARG_ comments that it was made from. Put those back, or import the template",
    );
  return refuse("has neither argbash's macros nor argc's tags. For a bashly project, give its folder");
};

/** A file that is not UTF-8 is kept byte for byte, but a `#:` line has to be UTF-8. */
const withUtf8Declarations = (text: string): string =>
  text.replace(/^#: .*/gm, line => (isUtf8(Buffer.from(line, 'latin1')) ? line : Buffer.from(line).toString('latin1')));

export const convertScript = (file: string, bytes: Buffer): Conversion => {
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const saved = bytes.toString(encoding).replace(/^\ufeff/, '');
  // No shell runs a script with CRLF. In any other, a CR is data.
  const text = /^.*\r\n/.test(saved) ? saved.replaceAll('\r\n', '\n') : saved;
  const convert = converterFor(file, text);
  const script = new Rewrite(file, text);
  convert(script, nameFromFolder(basename(file)));
  const {result, notes} = script;
  return {content: Buffer.from(encoding === 'utf8' ? result : withUtf8Declarations(result), encoding), notes};
};
