// What the builtins of Bash 3.2 lack.
import type {Command} from 'unbash';
import {wordsOf} from '../shell/syntax.ts';

/** What 3.2 lacks, and what to write instead. */
export type Lack = [what: string, instead: string];

export const lackIf = (condition: unknown, what: string, instead: string): Lack[] =>
  condition ? [[what, instead]] : [];

export const lookUp = (table: Record<string, string>, key: string, what = key): Lack[] =>
  lackIf(Object.hasOwn(table, key), what, table[key] ?? '');

export const unicodeEscape = /(?<!\\)(\\\\)*\\[uU][\da-fA-F]/;
export const characterItself = 'the character itself, or its bytes as \\x..';

export const toLowerCase = "tr '[:upper:]' '[:lower:]'";
export const toUpperCase = "tr '[:lower:]' '[:upper:]'";

export const negativeSubscriptIn = (text: string): Lack[] =>
  lackIf(/\w\[\s*-\s*\$?\w+\s*\]/.test(text), 'a negative subscript', '${list[${#list[@]} - 1]}');

const readLoop = 'while IFS= read -r line; do lines+=("$line"); done';
const twoArrays = 'two indexed arrays, or a function with a "case"';

const commands: Record<string, string> = {
  mapfile: readLoop,
  readarray: readLoop,
  compopt: 'the -o option of "complete"',
};

const declarationFlags: Record<string, string> = {
  A: twoArrays,
  g: 'a plain assignment, which is global',
  n: '${!name} to read, and printf -v "$name" to write',
  l: toLowerCase,
  u: toUpperCase,
  c: toUpperCase,
  I: 'local name=$name',
};

/** By builtin, then by flag. */
const flags: Record<string, Record<string, string>> = {
  declare: declarationFlags,
  typeset: declarationFlags,
  local: declarationFlags,
  readonly: {A: twoArrays},
  read: {N: 'read -n with -d ""', i: 'a default after the read: ${answer:-default}'},
  wait: {n: 'wait "$pid"', f: 'wait "$pid"', p: 'wait "$pid"'},
  unset: {n: 'unset -v'},
  cd: {e: 'cd -P'},
  trap: {P: 'trap -p'},
  source: {p: 'the path of the file'},
  compgen: {V: 'a loop over its output'},
};

/** By builtin, the flags that take a value. */
const valueFlags: Record<string, string> = {read: 'adinNptu', printf: 'v'};

/** The options of `shopt` that 3.2 has. */
const shellOptions = new Set(
  `cdable_vars cdspell checkhash checkwinsize cmdhist compat31 dotglob execfail expand_aliases extdebug extglob extquote
  failglob force_fignore gnu_errfmt histappend histreedit histverify hostcomplete huponexit interactive_comments lithist
  login_shell mailwarn no_empty_cmd_completion nocaseglob nocasematch nullglob progcomp promptvars restricted_shell
  shift_verbose sourcepath xpg_echo`.split(/\s+/),
);

const shellOptionSubstitutes: Record<string, string> = {
  globstar: 'find',
  lastpipe: 'while ...; done < <(command)',
  inherit_errexit: '"set -e" inside the $(...)',
  globasciiranges: 'LC_ALL=C',
  localvar_inherit: 'local name=$name',
};

interface Call {
  verb: string;
  /** Each flag that was given, with its value if it takes one. */
  given: Map<string, string>;
  operands: string[];
}

const readCall = (command: Command): Call => {
  const words = wordsOf(command);
  while (words[0] === 'builtin' || words[0] === 'command') words.shift();
  const verb = words.shift() ?? '';
  const given = new Map<string, string>();
  while (verb !== 'test' && verb !== '[' && /^[-+][A-Za-z]/.test(words[0] ?? '')) {
    const [, ...letters] = words.shift() ?? '';
    for (let flag = letters.shift(); flag; flag = letters.shift()) {
      const takesValue = Object.hasOwn(valueFlags, verb) && valueFlags[verb]?.includes(flag);
      given.set(flag, takesValue ? letters.splice(0).join('') || (words.shift() ?? '') : '');
    }
  }
  return {verb, given, operands: words[0] === '--' ? words.slice(1) : words};
};

