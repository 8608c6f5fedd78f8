// The parser of a built tool, in Bash 3.2.
import {keyOf, type Model, optionNamed, ownOptions, type Scope, type Value} from '../model/resolve.ts';
import {programSettings} from '../model/settings.ts';
import {quote} from '../shell/quote.ts';
import {bashDialect} from './bash-dialect.ts';
import {readsConfig, settingIndex} from './bash-sources.ts';
import {bashSteps} from './bash-steps.ts';
import {
  type Arm,
  byCommand,
  type Code,
  call,
  caseOf,
  define,
  exactly,
  lines,
  merged,
  type Piece,
  paragraphs,
  sh,
  when,
  wrapped,
} from './code.ts';
import {hasDefaults, requireCommand} from './commands.ts';
import {valueId} from './completion-table.ts';
import {forwards} from './names.ts';
import {writeResolve} from './steps.ts';
import type {Uses} from './uses.ts';
import {writeWalk} from './walk.ts';

export interface Parser {
  /** The variables that the tool starts with. */
  state: Code;
  /** It defines `_args_parse ARGUMENT...`. */
  functions: Code;
  /** The parse leaves a built-in option's name in `_args_immediate` rather than act on it, so help can come last in the file. */
  defersImmediates: boolean;
}

const hookLists = {
  'args::immediate': 'args_immediates',
  'args::on_options': 'args_options_hooks',
  'args::on_parse': 'args_parse_hooks',
};

const stateOf = ({spec}: Model, uses: Uses): Code => {
  const texts = {name: spec.name, version: spec.version, description: spec.description ?? '', url: spec.url ?? ''};
  const settings = {
    ...Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, quote(text.trimEnd())])),
    ...(spec.edition === 2 && {edition: '2'}),
    ...programSettings(spec),
  };
  const isRead = (key: string): boolean =>
    ['name', 'edition', 'help_style', 'error_status', ...(spec.url ? ['url'] : [])].includes(key) ||
    uses.mentions(`args_program_${key}`);
  const lists = Object.entries(hookLists).filter(([name]) => uses.mentions(name));
  return lines(
    '# Nothing of the environment passes for the state of the parser.',
    'unset -v "${!_args_@}" "${!args_program_@}" args_{command,cleaned,options,result,problem,suggestion,on_error,source}',
    wrapped([
      ...Object.entries(settings).flatMap(([key, word]) => (isRead(key) ? `args_program_${key}=${word}` : [])),
      "args_command='' args_cleaned=() args_words=() args_values=() args_places=()",
      // "set -a" does not export a list.
      ...['result', 'problem', 'suggestion', 'on_error'].map(name => `args_${name}=${uses.exportsAll ? "('')" : "''"}`),
      ...lists.map(([, list]) => `${list}=()`),
    ]),
    uses.map && 'declare -A args_options=()',
  );
};

/** The commands that a user is told of, and that may stand where a mistake does. */
const commandTables = ({scopes, top}: Model): Piece[] => {
  const isShown = (scope: Scope): boolean => !scope.command.hidden && (!scope.parent || isShown(scope.parent));
  const rowsOf = ({children}: Scope): string[] =>
    children.filter(({command}) => !command.hidden).map(({command}) => quote(command.names.join(' ')));
  const owners = scopes.filter(
    scope => scope.parent && isShown(scope) && (scope.children.length || ownOptions(scope).length),
  );
  return top.children.length
    ? [
        define(
          '_args_list_commands',
          '_args_list_commands COMMAND\nSets _args_commands to the names of each of its commands, and _args_owners to all that have something of their own.',
          '_args_commands=()',
          byCommand(
            scopes,
            scope => scope.children.length > 0 && `_args_commands=(${wrapped(rowsOf(scope), ' ', '')})`,
            '$1',
          ),
          `_args_owners=(${wrapped(
            owners.map(({path}) => quote(path)),
            ' ',
            '',
          )})`,
        ),
      ]
    : [];
};

const tryHelp = ({scopes}: Model): Code =>
  define(
    'args::try_help',
    '',
    byCommand(scopes, scope =>
      call('args::_point_to_help', '"$args_command"', optionNamed(scope, '--help')?.isBuiltin ? '--help' : "''"),
    ),
  );

