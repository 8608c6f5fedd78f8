// The forms that a name or a value may have in a spec.
import * as z from 'zod';
import {limits} from './limits.ts';

export const text = z.string().regex(/^[^\0]*$/, 'holds a NUL character, which Bash cannot store');
export const line = z.string().regex(/^[^\0\n]+$/, 'must be one line of text');
export const list = <Item extends z.ZodType>(item: Item) => z.array(item).min(1);

const name = (pattern: RegExp, rule: string) =>
  z.string().max(limits.nameLength, `is longer than ${limits.nameLength} characters`).regex(pattern, rule);

export const toolName = name(
  /^[A-Za-z0-9][\w.+-]*$/,
  'is not a tool name: use ASCII letters, digits and . _ + -, starting with a letter or digit',
);
export const commandName = name(
  /^\w[\w.:-]*$/,
  'is not a command name: use ASCII letters, digits and . _ : -, starting with a letter, a digit or _',
);
export const optionName = name(
  /^(-[?@#%+:/^_~!]|--?[A-Za-z0-9][\w.-]*)$/,
  'is not an option name: write -x with one ASCII letter or digit, or --name',
);
export const positionalName = name(
  /^[A-Za-z_][\w-]*$/,
  'is not a positional name: use ASCII letters, digits, _ and -, starting with a letter',
);
export const functionName = name(
  /^[A-Za-z_][\w-]*(::[\w-]+)*$/,
  'is not a function name: use ASCII letters, digits, _, - and ::',
);
export const variableName = name(/^[A-Za-z_]\w*$/, 'is not a variable name: use ASCII letters, digits and _');
export const programName = z.string().regex(/^[^\0\s,]+$/, 'is not a program name: it cannot hold a blank or a comma');

export const value = z.union([text, z.number(), z.boolean()], 'text or a number');

/** What args.sh takes for an attribute that has slipped into the place of a missing argument. */
const noAttribute =
  /^(?!((required|repeat)\s*|(type|default|choices?|env|define|run|before|[^ =]*_from)=[^ ]*( \s*)?)$)/;
const rewordIt = 'would be read as an attribute; add a word';

export const description = text.regex(noAttribute, rewordIt).optional().describe('The text that help shows.');
export const valueName = line.regex(noAttribute, rewordIt).describe('What help calls the value.');
