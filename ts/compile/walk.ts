// The one walk over argv that is written for a tool: for a built file, and for an embedded block. It does what
// internal.sh/args/parse.sh does, and has only the arms that the declarations call for.
import {type Scope, spellingsOf, visibleOptions} from '../model/resolve.ts';
import {armsOf, byCommand, type Code, caseOf, exactly, lines, type Piece, paragraphs, sh, when, words} from './code.ts';
import {commandFunctions, hasDefaults, inScopes, needsCommand, readsCommands} from './commands.ts';
import type {Dialect} from './dialect.ts';
import {
  abbreviates,
  forwards,
  hasLongSingleDash,
  hasNameTable,
  listNames,
  looksAhead,
  nameFunctions,
  refusesNames,
  takesValues,
} from './names.ts';
import {hasOptional, optionReaders, valueFunctions} from './options.ts';

const hasDigitOption = (scope: Scope): boolean =>
  visibleOptions(scope).some(({names}) => names.some(name => /^-\d$/.test(name)));

/** After a misspelled command its options are unknown too, and the command is the mistake to show. */
const failUnknown = ({model, fail}: Dialect): Piece => [
  inScopes(model, needsCommand, sh`[ "$_args_count" = 0 ] || ${fail.unknownCommand('$_args_first')}`),
  fail.unknownOption,
];

/** Leaves in `_args_name` the first option of the word that is not in `_args_names`. */
const knowsWord = (dialect: Dialect): Code => sh`
# Fails when the word has an option that is not in _args_names, and leaves that in _args_name.
_args_knows_word() {
  _args_name=\${_args_word%%=*} _args_attached=\${_args_word#-}
  case $_args_name in
    --*) _args_is_name "$_args_name" && return 0 || return 1 ;;
    ${hasLongSingleDash(dialect.model) && '-??*) ! _args_is_name "$_args_name" || return 0 ;;'}
  esac
  while [ -n "$_args_attached" ]; do
    ${dialect.takeLetter}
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
    `_args_forwarded=1`,
    readsCommands(dialect) && '[ "$_args_count" != 0 ] || _args_no_command=1',
    'return 1',
  ];
  const expand = sh`
