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
  /** Stores `$2`, or adds it to the option's list. */
  store: (param: Value) => Piece;
  /** Gives an option what was typed for one that it hides. */
  handOver: (from: Value, to: Value) => Piece;
  /** The condition that an option was typed. */
  isTyped: (option: Value) => string;
  /** Acts on a built-in option that was typed before a command that hides it. */
  actOn: (builtin: Value) => Piece;
  /** How the loop gets its words. */
  argv: {
    start: Piece;
    hasWord: string;
    /** Moves the next word to `_args_word`. */
    takeWord: string;
    /** The condition that options have ended, or that `$_args_word` does not look like one. */
    hasNoDash: string;
    /** Two words: the one that follows, and `next`. Both are empty when none follows. */
    nextWord: string;
    skipWord: string;
    /** The condition that the first positional and all the words after it have been kept at once. */
    keepsRest?: Piece;
  };
  /** Moves the first letter of `$_args_rest` to `_args_name`, after a dash. */
  takeLetter: string;
  startCluster?: string;
  /** Adds `$_args_word` to the positionals, or to one of the two lists into which `forward` sorts them. */
  keep: (list: 'operands' | 'leading' | 'later') => Piece;
  isNegativeNumber: Piece;
  /** The condition that `$_args_word` names an external command. */
  isExternal?: Piece;
  /** Notes that a positional stands where one of the current command's commands could. */
  noteNonCommand?: string;
  /** These end the tool. Each argument is an expansion, without quotes. */
  fail: {
    unknownOption: (name: string) => Piece;
    ambiguousOption: (name: string, matches: string) => Piece;
    /** `option` is one that stood where the value should. */
    missingValue: (name: string, wanted: string, option?: string) => Piece;
    /** The option is `$_args_name`. */
    unexpectedValue: (value: string) => Piece;
    unknownCommand: (word: string) => Piece;
    noCommand: Piece;
  };
  warnShadowed: (option: Value, scope: Scope) => Piece;
}
