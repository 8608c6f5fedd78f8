// The parser that is embedded in a script: the one walk, in POSIX sh, with only what the declarations use.

import {
  byCommand,
  type Code,
  caseOf,
  define,
  exactly,
  finish,
  lines,
  nameRepeats,
  type Piece,
  quotePosix as quote,
  sh,
  wrapped,
} from '../compile/code.ts';
import {needsCommand, requireCommand} from '../compile/commands.ts';
import {valueId} from '../compile/completion-table.ts';
import {forwards} from '../compile/names.ts';
import {writeResolve} from '../compile/steps.ts';
import {writeWalk} from '../compile/walk.ts';
import {joinChoices} from '../model/checks.ts';
import {chainOf, type Model, optionNamed, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {isRunnable} from '../spec/model.ts';
import {type Block, blockDialect, escaped, keepsLongList, refuse} from './dialect.ts';
import {savePreset} from './sources.ts';
import {blockSteps} from './steps.ts';
import {tellsSource} from './values.ts';
import {scriptVariable, variablesOf} from './variables.ts';

export interface BlockOptions {
  /** The script is Bash, so a list is an array. */
  hasArrays: boolean;
  /** The script's own function for help. Without one, `helpOf` gives each page. */
  usage?: string;
  helpOf: (scope: Scope) => string;
  /** The text of the runtime's functions with these names, and of those that they call. */
  runtimeOf: (names: string[]) => string;
}

const commandList = ({children}: Scope): string =>
  escaped(joinChoices(children.filter(({command}) => !command.hidden).map(({command}) => command.names[0])));

/** The functions that a block has when its code needs them, with those that call others first. */
const helpersOf = ({model: {scopes}, hasArrays}: Block): Record<string, Piece> => ({
  _args_unknown_command: byCommand(
    scopes.filter(({children}) => children.length),
    scope => refuse('unknown command', '$1', `. Expected one of: ${commandList(scope)}.`),
  ),
  _args_missing_command: byCommand(
    scopes.filter(needsCommand),
    scope => `args_fail "a command is required${scope.path && ` after \\"${scope.path}\\"`}: ${commandList(scope)}."`,
  ),
  _args_join_lines: `\
_args_ifs=\${IFS+.$IFS} IFS=$_args_newline
_args_value="$*"
if [ -n "$_args_ifs" ]; then IFS=\${_args_ifs#.}; else unset -v IFS; fi`,
  _args_need_one_line: `\
for _args_item; do
  case $_args_item in *"$_args_newline"*) args_fail "invalid value for $1: expected one line." ;; esac
done`,
  _args_refuse: `\
case $2 in *[[:cntrl:]]*) set -- "$1" "$(printf %s "$2" | tr '\\1-\\37\\177' '[?*]')" "$3" ;; esac
args_fail "$1 '$2'$3"`,
  _args_note_overflow: `[ "$_args_problem" != overflow ] || echo ' that fits in 64 bits'`,
  // grep would look at each line alone.
  _args_matches: hasArrays
    ? '[[ $1 =~ $2 ]]'
    : `case $1 in *"$_args_newline"*) return 1 ;; esac\nprintf '%s\\n' "$1" | grep -Eq -e "$2"`,
  _args_is_choice: `\
case $1 in '' | *"$_args_newline"*) return 1 ;; esac
case $_args_newline$_args_choices$_args_newline in *"$_args_newline$1$_args_newline"*) ;; *) return 1 ;; esac`,
  _args_show_choices: `\
_args_rest=$(printf %s "$_args_choices" | tr '\\33' '?')
_args_rest=\${_args_rest:+$_args_rest$_args_newline} _args_shown=''
while [ -n "$_args_rest" ]; do
  _args_shown=$_args_shown\${_args_shown:+, }\${_args_rest%%"$_args_newline"*} _args_rest=\${_args_rest#*"$_args_newline"}
done`,
});

const usedHelpers = (block: Block, needs: string[]): Code => {
  const wanted = new Set(needs);
  return lines(
    Object.entries(helpersOf(block)).map(([name, body]) => {
      if (!wanted.has(name)) return undefined;
      for (const need of lines(body).needs) wanted.add(need);
      return define(name, '', body);
    }),
  );
};

/** A paragraph that several pages have, such as the inherited options, is written once. */
const printHelp = (scopes: Scope[], helpOf: BlockOptions['helpOf']): Piece => {
  const paragraphsOf = (scope: Scope): string[] => helpOf(scope).slice(0, -1).split('\n\n');
  const shared = nameRepeats(scopes.flatMap(paragraphsOf), '_args_section');
  const pageOf = (scope: Scope): string => {
    const paragraphs = paragraphsOf(scope);
    if (!paragraphs.some(text => shared.has(text))) return quote(paragraphs.join('\n\n'));
    return `"${paragraphs.map(text => (shared.has(text) ? `$${shared.get(text)}` : escaped(text))).join('\0\0')}"`;
  };
  return [
    [...shared].map(([text, name]) => `${name}=${quote(text)}`),
    byCommand(scopes, scope => `printf '%s\\n' ${pageOf(scope)}`),
  ];
};

const publicFunctions = ({spec, scopes}: Model, {usage, helpOf}: BlockOptions): Code => {
  const pointer = (scope: Scope): string => {
    const help = optionNamed(scope, '--help');
    if (help && !help.owner.parent && (help.role === 'flag' || help.part.optional))
      return ` "Try '${spec.name}${scopes.length > 1 ? '${args_command:+ $args_command}' : ''} --help' for more information."`;
    return spec.url ? ` ${quote(`For more information, visit ${spec.url}`)}` : '';
  };
  const runnable = scopes.filter(({command}) => isRunnable(command));
  const runOf = (scope: Scope): Piece => {
    const {run} = scope.command;
    if (typeof run === 'string') return [beforeCalls(scope), `${run} "$@"`];
    return `echo "${spec.name}: '\${args_command:-${spec.name}}' has no run= function" >&2 && exit 1`;
  };
  return lines(
    define('args_help', '', usage ?? printHelp(scopes, helpOf)),
    define(
      'args_fail',
      '',
      byCommand(scopes, scope => `printf '%s\\n' "${spec.name}: $1"${pointer(scope)} >&2`),
      `exit ${spec.errorStatus ?? 1}`,
    ),
    runnable.some(({command}) => typeof command.run === 'string') && define('args_run', '', byCommand(runnable, runOf)),
  );
};

/** Not on the left of ||, which would turn "set -e" off inside the function. */
const beforeCalls = (scope: Scope): Piece =>
  chainOf(scope).map(
    ({command: {before}}) => before && `${before}\n_args_status=$?\n[ "$_args_status" = 0 ] || exit "$_args_status"`,
  );

/** Drops what the environment has under the variables' names, once `env=` and `preset` have been read. */
const startVariables = (block: Block): Piece => {
  const {model, variables, hasArrays} = block;
  const values = model.values.filter(({role}) => role !== 'variable');
  const [tracked, plain] = [values.filter(variables.isTracked), values.filter(value => !variables.isTracked(value))];
  const names = new Set(values.map(scriptVariable));
  const reads = (value: Value): boolean => !!value.part.preset || names.has(value.env ?? '');
  const unique = (items: string[]): string[] => [...new Set(items)];
  const saved = tracked.flatMap(value => [
    ...(value.part.preset ? [savePreset(block, value)] : []),
    ...(value.env && names.has(value.env) ? [`_args_env_${value.env}=\${${value.env}-}`] : []),
  ]);
  const kept = new Set(plain.filter(reads).map(scriptVariable));
  const unset = [
    ...values.filter(value => !value.isBuiltin || variables.isTracked(value)).map(scriptVariable),
    ...model.values
      .filter(variables.isPrivate)
      .flatMap(value => [variables.of(value), `_args_last_${scriptVariable(value)}`]),
  ].filter(name => !kept.has(name));
  const lists = ['operands', ...(model.scopes.some(forwards) ? ['leading', 'later'] : [])];
  return [
    wrapped(unique([...saved, ...plain.filter(reads).map(variables.startOf)])),
    unset.length > 0 && wrapped(['unset -v', ...unique(unset)]),
    wrapped(
      unique([
        ...plain.filter(value => !kept.has(scriptVariable(value))).map(variables.startOf),
        ...model.values.filter(value => tellsSource(block, value)).map(({id}) => `_args_from_${id}=''`),
        ...lists.map(list => `_args_${list}=${hasArrays ? '()' : "''"}`),
        ...(keepsLongList(block) ? ["_args_earlier=''"] : []),
      ]),
    ),
  ];
};

/** Every variable exists in the end, so that "set -u" has nothing to say. */
const endVariables = ({model, variables, hasArrays}: Block): Piece => {
  const tracked = model.values.filter(variables.isTracked).filter(({isBuiltin}) => !isBuiltin);
  const isSure = (value: Value): boolean =>
    !value.owner.parent &&
    !variables.isPrivate(value) &&
    model.scopes.length === 1 &&
    (!!value.part.required || value.part.default !== undefined);
  const open = tracked.filter(value => !isSure(value));
  const arrays = new Set(open.filter(({isList}) => isList && hasArrays).map(scriptVariable));
  const scalars = new Set(open.map(scriptVariable).filter(name => !arrays.has(name)));
  return [
    scalars.size > 0 && wrapped([':', ...[...scalars].map(name => `"\${${name}=}"`)]),
    [...arrays].map(name =>
      byCommand(model.scopes, scope => {
        const isWord = valuesOf(scope).some(value => scriptVariable(value) === name && !value.isList);
        return `[ -n "\${${name}+set}" ] || ${name}=${isWord ? "''" : '()'}`;
      }),
    ),
  ];
};

/** Tab gets its candidates from the script's function, which does not see the other values. */
const answerTab = ({values}: Model): Piece => {
  const asked = values.filter(({role, part}) => role !== 'variable' && (part.complete || part.choicesFrom));
  const arms = asked.map((value): [string[], string] => [
    [exactly(`--options-bash-complete:${valueId(value)}`)],
    `${value.part.complete ? `${value.part.complete} "\${2-}"` : value.part.choicesFrom} >&7; exit 0`,
  ]);
  return arms.length > 0 && caseOf('${1-}:${OPTIONS_BASH_COMPLETE-}', arms);
};

export const writeBlock = (model: Model, options: BlockOptions): string => {
  const {spec, scopes, top} = model;
  const {hasArrays} = options;
  const block = {model, variables: variablesOf(model), hasArrays};
  const actOn = ({id}: Value): Piece =>
    `${id === 'help' ? 'args_help' : `printf '%s\\n' ${quote(`${spec.name} ${spec.version}`)}`}; exit`;
  const dialect = blockDialect(block, actOn);
  const walk = writeWalk(dialect);
  const resolve = writeResolve(model, blockSteps(block));
  const wordsOf = (list: string): string =>
    hasArrays ? `\${_args_${list}[@]+"\${_args_${list}[@]}"}` : `$_args_${list}`;
  const run = (command: string, list: string): string =>
    hasArrays ? `${command} ${list}` : `eval "${command} ${list}"`;
  const setOperands = run('set --', (keepsLongList(block) ? '$_args_earlier' : '') + wordsOf('operands'));
  const unhandled = (scope: Scope): Piece => typeof scope.command.run !== 'string' && beforeCalls(scope);
  const main = lines(
    answerTab(model),
    startVariables(block),
    '_args_walk "$@"',
    top.options
      .filter(({isBuiltin}) => isBuiltin)
      .map(builtin => sh`if ${dialect.isTyped(builtin)}; then ${actOn(builtin)}; fi`),
    requireCommand(dialect),
    scopes.some(forwards)
      ? [run('_args_resolve', `${wordsOf('leading')} ${wordsOf('later')}`), setOperands]
      : [setOperands, '_args_resolve "$@"'],
    endVariables(block),
    byCommand(
      scopes.filter(({command}) => isRunnable(command)),
      unhandled,
    ),
  );
  const {needs} = lines(walk, resolve, main);
  const hasNewline = model.values.some(
    ({isList, part}) => (!hasArrays && (isList || part.pattern)) || part.choicesFrom,
  );
  const code = lines(
    publicFunctions(model, options),
    walk,
    resolve,
    usedHelpers(block, needs),
    options.runtimeOf(needs.filter(name => name.startsWith('args::'))),
    hasNewline && `_args_newline=${quote('\n')}`,
    main,
  );
  // The braces make the directive hold for the block alone. Its variables are the script's to read or not.
  return finish({
    ...code,
    text: `# shellcheck disable=SC1003,SC1112,SC2016,SC2034,SC2088,SC2119,SC2128,SC2178,SC2317,SC2329\n{\n${code.text.replace(/^( *#.*)?\n/gm, '')}\n}\n`,
  });
};