/** Answers a completion script, as internal.sh/completion/answer.sh does. */
const callBack = (asked: Value[]): Code => {
  const callOf = ({owner, part}: Value): Piece => [
    owner.parent && call('args::_reach', quote(owner.path.join(' '))),
    `set -- ${part.complete ? `${part.complete} "\${_cli_asked[1]}"` : part.choicesFrom}`,
  ];
  return define(
    '_args_call_back',
    'Calls the function of the value that Tab asks about, and exits. It sees the values that a handler would, but unchecked.',
    'args_on_error=:',
    caseOf('${_cli_asked[0]}', [
      ...merged(asked.map((value): Arm => [[exactly(valueId(value))], callOf(value)])),
      [['*'], 'exit 0'],
    ]),
    '_args_find_values',
    '"$@" >&7 7>&- || :',
    'exit 0',
  );
};

const runExternal = ({spec, top}: Model): Piece => {
  const options = top.options.filter(({isBuiltin}) => !isBuiltin);
  return when(
    '[[ -n ${_args_external-} ]]',
    options.map(option => call('args::_pass_on', option.id, quote(keyOf(option)), option.role, option.env)),
    call('args::_run_external', quote(spec.external ?? '')),
  );
};

export const writeParser = (model: Model, uses: Uses): Parser => {
  const {spec, top, scopes, values} = model;
  const builtins = top.options.filter(({isBuiltin}) => isBuiltin);
  const defersImmediates =
    !spec.registerCompletion &&
    !scopes.some(({options}) => options.some(({isBuiltin, shadowedBy}) => isBuiltin && shadowedBy)) &&
    ![
      'cli::call',
      'cli::run',
      'args::completion::generate',
      'args::completion::register',
      ...builtins.map(({id}) => `args::option::${id}`),
    ].some(name => uses.mentions(name) || uses.defines(name));
  /** The function of the short name comes first, where the author has one. */
  const actOn = ({id, names}: Value): Piece => {
    const short = `args::option::${id[0]}`;
    if (names.includes(`-${id[0]}`) && uses.defines(short)) return short;
    return defersImmediates ? `_args_immediate=${id} && return 0` : call(`args::option::${id}`);
  };
  const dialect = bashDialect(model, actOn);
  const asked = values.filter(({role, part}) => role !== 'variable' && (part.complete || part.choicesFrom));
  const showMap = uses.map && call('args::_fill_map');
  const hooks = (name: keyof typeof hookLists): Piece =>
    uses.mentions(name) && call('args::_call_hooks', `\${${hookLists[name]}[@]+"\${${hookLists[name]}[@]}"}`);
  const operands = scopes.some(forwards) ? ['_args_leading', '_args_later'] : ['args_cleaned'];
  const foldsCase = uses.mentions('nocasematch');

  const parse = sh`
_args_parse() {
  ${uses.mentions('cli::run') || uses.mentions('cli::call') ? ['unset -v "${!_args_@}"', 'args_cleaned=()', call('args::_note_process')] : false}
  ${asked.length > 0 && sh`if [[ -n \${OPTIONS_BASH_COMPLETE-} && \${1-} == --options-bash-complete ]]; then ${call('args::_answer', '"$@"')}; fi`}
  ${foldsCase ? call('args::_matching_case', '_args_walk "$@"') : '_args_walk "$@"'}
  _args_list_names "$args_command"
  ${spec.external && top.children.length > 0 && '[[ -z ${_args_external-} || -z $_args_helping ]] || unset -v _args_value_help'}
  ${spec.registerCompletion && call('args::completion::register')}
  ${uses.mentions('args::on_options') && showMap}
  ${hooks('args::on_options')}
  ${builtins.map(builtin => sh`if ${dialect.isTyped(builtin)}; then ${actOn(builtin)}; fi`)}
  ${uses.mentions('args::immediate') && call('args::_run_immediates')}
  ${spec.external && runExternal(model)}
  ${requireCommand(dialect)}
  _args_find_values
  ${uses.exportsAll && 'export -n "${!_args_@}" "${!args_program_@}" args_command args_source'}
  ${hooks('args::on_parse')}
}`;
  return {
    state: stateOf(model, uses),
    defersImmediates,
    functions: paragraphs(
      parse,
      writeWalk(dialect),
      define(
        '_args_find_values',
        '',
        (asked.length > 0 || hasDefaults(model)) && '_args_list_names "$args_command"',
        `_args_resolve ${operands.map(list => `\${${list}[@]+"\${${list}[@]}"}`).join(' ')}`,
        showMap,
      ),
      writeResolve(model, bashSteps(model, uses), asked.length > 0),
      scopes.some(scope => readsConfig(model, scope)) && settingIndex(model),
      asked.length > 0 && callBack(asked),
      ...commandTables(model),
      tryHelp(model),
      ...Object.entries(hookLists).map(([name, list]) => uses.mentions(name) && `${name}() { ${list}+=("$@"); }`),
    ),
  };
};
