// The arms that read an option: one function for each command, which hands any other name to its parent's.
import {wantedBy} from '../model/checks.ts';
import {ownOptions, type Scope, spellingsOf, type Value, visibleOptions} from '../model/resolve.ts';
import {type Arm, type Code, caseOf, define, exactly, lines, type Piece, sh, when, words} from './code.ts';
import type {Dialect} from './dialect.ts';
import {abbreviates, hasNameTable, listNames, refusesNames, takesValues} from './names.ts';

const readParam = ({store, quote}: Dialect, param: Value): Piece => {
  const {optional} = param.part;
  const body = lines(store(param));
  if (optional) return [`_args_has_${optional === 'next' ? 'next_' : ''}value "$@" || set -- "$1" ''`, body];
  const need = `_args_need_value ${quote(wantedBy(param))} "$@"`;
  return body.text.includes('\n') ? [need, body] : words(need, '&&', body);
};

const armsFor = (dialect: Dialect, option: Value): Arm[] => {
  const names = option.names.map(exactly);
  if (option.role === 'param') return [[names, readParam(dialect, option)]];
  const negation: Arm = [option.negations.map(exactly), dialect.turnOff(option)];
  return [[names, dialect.turnOn(option)], ...(option.negations.length ? [negation] : [])];
};

const readerComment = `\
_args_option NAME VALUE attached|cluster|next|''
The last word says where the value is from. An option that takes it copies that word to _args_taken.`;

export interface OptionReaders {
  /** The function that reads a command's options. */
  nameOf: (scope: Scope) => string;
  functions: Code[];
}

/** `unknown` runs for a name that no arm has. Commands with the same options share a function. */
export const optionReaders = (dialect: Dialect, unknown: Piece): OptionReaders => {
  const names = new Map<Scope, string>();
  const byBody = new Map<string, {name: string; body: Code}>();
  const taken = new Set<string>();
  for (const scope of dialect.model.scopes) {
    const inherited = scope.parent && !scope.shadows && names.get(scope.parent);
    const options = inherited ? ownOptions(scope) : visibleOptions(scope);
    const body = caseOf('$1', [
      ...options.flatMap(each => armsFor(dialect, each)),
      [['*'], inherited ? `${inherited} "$@"` : unknown],
    ]);
    let name = inherited && !options.length ? inherited : byBody.get(body.text)?.name;
    if (!name) {
      name = `_args_option${scope.path && `_${scope.path.replace(/\W/g, '_')}`}`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      byBody.set(body.text, {name, body});
    }
    names.set(scope, name);
  }
  return {
    nameOf: scope => names.get(scope) ?? '',
    functions: [...byBody.values()].map(({name, body}, index) => define(name, index ? '' : readerComment, body)),
  };
};

/** True for an option's name, an abbreviation of one, and a cluster of letters that are all options. */
const isOptionWord = (dialect: Dialect): Code => {
  const {model, takeLetter} = dialect;
  const names = model.top.options.flatMap(spellingsOf);
  const isLetter = (name: string): boolean => /^-[A-Za-z\d]$/.test(name);
  const [letters, others] = [
    names.filter(isLetter).join('').replaceAll('-', ''),
    names.filter(name => !isLetter(name)),
  ];
  const byPatterns = caseOf('$1', [
    others.length > 0 && [others.map(exactly), ''],
    [letters ? ["''", '-', '[!-]*', `-*[!${letters}]*`] : ['*'], 'return 1'],
  ]);
  const byTable = sh`
case $1 in *[\\ ,]* | '' | - | [!-]*) return 1 ;; esac
${listNames(dialect)}
case $_args_names in *" $1 "*) return 0 ;; ${abbreviates(model) && `*" $1"*) case $1 in --?*) return 0 ;; esac ;; `}esac
_args_rest=\${1#-}
while [ -n "$_args_rest" ]; do
  ${takeLetter}
  case $_args_name$_args_names in -[[:alnum:]]*" $_args_name "*) ;; *) return 1 ;; esac
done`;
  return define('_args_is_option_word', '', hasNameTable(dialect) ? byTable : byPatterns);
};

const needValue = ({model, fail}: Dialect): Code => {
  const refusal = fail.missingValue('$2', '$1', '${3%%=*}');
  return sh`
_args_need_value() {
  [ -n "$4" ] || ${fail.missingValue('$2', '$1')}
  ${refusesNames(model) && when('[ "$4" = next ] && _args_is_option_word "${3%%=*}"', refusal)}
  _args_taken=$4
}`;
};

/** What the arms call to get a value. */
export const valueFunctions = (dialect: Dialect): Piece[] => {
  const hasOptional = (kind: true | 'next'): boolean => dialect.model.values.some(({part}) => part.optional === kind);
  const hasValue = (name: string, without: string): Code =>
    define(name, '', `case $3:$2 in :* | ${without}) return 1 ;; esac`, '_args_taken=$3');
  return [
    takesValues(dialect.model) && needValue(dialect),
    refusesNames(dialect.model) && isOptionWord(dialect),
    hasOptional(true) && hasValue('_args_has_value', 'next:*'),
    hasOptional('next') && hasValue('_args_has_next_value', 'next:-*'),
  ];
};
