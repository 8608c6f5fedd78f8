// The first reading of a command line, for the words that most have: whole names, values and positionals. It stands at the
// top level, because Bash copies a function when it is defined and again at each call.
import {lines} from '../build/file.ts';
import {isRunnable} from '../spec/model.ts';
import {type Arm, caseOf, ifThen, indented, isFile, merged} from './bash.ts';
import {isGuessed, kindOf} from './names.ts';
import {hasArguments} from './positionals.ts';
import {readers} from './reads.ts';
import {builtinIds, keyOf, type Value} from './scope.ts';
import type {Tool} from './tool.ts';
import {among, guessId} from './walk.ts';

/** With any of these, everyday command lines need the whole walk. */
export const hasUsualReading = ({has, spec, scopes, uses}: Tool): boolean =>
  !(has.defaults || has.forward || has.passthrough || has.shadows || spec.external) &&
  !uses.mentions('nocasematch') &&
  !scopes.some(({children, command}) => children.length && isRunnable(command));

/** Beyond this many options, a table is quicker than their arms in the loop, because it has half the patterns. */
const mostNamed = 30;

/** Before Bash 5, each call of a function from the top level copies all the arguments. */
const callsAreCheap = '($# -lt 500 || $BASH_VERSION != [34].*)';

const giveUp = '_args_next=again && break';
const awaitValue = '_args_pending=value && continue';
const takeAttached = '_args_word=${_args_word#*=}';
const countUp = '_args_word=_args_value_$_args_id _args_word=$((${!_args_word-0} + 1))';

const enterCommand = lines('"$_args_commands" "$_args_word" && continue', giveUp);

/** Asks the table of the current command what an option is. */
const tableArms = (tool: Tool): Arm[] => [
  [
    [':*'],
    lines(
      `_args_key=\${_args_word%%=*} ${guessId(tool, '_args_key')}`,
      '"$_args_options" "$_args_key" || _args_kind=unknown',
      caseOf('$_args_kind:$_args_word', [
        [among(tool, ['param', 'list'], ':--*=*'), takeAttached],
        [['*=*'], giveUp],
        [among(tool, ['param', 'list'], ':*'), awaitValue],
        [['flag:*'], `_args_word=${tool.on}`],
        [among(tool, ['count'], ':*'), countUp],
        [['*'], giveUp],
      ]),
    ),
  ],
];

/** Where all commands have the same options, each name has an arm in the loop itself. */
const namedArms = (tool: Tool, storesValues: boolean): Arm[] => {
  const hasLists = among(tool, ['list']).length > 0;
  const armsOf = (option: Value): Arm[] => {
    const kind = kindOf(option);
    const identify = (typed: string): string =>
      [
        `_args_key=${isGuessed(option) ? typed : keyOf(option)}`,
        ...(storesValues ? [isGuessed(option) ? guessId(tool, '_args_key') : `_args_id=${option.id}`] : []),
        ...(hasLists ? [`_args_kind=${kind}`] : []),
      ].join(' ');
    const [names, bare] = [option.names.map(name => `:${name}`), identify('$_args_word')];
    if (kind === 'flag') return [[names, `${bare} _args_word=${tool.on}`]];
    if (kind === 'count') return [[names, `${bare} ${countUp}`]];
    if (kind !== 'param' && kind !== 'list') return [];
    const attached = names.filter(name => name.startsWith(':--')).map(name => `${name}=*`);
    return [
      [names, `${bare} ${awaitValue}`],
      [attached, `${identify('${_args_word%%=*}')} ${takeAttached}`],
    ];
  };
  return [
    ...merged(tool.top.options.filter(({id}) => !builtinIds.some(own => own === id)).flatMap(armsOf)),
    [[':*'], giveUp],
  ];
};

/** Help outranks the version. A table would take --completion for any other option. */
const builtinArms = ({top}: Tool, hasTables: boolean): Arm[] => {
  const namesOf = (id: string): string[] =>
    top.options.flatMap(option => (option.id === id ? option.names : [])).map(name => `:${name}`);
  return [
    [namesOf('help'), '_args_next=help && continue'],
    [namesOf('version'), '_args_next=${_args_next/run/version} && continue'],
    [hasTables ? namesOf('completion').map(name => `${name}*`) : [], giveUp],
  ];
};

/** Leaves in _args_next what is to be done. `used` names the variables that the tool's commands set. */
export const usualReading = (tool: Tool, used: Set<string>): string => {
  const {uses, top, scopes} = tool;
  const hasTables = scopes.some(({options}) => options.length > Math.min(top.options.length, mostNamed));
  const storesValues =
    hasTables ||
    used.has('resolve') ||
    among(tool, ['count']).length > 0 ||
    [...readers, 'args::completion::generate', 'args::option::completion'].some(uses.mentions);
  const readOther = lines(
    caseOf('$_args_pending:$_args_word', [
      [['value:*'], "_args_pending=''"],
      top.children.length > 0 && [[':[!-]*'], enterCommand],
      ...builtinArms(tool, hasTables),
      ...(hasTables ? tableArms(tool) : namedArms(tool, storesValues)),
    ]),
    storesValues && 'export -n "_args_value_$_args_id=$_args_word"',
    storesValues &&
      among(tool, ['list']).length > 0 &&
      '[[ $_args_kind != list ]] || eval "_args_list_$_args_id+=(\\"\\$_args_word\\")"',
    uses.map && 'args_options[$_args_key]=$_args_word',
  );
  const reading = lines(
    tool.start,
    `args_cleaned=() ${hasArguments(tool) ? '_args_arguments=() ' : ''}_args_pending='' _args_next=run`,
    'for _args_word; do',
    indented(
      'if [[ $_args_word != -* && -z $_args_pending$_args_commands ]]; then',
      indented('args_cleaned+=("$_args_word")'),
      'else',
      indented(readOther),
      'fi',
    ),
    'done',
    '[[ -z $_args_pending && $_args_next$_args_commands != run?* ]] || _args_next=again',
    used.has('resolve') && '[[ $_args_next != run || -z $_args_resolve ]] || "$_args_resolve" || :',
  );
  return ifThen(`[[ ${isFile}${hasTables ? ` && ${callsAreCheap}` : ''} ]]`, reading);
};
