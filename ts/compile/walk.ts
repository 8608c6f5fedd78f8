// The one walk over argv that is written for a tool: for a built file, and for an embedded block. It does what
// internal.sh/args/parse.sh does, and has only the arms that the declarations call for.
import {type Model, type Scope, visibleOptions} from '../model/resolve.ts';
import {byCommand, type Code, type Piece, paragraphs, sh, when, words} from './code.ts';
import {commandFunctions, hasDefaults, hasPositional, inScopes, needsCommand, readsCommands} from './commands.ts';
import type {Dialect} from './dialect.ts';
import {abbreviates, forwards, hasLongSingleDash, listNames, looksAhead, nameFunctions} from './names.ts';
import {optionReaders, valueFunctions} from './options.ts';

const hasDigitOption = (scope: Scope): boolean =>
  visibleOptions(scope).some(({names}) => names.some(name => /^-\d$/.test(name)));

/** After a misspelled command its options are unknown too, and the command is the mistake to show. */
const failUnknown = ({model, fail}: Dialect, name: string): Piece => [
  inScopes(model, needsCommand, sh`${hasPositional(false)} || ${fail.unknownCommand('$_args_first')}`),
  fail.unknownOption(name),
];

const knowsWord = ({model, takeLetter}: Dialect): Code => sh`
# _args_knows WORD
# Fails when WORD has an option that is not in _args_names, and leaves that in _args_name.
_args_knows() {
  _args_name=\${1%%=*} _args_rest=\${1#-}
  case $_args_name in
    --*) _args_is_name "$_args_name" && return 0 || return 1 ;;
    ${hasLongSingleDash(model) && '-??*) ! _args_is_name "$_args_name" || return 0 ;;'}
  esac
  while [ -n "$_args_rest" ]; do
    ${takeLetter}
    _args_is_name "$_args_name" || return 1
    _args_row=\${_args_names#*" $_args_name "}
    case " \${_args_row%%,*}" in *' ='*) return 0 ;; esac
  done
}`;

/** For a tool with default commands or `forward`. */
const lookAhead = (dialect: Dialect): Code => {
  const {model, isNegativeNumber} = dialect;
  const enterTrial = hasDefaults(model) && 'while [ "$args_command" != "$_args_trial" ]; do _args_enter_default; done';
  const forward = [
    enterTrial,
    '_args_forwarded=1',
    readsCommands(dialect) && `${hasPositional(true)} || _args_no_command=1`,
    'return 1',
  ];
  const expand = sh`
if [ "$_args_name" = "\${_args_word%%=*}" ] && _args_expand "$_args_name"; then
  _args_word=$_args_name\${_args_word#"\${_args_word%%=*}"} _args_trial=$_args_origin
  args_command=$_args_origin
  continue
fi`;
  return sh`
# Fails when a word that starts with a dash is a positional. A default command is entered only if the word is for it.
_args_is_option() {
  [ "$_args_word" != -- ] || return 0
  _args_origin=$args_command _args_trial=$args_command
  until ${listNames(dialect, '"$_args_trial"')} && _args_knows "$_args_word"; do
    ${hasDefaults(model) && 'if _args_find_default "$_args_trial"; then _args_trial=$_args_default && continue; fi'}
    ${inScopes(model, scope => !hasDigitOption(scope), sh`! ${isNegativeNumber} || return 1`, '$_args_trial')}
    ${inScopes(model, forwards, forward, '$_args_trial')}
    args_command=$_args_trial
    ${abbreviates(model) && expand}
    ${failUnknown(dialect, '$_args_name')}
  done
  ${enterTrial}
}`;
};

/** The count of positionals after which options end, or 0. */
const endsOptionsAt = (scope: Scope): number => scope.positionals.findIndex(({part}) => part.passthrough) + 1;

const countsPositionals = ({scopes}: Model): boolean => scopes.some(scope => endsOptionsAt(scope) > 1);

const endOptions = (count: number): Piece =>
  count > 1 ? `[ "$_args_count" != ${count} ] || _args_ended=1` : count === 1 && '_args_ended=1';

const notesFirst = (dialect: Dialect): boolean => readsCommands(dialect) || !!dialect.argv.keepsRest;

