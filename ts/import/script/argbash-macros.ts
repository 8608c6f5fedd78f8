// Reads the macros in the comments of an argbash script.
import type {Span} from '../../shell/syntax.ts';
import type {Rewrite} from './rewrite.ts';

export interface Macro extends Span {
  name: string;
  parameters: string[];
  /** The script does not have it, only the code that it would have written. */
  isInferred?: boolean;
}

const macroStart = /^#[ \t]*((?:ARG|ARGBASH)_[A-Z_]+|DEFINE_(?:SCRIPT|LOAD)_[A-Z_]+|INCLUDE_PARSING_CODE)(\(|[ \t]*$)/;

/** How m4 spells the characters that it would otherwise act on. */
const quadrigraphs: Record<string, string> = {
  '@<:@': '[',
  '@:>@': ']',
  '@{:@': '(',
  '@:}@': ')',
  '@S|@': '$',
  '@%:@': '#',
  '@&t@': '',
};

const spelledOut = (text: string): string => text.replace(/@..@/g, found => quadrigraphs[found] ?? found);

/** m4 drops the blanks before an argument, and one level of brackets. Nothing comes back without a closing parenthesis. */
const readParameters = (text: string): {parameters: string[]; length: number} | undefined => {
  const parameters = [''];
  let [brackets, parentheses, isStarted, length] = [0, 0, false, 0];
  for (const char of text) {
    length += char.length;
    if (!brackets && char === ')' && parentheses-- === 0) return {parameters, length};
    if (!brackets && char === '(') parentheses++;
    if (!brackets && !parentheses && char === ',') {
      parameters.push('');
      isStarted = false;
      continue;
    }
    const isQuote = (char === '[' && brackets++ === 0) || (char === ']' && brackets > 0 && --brackets === 0);
    isStarted ||= !/\s/.test(char);
    if (isStarted && !isQuote) parameters[parameters.length - 1] += char;
  }
  return undefined;
};

/** The items of a parameter that is a list, such as `a, [b,c]`. */
export const itemsOf = (list = ''): string[] => readParameters(`${list})`)?.parameters.map(item => item.trim()) ?? [];

export const isLastMacro = ({name}: Macro): boolean => name === 'ARGBASH_GO' || name === 'ARGBASH_PREPARE';

/** A macro takes up whole lines, and may go on in the next ones. */
export const readMacros = (script: Rewrite): Macro[] => {
  const macros: Macro[] = [];
  for (const line of script.lines) {
    const [start = '', name, opening] = macroStart.exec(line.text) ?? [];
    if (!name || line.pos < (macros.at(-1)?.end ?? 0)) continue;
    const from = line.pos + start.length;
    const {parameters, length} =
      (opening === '(' ? readParameters(script.code.slice(from)) : {parameters: [], length: 0}) ??
      script.refuse(line, `${name} has a bracket or a parenthesis that is not closed`);
    const macro = {
      name,
      parameters: parameters.map(text => spelledOut(text.replace(/\n# ?/g, '\n'))),
      pos: line.pos,
      end: script.code.indexOf('\n', from + length) + 1 || script.code.length,
    };
    macros.push(macro);
    if (isLastMacro(macro)) break;
  }
  return macros;
};

/** The variable in which argbash leaves an argument. */
export const variableOf = (name: string): string => `_arg_${name.trim().toLowerCase().replace(/\W/g, '_')}`;
