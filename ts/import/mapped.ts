// A valid spec beside the bashly tree that it was made from: what the project's Bash files are written from.
import {allCommands, type Command, isRunnable, type Spec} from '../spec/model.ts';
import type {KeyPath} from '../spec/problem.ts';
import {mapTool} from './commands.ts';
import type {Draft} from './draft.ts';
import {type Input, type Command as Origin, treeOf} from './model.ts';
import {repair, valueAt} from './repair.ts';
import {wordsOf} from './script.ts';
import {assignment} from './text.ts';

export interface Runnable {
  command: Command;
  origin: Origin;
}

export interface Mapped {
  draft: Draft;
  root: Origin;
  data: object;
  spec: Spec;
  runnables: Runnable[];
  /** The words of all the author's code. */
  words: Set<string>;
  /** The flag or argument that an option or positional was made from. */
  inputOf: (part: {at: KeyPath}) => Input;
}

export const mapProject = (root: Origin, draft: Draft): Mapped => {
  const data = mapTool(root, draft);
  const spec = repair(data, draft);
  const originOf = ({at}: {at: KeyPath}) => draft.origins.get(valueAt(data, at));
  const code = draft.sources.all.map(script => script.code);
  const variables = treeOf(root).flatMap(command => command.variables.map(assignment));
  return {
    draft,
    root,
    data,
    spec,
    runnables: allCommands(spec.root)
      .filter(isRunnable)
      .map(command => ({command, origin: originOf(command) as Origin})),
    words: wordsOf([...code, ...draft.functions.values(), ...variables].join('\n')),
    inputOf: part => originOf(part) as Input,
  };
};
