// What the author's code asks of a built tool's parser. ts/build/uses.ts finds it out.

export interface Uses {
  /** Whether the author's code, or a module that it sources, may use a name. */
  mentions: (name: string) => boolean;
  /** Whether a file that loads before the parse defines a function. */
  defines: (name: string) => boolean;
  /** It reads args_options, which Bash 3.2 cannot have. */
  map: boolean;
  /** It may read a name that its command lacks. */
  mayMisread: boolean;
  /** It may turn on "set -a". */
  exportsAll: boolean;
  /** It loads ansi.sh before the parse, whose globals could pass for the tool's variables. */
  hasAnsiGlobals: boolean;
}
