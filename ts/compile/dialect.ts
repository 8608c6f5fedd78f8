// The few statements of the walk in which a built tool (Bash) and an embedded block (POSIX sh) differ.
import type {Model, Scope, Value} from '../model/resolve.ts';
import type {Piece} from './code.ts';

export interface Dialect {
  model: Model;
  /** Every tool has the table of names, with each value's id: handlers read values by name, and errors suggest names. */
  listsIds: boolean;
  quote: (text: string) => string;
  /** Turns a flag on, or counts it. */
  turnOn: (flag: Value) => Piece;
  turnOff: (flag: Value) => Piece;
  /** Stores `$_args_value`, or adds it to the option's list. */
  store: (param: Value) => Piece;
  /** Gives an option what was typed for one that it hides. */
  handOver: (from: Value, to: Value) => Piece;
  /** The condition that an option was typed. */
  isTyped: (option: Value) => string;
  /** Acts on a built-in option that was typed before a command that hides it. */
  actOn: (builtin: Value) => Piece;
  /** Moves the first letter of `$_args_attached` to `_args_name`, after a dash, and puts the rest in `_args_value` too. */
  takeLetter: string;
  /** Runs first in the loop, and first in the reading of a cluster. */
  startWord?: string;
  startCluster?: string;
  /** Adds `$_args_word` to the positionals, or to one of the two lists into which `forward` sorts them. */
  keep: (list: 'operands' | 'leading' | 'later') => Piece;
  isNegativeNumber: Piece;
  /** The condition that `$_args_word` names an external command. */
  isExternal?: Piece;
  /** Notes that a positional stands where one of the current command's commands could. */
  noteNonCommand?: string;
  /** These end the tool. The option in question is `$_args_name`. */
  fail: {
    unknownOption: Piece;
    /** The matches are in `$_args_matches`, each after a comma and a space. */
    ambiguousOption: Piece;
    /** `$_args_wanted` says what it lacks. With `word`, that option stood where the value should. */
    missingValue: (word?: string) => Piece;
    unexpectedValue: Piece;
    unknownCommand: (word: string) => Piece;
    noCommand: Piece;
  };
  warnShadowed: (option: Value, scope: Scope) => Piece;
}