if [ "$_args_name" = "\${_args_word%%=*}" ] && _args_expand; then
  _args_word=$_args_name\${_args_word#"\${_args_word%%=*}"} _args_trial=$_args_origin
  args_command=$_args_origin
  continue
fi`;
  return sh`
# Fails when a word that starts with a dash is a positional. A default command is entered only if the word is for it.
_args_is_option() {
  _args_origin=$args_command _args_trial=$args_command
  until ${listNames(dialect, '"$_args_trial"')} && _args_knows_word; do
    ${hasDefaults(model) && 'if _args_find_default "$_args_trial"; then _args_trial=$_args_default && continue; fi'}
    ${inScopes(model, scope => !hasDigitOption(scope), sh`! ${isNegativeNumber} || return 1`, '$_args_trial')}
    ${inScopes(model, forwards, forward, '$_args_trial')}
    args_command=$_args_trial
    ${abbreviates(model) && expand}
    ${failUnknown(dialect)}
  done
  ${enterTrial}
}`;
};

const keepOperand = (dialect: Dialect): Code => {
  const {model, keep} = dialect;
  const endsOptionsAt = (scope: Scope): number => scope.positionals.findIndex(({part}) => part.passthrough) + 1;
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
  const first = sh`
if [ "$_args_count" = 0 ]; then
  ! _args_read_command || continue
  _args_first=$_args_word
fi`;
  return lines(
    readsCommands(dialect) && first,
    '_args_count=$((_args_count + 1))',
    keep('operands'),
    model.scopes.some(forwards) && sortForForward,
    byCommand(
      model.scopes,
      scope => endsOptionsAt(scope) > 0 && `[ "$_args_count" != ${endsOptionsAt(scope)} ] || _args_expect=operand`,
    ),
  );
};

export interface Walk {
  functions: Code;
  /** The loop over "$@", with what goes before it and after it. */
  loop: Code;
}

export const writeWalk = (dialect: Dialect): Walk => {
  const {model, fail, isNegativeNumber} = dialect;
  const hasCommands = model.top.children.length > 0;
  const readOption = hasCommands ? '"$_args_options"' : '_args_option';
  const expand = abbreviates(model) && when(words(listNames(dialect), '&& _args_expand'), readOption, 'return');
  const unknown = lines(!looksAhead(model) && [expand, failUnknown(dialect)]);
  const isShort = !unknown.text.includes('\n');
  const readers = optionReaders(dialect, isShort ? unknown : '_args_unknown');
  const resume = `_args_expect=option _args_attached=1\n${readOption}`;
  const hasNext = hasOptional(model, 'next');

  const readName = sh`
_args_name=\${_args_word%%=*} _args_value=\${_args_word#*=} _args_attached=\${_args_word#"$_args_name"}
${readOption}
[ -z "$_args_attached" ] || ${fail.unexpectedValue}`;
  const readCluster = sh`
${dialect.startCluster}
_args_attached=\${_args_word#-}
while [ -n "$_args_attached" ]; do
  ${dialect.takeLetter}
  ${readOption}
done`;
  const isWholeName = sh`case \${_args_word%%=*} in --*) ;; -??*) ${listNames(dialect)} && _args_is_name "\${_args_word%%=*}" ;; *) false ;; esac`;
  const readOptions = hasLongSingleDash(model)
    ? sh`if ${isWholeName}; then\n  ${readName}\nelse\n  ${readCluster}\nfi`
    : sh`case $_args_word in\n  ${armsOf([
        [['--*'], readName],
        [['*'], readCluster],
      ])}\nesac`;

  const digitScopes = model.scopes.filter(hasDigitOption).length;
  const isOption = looksAhead(model)
    ? '_args_is_option'
    : digitScopes < model.scopes.length && sh`! ${digitScopes ? '_args_is_number' : isNegativeNumber}`;
  const refusal = fail.missingValue('$_args_word');
  const refuseName = hasNameTable(dialect)
    ? when(sh`${hasCommands && sh`${listNames(dialect)} && `}_args_is_name "\${_args_word%%=*}"`, refusal)
    : caseOf('${_args_word%%=*}', [[model.top.options.flatMap(spellingsOf).map(exactly), refusal]]);
  const arms = armsOf([
    (takesValues(model) || hasNext) && [
      [...(takesValues(model) ? ['value:*'] : []), ...(hasNext ? ['optional:*'] : [])],
      [refusesNames(model) && refuseName, `_args_value=$_args_word ${resume}`, 'continue'],
    ],
    [['option:--'], '_args_expect=operand && continue'],
    [['option:-?*'], isOption ? when(isOption, '_args_read_options', 'continue') : ['_args_read_options', 'continue']],
  ]);

  return {
    functions: paragraphs(
      ...readers.functions,
      ...valueFunctions(model),
      !isShort && sh`_args_unknown() {\n  ${unknown}\n}`,
      sh`_args_read_options() {\n  ${readOptions}\n}`,
      !looksAhead(model) &&
        !!isOption &&
        digitScopes > 0 &&
        sh`_args_is_number() {\n  ${inScopes(model, hasDigitOption, 'return 1')}\n  ${isNegativeNumber}\n}`,
      ...commandFunctions(dialect, readers),
      ...nameFunctions(dialect),
      ...(looksAhead(model) ? [knowsWord(dialect), lookAhead(dialect)] : []),
    ),
    loop: sh`
${words(
  "args_command='' _args_expect=option _args_count=0",
  hasCommands && "_args_options=_args_option _args_helping=''",
  readsCommands(dialect) && "_args_no_command=''",
  model.scopes.some(forwards) && "_args_forwarded='' _args_led=0",
)}
${!hasCommands && refusesNames(model) && listNames(dialect)}
for _args_word; do
  ${dialect.startWord}
  ${hasNext && sh`case $_args_expect:$_args_word in\n  ${armsOf([[['optional:-*'], `_args_value='' ${resume}`]])}\nesac`}
  case $_args_expect:$_args_word in
    ${arms}
  esac
  ${keepOperand(dialect)}
done
${hasNext && when('[ "$_args_expect" = optional ]', `_args_value='' ${resume}`)}
${takesValues(model) && sh`[ "$_args_expect" != value ] || ${fail.missingValue()}`}`,
  };
};
