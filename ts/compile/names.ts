// The table of the option names in force, for what cannot be done by matching one name exactly.
import {defaultOf, type Model, type Scope, type Value, visibleOptions} from '../model/resolve.ts';
import {byCommand, type Code, define, keepLines, type Piece, sh, wrapped} from './code.ts';
import type {Dialect} from './dialect.ts';

export const forwards = ({positionals}: Scope): boolean => positionals.some(({part}) => part.forward);

/** Such a tool must know whose options a word holds before it reads them. */
export const looksAhead = ({scopes}: Model): boolean => scopes.some(scope => defaultOf(scope) || forwards(scope));

export const abbreviates = ({spec}: Model): boolean => spec.abbreviations !== false;

export const takesValues = ({values}: Model): boolean =>
  values.some(({role, part}) => role === 'param' && !part.optional);

export const refusesNames = (model: Model): boolean => model.spec.dashValues === false && takesValues(model);

export const hasLongSingleDash = ({values}: Model): boolean =>
  values.some(({names}) => names.some(name => /^-[^-]./.test(name)));

const rowsOf = ({model, listsIds}: Dialect, value: Value): string[] => {
  const {names, negations, role, id, part} = value;
  const isOption = role === 'flag' || role === 'param';
  const row = (spellings: string[], sign: string): string => {
    if (!listsIds && !looksAhead(model) && !abbreviates(model)) return `${spellings.join(' ')} `;
    const tag = listsIds ? sign + id : looksAhead(model) ? sign : '';
    return `${[...spellings, tag].join(' ')}${part.hidden || !isOption ? ' hidden' : ''},`;
  };
  return [row(names, role === 'flag' ? '+' : '='), ...(negations.length ? [row(negations, '!')] : [])];
};

const textOf = (dialect: Dialect, values: Value[]): string =>
  keepLines(
    wrapped(
      values.flatMap(value => rowsOf(dialect, value)),
      ' ',
      '',
    ),
  );

const listedIn = (dialect: Dialect, scope: Scope): Value[] => [
  ...visibleOptions(scope),
  ...(dialect.listsIds ? [...scope.positionals, ...scope.variables] : []),
];

/** A command's own rows come last, after a bar. */
const listScope = (dialect: Dialect, scope: Scope): string => {
  const {parent, command} = scope;
  const values = listedIn(dialect, scope);
  const [own, above] = [values.filter(({owner}) => owner === command), values.filter(({owner}) => owner !== command)];
  const rows = own.length
    ? `${dialect.listsIds ? '|' : ''} ${textOf(dialect, own)}`
    : dialect.listsIds && scope.children.length
      ? '|'
      : '';
  if (!parent) return `_args_names=' ${textOf(dialect, own)}'`;
  if (scope.shadows || above.length < listedIn(dialect, parent).length)
    return `_args_names=' ${textOf(dialect, above)}${rows}'`;
  return `_args_list_names ${dialect.quote(parent.path)}${rows && ` && _args_names="$_args_names"'${rows}'`}`;
};

const listComment = `\
_args_list_names COMMAND
Sets _args_names. A row has the names of one value, then its id after + (a flag), = (a value) or ! (a negation).`;

const isName = sh`
_args_is_name() {
  case $1 in [!-]* | *[\\ ,]* | '') return 1 ;; esac
  case $_args_names in *" $1 "*) ;; *) return 1 ;; esac
}`;

const expand = ({fail}: Dialect): Code => sh`
# _args_expand PREFIX
# Sets _args_name to the one long name that starts with PREFIX. Fails when there is none.
_args_expand() {
  case $1 in *[\\ ,]* | -[!-]*) return 1 ;; esac
  _args_rest=\${_args_names%,*}, _args_matches=''
  while [ -n "$_args_rest" ]; do
    _args_row=\${_args_rest%%,*} _args_rest=\${_args_rest#*,}
    case $_args_row in
      *' hidden') ;;
      *" $1"*) _args_row=\${_args_row#*" $1"} _args_matches="$_args_matches, $1\${_args_row%% *}" ;;
    esac
  done
  case $_args_matches in '') return 1 ;; ,*,*) ${fail.ambiguousOption('$1', '${_args_matches#, }')} ;; esac
  _args_name=\${_args_matches#, }
}`;

const hasCommandsToRefuse = (model: Model): boolean => refusesNames(model) && model.top.children.length > 0;

/** A block without commands can do with one pattern for its names. */
export const hasNameTable = (dialect: Dialect): boolean =>
  dialect.listsIds ||
  [looksAhead, abbreviates, hasLongSingleDash, hasCommandsToRefuse].some(test => test(dialect.model));

/** Sets `_args_names` for a command. */
export const listNames = (dialect: Dialect, command = '"$args_command"'): string | false => {
  if (!hasNameTable(dialect)) return false;
  return dialect.model.top.children.length || dialect.listsIds
    ? `_args_list_names ${command}`
    : listScope(dialect, dialect.model.top);
};

export const nameFunctions = (dialect: Dialect): Piece[] => {
  const {model, listsIds} = dialect;
  const list = byCommand(model.scopes, scope => listScope(dialect, scope), '$1');
  return [
    hasNameTable(dialect) &&
      (listsIds || model.top.children.length > 0) &&
      define('_args_list_names', listsIds ? listComment : '', list),
    (looksAhead(model) || hasLongSingleDash(model)) && isName,
    abbreviates(model) && expand(dialect),
  ];
};
