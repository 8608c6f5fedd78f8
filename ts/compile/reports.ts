// Gathers what a message needs, as internal.sh/args/reports.sh does. The wording is the runtime's.
import {lines} from '../build/file.ts';
import {quote} from '../generate/quote.ts';
import {type Arm, bashFunction, caseOf, exactly, ifThen, indented, listOf, merged, wrapped} from './bash.ts';
import {chainOf, keyOf, optionNamed, ownOptions, type Scope, type Value, visibleOptions} from './scope.ts';
import type {Tool} from './tool.ts';
import {exactlyPrefix} from './walk.ts';

/** One word for each meaning: an option's names, and its --no- forms, each joined by commas. */
const optionWords = (options: Value[]): string[] =>
  options.flatMap(({part, names, negations}) => (part.hidden ? [] : [names, negations].map(String).filter(Boolean)));

const commandWords = ({children}: Scope): string[] =>
  children.flatMap(({command}) => (command.hidden ? [] : String(command.names)));

const wordList = (words: string[]): string =>
  `args_words=(${wrapped(
    words.map(word => (word.includes(',') ? `'${word}'` : word)),
    ' ',
    '',
  )})`;

/** A function that fills args_words from a table by command. */
const table = (tool: Tool, signature: string, comment: string, wordsOf: (scope: Scope) => string[]): string => {
  const arms = tool.scopes.map((scope): Arm => [[exactly(scope.path)], wordList(wordsOf(scope))]);
  const rest = wordList([]);
  return bashFunction(
    signature,
    comment,
    caseOf('$1', [...merged(arms.filter(([, body]) => body !== rest)), [['*'], rest]]),
  );
};

const visibleOptionsFunction = (tool: Tool): string => {
  const shadowing = tool.scopes.filter(scope => scope.options.some(({shadows}) => shadows));
  const arms = shadowing.map(
    (scope): Arm => [[exactly(scope.path)], `${wordList(optionWords(visibleOptions(scope)))} && return`],
  );
  return bashFunction(
    'args::_visible_options',
    'Fills args_words with the options in force.',
    arms.length > 0 && caseOf('$args_command', merged(arms)),
    "args::_gather args::_own_options ''",
  );
};

const gatherFunction = (tool: Tool): string =>
  bashFunction(
    'args::_gather TABLE COMMAND',
    'Fills args_words with what TABLE has for each command from COMMAND down to the current one.',
    "local _path=$args_command _words='' IFS=' '",
    'while :; do',
    indented(
      `${exactlyPrefix(tool)}"$1" "$_path" && _words="\${args_words[*]-} $_words"`,
      '[[ $_path != "$2" && -n $_path ]] || break',
      "if [[ $_path == *' '* ]]; then _path=${_path% *}; else _path=''; fi",
    ),
    'done',
    `args::_split "$_words" ' '`,
  );

const lineUp = bashFunction(
  'args::_line_up [first]',
  'Leaves the names in args_words, or the first of each word, in args_result, one a line.',
  "local _word IFS=' ' _newline=$'\\n'",
  "args_result=''",
  'for _word in ${args_words[@]+"${args_words[@]}"}; do',
  indented('[[ -z ${1-} ]] || _word=${_word%%,*}', 'args_result+=${_word//,/$_newline}$_newline'),
  'done',
);

const findOwners = (tool: Tool): string => {
  const visible = tool.scopes.filter(scope => scope.parent && !chainOf(scope).some(({command}) => command.hidden));
  const owners = visible.filter(scope => optionWords(ownOptions(scope)).length + commandWords(scope).length);
  return bashFunction(
    'args::_find_owners TABLE NAME',
    'Leaves in args_result, one a line, the commands for which TABLE has NAME.',
    "args_result=''",
    owners.length > 0 &&
      lines(
        `local _path _names IFS=, _paths=(${wrapped(
          owners.map(({path}) => quote(path)),
          ' ',
          '',
        )})`,
        '[[ -z $args_on_error && $2 != *,* ]] || return 0',
        'for _path in "${_paths[@]}"; do',
        indented(
          `${exactlyPrefix(tool)}"$1" "$_path" && _names=",\${args_words[*]-},"`,
          `[[ $_names != *,"$2",* ]] || [ "\${_names#*,"$2",}" = "$_names" ] || args_result+=$_path$'\\n'`,
        ),
        'done',
      ),
  );
};

const unknownOption = ({has}: Tool): string =>
  bashFunction(
    `args::_report_unknown_option WORD${has.defaults ? ' LAST_NAMED_COMMAND' : ''}`,
    'Other commands are searched for the option, unless it looks like a slip and no command could follow.',
    'args::_visible_options && args::_line_up',
    'args::_suggest_option "$1" "$args_result"',
    "args_result=''",
    ifThen(
      `[[ -z $args_suggestion || ((-n $_args_commands${has.defaults ? ' || $2 != "$args_command"' : ''}) && \${#args_cleaned[@]} == 0) ]]`,
      '[[ $1 == -[!-]?* && -n $args_suggestion ]] || args::_find_owners args::_own_options "$_args_name"',
    ),
    'args::_fail_unknown_option "$_args_name" "$args_suggestion" "$args_result"',
  );