const keepPositional = (dialect: Dialect): Piece => {
  const {model, keep, argv} = dialect;
  const sortForForward = sh`
_args_room=0
${byCommand(model.scopes, scope => forwards(scope) && scope.positionals.length > 1 && `_args_room=${scope.positionals.length - 1}`)}
if [ -z "$_args_forwarded" ] && [ "$_args_led" -lt "$_args_room" ]; then
  _args_led=$((_args_led + 1))
  ${keep('leading')}
else
  ${keep('later')}
fi
_args_forwarded=''`;
  return [
    notesFirst(dialect) &&
      when(
        hasPositional(false),
        readsCommands(dialect) && '! _args_read_command || continue',
        '_args_first=$_args_word',
        argv.keepsRest && sh`! ${argv.keepsRest} || break`,
      ),
    keep('operands'),
    model.scopes.some(forwards) && sortForForward,
    countsPositionals(model) && '_args_count=$((_args_count + 1))',
    byCommand(model.scopes, scope => endOptions(endsOptionsAt(scope))),
  ];
};

/** The condition that a word with a dash is a positional all the same, and the functions for that. */
const dashedPositional = (dialect: Dialect): {test?: Piece; functions: Piece[]} => {
  const {model, isNegativeNumber} = dialect;
  if (looksAhead(model)) return {test: '! _args_is_option', functions: [knowsWord(dialect), lookAhead(dialect)]};
  if (!model.scopes.some(hasDigitOption)) return {test: isNegativeNumber, functions: []};
  if (model.scopes.every(hasDigitOption)) return {functions: []};
  const isNumber = sh`_args_is_number() {\n  ${inScopes(model, hasDigitOption, 'return 1')}\n  ${isNegativeNumber}\n}`;
  return {test: '_args_is_number', functions: [isNumber]};
};

/** Defines `_args_walk ARGUMENT...`, and what that calls. */
export const writeWalk = (dialect: Dialect): Code => {
  const {model, fail, argv, takeLetter} = dialect;
  const hasCommands = model.top.children.length > 0;
  const readOption = hasCommands ? '"$_args_options"' : '_args_option';
  const expand = when(
    words(listNames(dialect), '&& _args_expand "$1"'),
    `${readOption} "$_args_name" "$2" "$3"`,
    'return 0',
  );
  const unknown = sh`${!looksAhead(model) && [abbreviates(model) && expand, failUnknown(dialect, '$1')]}`;
  const isShort = !unknown.text.includes('\n');
  const readers = optionReaders(dialect, isShort ? unknown : '_args_unknown "$@"');
  const dashed = dashedPositional(dialect);
  // A name with one dash is read as a long one.
  const markWholeName = sh`
_args_dash=''
case \${_args_word%%=*} in -[!-]?*) ${listNames(dialect)} && _args_is_name "\${_args_word%%=*}" && _args_dash=- ;; esac`;

  const walk = sh`
_args_walk() {
  ${words(
    "args_command='' _args_ended=''",
    hasCommands && "_args_options=_args_option _args_helping=''",
    readsCommands(dialect) && "_args_no_command=''",
    countsPositionals(model) && '_args_count=0',
    model.scopes.some(forwards) && "_args_forwarded='' _args_led=0",
  )}
  ${notesFirst(dialect) && 'unset -v _args_first'}
  ${argv.start}
  while ${argv.hasWord}; do
    ${argv.takeWord}
    if ${words(argv.hasNoDash, dashed.test && sh`|| ${dashed.test}`)}; then
      ${keepPositional(dialect)}
      continue
    fi
    _args_taken=''
    ${hasLongSingleDash(model) && markWholeName}
    case ${hasLongSingleDash(model) && '$_args_dash'}$_args_word in
      --) _args_ended=1 ;;
      --*=*)
        _args_name=\${_args_word%%=*}
        ${readOption} "$_args_name" "\${_args_word#*=}" attached
        [ -n "$_args_taken" ] || ${fail.unexpectedValue('${_args_word#*=}')}
        ;;
      --*) ${readOption} "$_args_word" ${argv.nextWord} ;;
      *) _args_letters "\${_args_word#-}" ${argv.nextWord} ;;
    esac
    [ "$_args_taken" != next ] || ${argv.skipWord}
  done
}`;
  const letters = sh`
# Reads -abc as -a -b -c. A letter that takes a value takes the rest.
_args_letters() {
  ${dialect.startCluster}
  _args_rest=$1
  while ${takeLetter} && [ -n "$_args_rest" ]; do
    ${readOption} "$_args_name" "$_args_rest" cluster
    [ -z "$_args_taken" ] || return 0
  done
  ${readOption} "$_args_name" "$2" "$3"
}`;
  return paragraphs(
    ...readers.functions,
    walk,
    letters,
    ...valueFunctions(dialect),
    !isShort && sh`_args_unknown() {\n  ${unknown}\n}`,
    ...commandFunctions(dialect, readers),
    ...nameFunctions(dialect),
    ...dashed.functions,
  );
};
