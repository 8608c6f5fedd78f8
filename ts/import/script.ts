// The author's Bash, and what an import needs to know about it. It is parsed, never run.
import {forEachChild, parse, type SyntaxNode} from 'unbash';
import type {Notes, Place} from './notes.ts';

export interface Script {
  /** Where its first line is. Front matter comes before that. */
  start: Place;
  code: string;
  /** It holds only comments. */
  isEmpty: boolean;
  /** The text of each function that it defines. */
  functions: Map<string, string>;
  /** The commands that it runs. */
  calls: Set<string>;
}

const walk = (node: SyntaxNode, visit: (node: SyntaxNode) => void): void => {
  // Positions inside escaped backquotes are not positions in the file.
  if (node.type === 'Script' && node.source !== undefined) return;
  visit(node);
  forEachChild(node, child => walk(child, visit));
};

export const placeIn = ({start, code}: Script, offset: number): Place => ({
  file: start.file,
  line: start.line + code.slice(0, offset).split('\n').length - 1,
});

export const readScript = (code: string, start: Place, notes: Notes): Script => {
  const tree = parse(code);
  const script: Script = {start, code, isEmpty: !tree.commands.length, functions: new Map(), calls: new Set()};
  const note = (offset: number, message: string) => notes.add(placeIn(script, offset), message);
  const [error] = tree.errors ?? [];
  if (error) note(error.pos, `syntax error, which a build refuses: ${error.message}`);
  const besideTool = code.search(/^[^#\n]*(\b(dirname|readlink|realpath) [^\n|;]*\$\{?0\b|\$\{0%)/m);
  if (besideTool >= 0) note(besideTool, 'this looks for the folder of the tool; copy there any file that it reads');
  walk(tree, node => {
    if (node.type === 'Function') script.functions.set(node.name.value, code.slice(node.pos, node.end));
    if (node.type === 'Command' && node.name) script.calls.add(node.name.value);
    if (node.type === 'HereDoc' && /^\s*##/m.test(node.body.text))
      note(node.pos, 'bashly dropped the lines of this here-document that start with ##; now they stay');
    if (
      (node.type === 'SimpleExpansion' || node.type === 'ParameterExpansion') &&
      /^\$\{?BASH_SOURCE\b/.test(node.text)
    )
      note(
        node.pos,
        'BASH_SOURCE no longer names the tool, but the file that holds this line; $cli_root is the folder of the tool',
      );
  });
  return script;
};

/** The words of some code that could name a function or a variable. */
export const wordsOf = (code: string): Set<string> => {
  const words = code.replace(/^\s*#.*/gm, '').match(/\w+(?:(?:::|[.-])\w+)*/g) ?? [];
  return new Set(words.flatMap(word => [word, ...word.split(/\W+/)]));
};

/** Some code, followed by each function that it may reach. */
export const withCallees = (code: string, functions: Map<string, string>): string => {
  const words = wordsOf(code);
  for (const word of words) for (const next of wordsOf(functions.get(word) ?? '')) words.add(next);
  return [code, ...[...words].flatMap(word => functions.get(word) ?? [])].join('\n');
};

/** What some code prints, when it is nothing but `echo` with fixed words. */
export const echoedText = (code: string): string | undefined => {
  const tree = parse(code);
  const fixed = /^(Script|Statement|Command|Word|Literal|SingleQuoted|DoubleQuoted|AnsiCQuoted)$/;
  const lines: string[] = [];
  let isFixed = !tree.errors?.length;
  walk(tree, node => {
    if (!fixed.test(node.type)) isFixed = false;
    if (node.type !== 'Command') return;
    const words = node.args.map(word => (word.type === 'Word' ? word.value : word.text));
    if (node.name?.value !== 'echo' || /^-[neE]+$/.test(words[0] ?? '')) isFixed = false;
    lines.push(words.join(' '));
  });
  return isFixed ? lines.join('\n') : undefined;
};

/** Whether some code is valid Bash. */
export const isValid = (code: string): boolean => !parse(code).errors?.length;

/** The value of some code that is one word without expansions. */
export const valueOfWord = (code: string): string | undefined => {
  const {commands, errors} = parse(code);
  const command = commands[0]?.command;
  return !errors?.length && command?.type === 'Command' && command.name?.text === code ? command.name.value : undefined;
};