const listCommands = 'args::_gather args::_own_commands "$args_command"';

const unknownCommand = bashFunction(
  'args::_report_unknown_command WORD',
  '',
  `${listCommands} && args::_line_up`,
  'args::_suggest "$1" "$args_result"',
  ifThen(
    '[[ -z $args_suggestion && $1 == [!-]* ]]',
    'args::_find_owners args::_own_commands "$1"',
    `[[ -z $args_result ]] || args_suggestion="\${args_result%%[[:cntrl:]]*} $1"`,
  ),
  `${listCommands} && args::_line_up first`,
  'args::_fail_unknown_command "$1" "$args_suggestion" "$args_result"',
);

const noCommand = bashFunction(
  'args::_report_no_command',
  '',
  `${listCommands} && args::_line_up first`,
  'args::_fail_no_command "$args_command" "$args_result"',
);

const missingValue = (tool: Tool): string => {
  const params = tool.values.filter(({role, part}) => role === 'param' && !part.optional);
  const detailsOf = ({part}: Value): string => `set -- ${quote(part.value ?? '')} ${listOf(part.choices ?? [])}`;
  const variants = new Map<string, Set<string>>();
  for (const param of params) variants.set(param.id, (variants.get(param.id) ?? new Set()).add(detailsOf(param)));
  const arms = merged(
    params.map((param): Arm => {
      const owner = variants.get(param.id)?.size === 1 ? '' : quote(`${param.owner.path.join(' ')} `);
      return [[`${owner}*:${param.id}`], detailsOf(param)];
    }),
  ).sort((a, b) => a[0].length - b[0].length);
  return bashFunction(
    'args::_report_missing_value',
    '',
    caseOf('"$args_command :$_args_id"', [...arms.slice(0, -1), [['*'], arms.at(-1)?.[1] ?? '']]),
    'args::_fail_missing_value "$_args_pending" "$@"',
  );
};

const suggestCommand = ({top}: Tool): string =>
  bashFunction(
    'args::_suggest_command WORD',
    'For a positional that stood where a command could, and so may be a misspelled one.',
    "args_suggestion=''",
    top.children.length > 0 &&
      lines(
        '[[ ${_args_stray-} == /* && $1 == "${args_cleaned[0]-}" ]] || return 0',
        'args::_gather args::_own_commands "${_args_stray//\\//}" && args::_line_up',
        'args::_suggest "$1" "$args_result"',
      ),
  );

const extra = bashFunction(
  'args::_report_extra INDEX [secret]',
  '',
  'args::_suggest_command "${args_cleaned[0]}"',
  "[[ -z ${2-} ]] || args_suggestion=''",
  'args::_fail_extra_positional "${args_cleaned[$1]}" "$1" "$args_suggestion" "${2-}"',
);

const refuse = bashFunction(
  'args::_refuse NAME VALUE PLACE [RULE=TEXT...]',
  'Reports a value that has the problem in args_problem.',
  "local _name=$1 _value=$2 _place=$3 _problem=${args_problem-} _type='' _min='' _max='' _choices='' _pattern='' _hint='' _secret=''",
  'shift 3',
  'while (($#)); do local "_$1" && shift; done',
  "args_suggestion=''",
  '[[ $_problem != choice ]] || args::_suggest "$_value" "$_choices"',
  '[[ -n $args_suggestion || $_name != \\<* ]] || args::_suggest_command "$_value"',
  'args::_allowed "$_problem" "$_type" "$_min" "$_max" "$_choices" "$_pattern" "$_hint"',
  'args::_fail_invalid_value "$_name" "$_value" "$_place" "$_problem" "$args_result" "$args_suggestion" "$_secret"',
);

/** The option that asks a command for help. A command may have taken --help for another purpose. */
const helpOption = ({spec}: Tool, scope: Scope): string => {
  if (optionNamed(scope, '--help')?.id === 'help') return '--help';
  const short = optionNamed(scope, '-h');
  const isLone = short && !short.shadows && short.names.length === 1 && (short.role === 'flag' || short.part.optional);
  return isLone && spec.edition === 1 ? keyOf(short) : "''";
};

const tryHelp = (tool: Tool): string => {
  const point = (option: string): string => `args::_point_to_help "$args_command" ${option}`;
  const arms = tool.scopes
    .filter(scope => helpOption(tool, scope) !== '--help')
    .map((scope): Arm => [[exactly(scope.path)], point(helpOption(tool, scope))]);
  return bashFunction(
    'args::try_help',
    '',
    arms.length ? caseOf('$args_command', [...merged(arms), [['*'], point('--help')]]) : point('--help'),
  );
};

export const defineReports = (tool: Tool): void =>
  tool.define(
    'rare',
    table(tool, 'args::_own_options COMMAND', 'The visible options that COMMAND declares.', scope =>
      optionWords(ownOptions(scope)),
    ),
    table(tool, 'args::_own_commands COMMAND', 'Its visible subcommands.', commandWords),
    ...[visibleOptionsFunction, gatherFunction, findOwners, unknownOption, missingValue, suggestCommand, tryHelp].map(
      write => write(tool),
    ),
    ...[lineUp, unknownCommand, noCommand, extra, refuse],
  );