const inPrintf = ({given, operands: [format = '', ...values]}: Call): Lack[] => {
  const conversions = format.replaceAll('%%', '');
  const escaped = [format, ...(/%[-\d.]*b/.test(conversions) ? values : [])];
  const hasUnicodeEscape = escaped.some(text => unicodeEscape.test(text));
  return [
    ...lackIf(/%[-\d.]*\([^)]*\)T/.test(conversions), 'printf %(...)T', 'date'),
    ...lackIf(/%[-\d.]*Q/.test(conversions), 'printf %Q', 'printf %q'),
    ...lackIf(hasUnicodeEscape, 'printf \\u', characterItself),
    ...lackIf(given.get('v')?.includes('['), 'printf -v with a subscript', 'a plain variable, then an assignment'),
    ...lackIf(given.has('v') && !format, 'printf -v with an empty format', "name=''"),
  ];
};

const inRead = ({given, operands}: Call, {prefix, redirects}: Command): Lack[] => {
  const timeout = given.get('t') ?? '';
  const setsSeparator = prefix.some(part => part.type === 'Assignment' && /^IFS=(?!''|""|$)/.test(part.text));
  const isUnquoted = redirects.some(input => input.type === 'HereString' && /^\$[\w{(]/.test(input.target?.text ?? ''));
  return [
    ...lackIf(/^(0|\d*\.\d+)$/.test(timeout), `read -t ${timeout}`, 'a whole number of seconds, above 0'),
    ...lackIf(setsSeparator && isUnquoted, 'an unquoted <<<$text beside IFS=', '<<<"$text"'),
    ...operands.flatMap(negativeSubscriptIn),
  ];
};

/** In `[ -v = "$1" ]` it is only text. */
const inTest = ({verb, operands}: Call): Lack[] => {
  const words = verb === '[' ? operands.slice(0, -1) : operands;
  return words.flatMap((word, index) => {
    const startsTest = index === 0 || ['!', '(', '-a', '-o'].includes(words[index - 1] ?? '');
    const hasOperand = !/^(!?==?)?$/.test(words[index + 1] ?? '');
    return lackIf(/^-[vR]$/.test(word) && startsTest && hasOperand, `${verb} ${word}`, '[ -n "${name+set}" ]');
  });
};

const inShopt = ({given, operands}: Call): Lack[] =>
  operands
    .filter(
      name => (given.has('s') || given.has('u')) && !given.has('o') && /^\w+$/.test(name) && !shellOptions.has(name),
    )
    .map(name => [`shopt ${name}`, shellOptionSubstitutes[name] ?? '"2>/dev/null || :" after it']);

const inOperands = (call: Call, command: Command): Lack[] => {
  const {verb, given, operands} = call;
  switch (verb) {
    case 'printf':
      return inPrintf(call);
    case 'read':
      return inRead(call, command);
    case 'test':
    case '[':
      return inTest(call);
    case 'shopt':
      return inShopt(call);
    case 'echo':
      return lackIf(given.has('e') && unicodeEscape.test(operands.join(' ')), 'echo -e \\u', characterItself);
    case 'local':
      return lackIf(operands.includes('-'), 'local -', 'a subshell around the "set"');
    case 'unset':
    case 'let':
      return operands.flatMap(negativeSubscriptIn);
    case 'source':
    case '.': {
      // 3.2 asks for the size of the file, and that of a pipe is 0.
      const hasFile = command.redirects.some(({operator}) => operator.startsWith('<'));
      const isPipe = operands[0]?.startsWith('<(') || (operands[0] === '/dev/stdin' && !hasFile);
      return lackIf(isPipe, `${verb} of a pipe`, 'eval "$(...)"');
    }
    default:
      return [];
  }
};

export const builtinLacks = (command: Command): Lack[] => {
  const call = readCall(command);
  const {verb, given} = call;
  const newFlags = (Object.hasOwn(flags, verb) && flags[verb]) || {};
  return [
    ...lookUp(commands, verb),
    ...[...given.keys()].flatMap(flag => lookUp(newFlags, flag, `${verb} -${flag}`)),
    ...inOperands(call, command),
  ];
};
