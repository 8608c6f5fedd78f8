// Reads the macros in the comments of an argbash script.

export interface Macro {
  name: string;
  parameters: string[];
  /** Its first line and its last, from 1. */
  line: number;
  lastLine: number;
}

const start = /^#\s*((?:ARG|ARGBASH|DEFINE|INCLUDE)_[A-Z_]+)(\(|\s*$)/;

/** m4 drops the blanks before an argument, and one level of brackets. Gives where the closing parenthesis is. */
const readParameters = (text: string): {parameters: string[]; length: number} => {
  const parameters = [''];
  let [brackets, parentheses, isStarted, length] = [0, 0, false, 0];
  for (const char of text) {
    length += char.length;
    if (!brackets && char === ')' && parentheses-- === 0) break;
    if (!brackets && char === '(') parentheses++;
    if (!brackets && !parentheses && char === ',') {
      parameters.push('');
      isStarted = false;
      continue;
    }
    const isQuote = (char === '[' && brackets++ === 0) || (char === ']' && --brackets === 0);
    isStarted ||= !/\s/.test(char);
    if (isStarted && !isQuote) parameters[parameters.length - 1] += char;
  }
  return {parameters, length};
};

export const readMacros = (lines: string[]): Macro[] => {
  const macros: Macro[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [found = '', name, opening] = start.exec(lines[index] ?? '') ?? [];
    if (!name) continue;
    const rest = [
      lines[index]?.slice(found.length),
      ...lines.slice(index + 1, index + 200).map(line => line.replace(/^# ?/, '')),
    ].join('\n');
    const {parameters, length} = opening === '(' ? readParameters(rest) : {parameters: [], length: 0};
    const more = rest.slice(0, length).split('\n').length - 1;
    macros.push({name, parameters, line: index + 1, lastLine: index + more + 1});
    index += more;
  }
  return macros;
};
