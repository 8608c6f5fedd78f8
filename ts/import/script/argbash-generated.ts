// Reads the part of a script that argbash wrote, for what its owner has changed there since.
import {parse} from 'unbash';
import {nodesOf} from '../../shell/syntax.ts';
import type {Note} from './conversion.ts';

export interface Generated {
  /** By variable, the word that it starts as, and the line. */
  defaults: Map<string, {word: string; line: number}>;
  /** The options that its parser has arms for, each with its line. */
  options: Map<string, number>;
  /** Statements that argbash does not write. */
  additions: (Note & {code: string})[];
}

const ownFunctions =
  /^(die|print_help|begins_with_short_option|parse_commandline|handle_passed_args_count|assign_positional_args|evaluate_strictness|check_prog\w*|int|pint|nnint|float|decimal|string|load_lib_relativepath)$/;
const ownVariables =
  /^(_arg_\w+|_supplied_arg_\w+|_positionals\w*|_positional_names|_required_args_string|_our_args|_args_\w+|_last_positional)$/;

/** `names` are those that the macros give to functions and variables. `firstLine` is that of the code in its file. */
export const readGenerated = (code: string, firstLine: number, names: string[]): Generated => {
  const generated: Generated = {defaults: new Map(), options: new Map(), additions: []};
  const lineAt = (pos: number): number => firstLine + code.slice(0, pos).split('\n').length - 1;
  for (const statement of parse(code).commands) {
    const {command} = statement;
    const text = code.slice(statement.pos, statement.end);
    const [, variable = '', word = ''] = /^(\w+)=(.*)$/s.exec(text) ?? [];
    if (variable.startsWith('_arg_') && !generated.defaults.has(variable) && !word.includes(`"$${variable}"`))
      generated.defaults.set(variable, {word, line: lineAt(statement.pos)});
    for (const {node} of nodesOf(statement)) {
      if (node.type !== 'CaseItem' || !text.includes('_key')) continue;
      const head = code.slice(node.pos, node.end).split(')', 1)[0] ?? '';
      for (const [name] of head.matchAll(/--\w[\w-]*/g)) generated.options.set(name, lineAt(node.pos));
    }
    const words = text.match(/\w+/g) ?? [];
    const name = command.type === 'Function' ? command.name.value : (words[0] ?? '');
    const isOwn =
      ownFunctions.test(name) ||
      names.includes(name) ||
      (command.type !== 'Function' && words.some(each => ownVariables.test(each) || names.includes(each)));
    if (!isOwn && !/^while test \$# -gt 0/.test(text))
      generated.additions.push({
        line: lineAt(statement.pos),
        code: text,
        text: 'argbash did not write this, so it is kept, above the block',
      });
  }
  return generated;
};
