// How a built tool gives its values what the environment, the files and the defaults say.
import {conflictsOf, keyOf, labelOf, type Model, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {quote} from '../shell/quote.ts';
import {compilePattern} from '../spec/pattern.ts';
import {type Code, call, define, type Piece, sh, wrapped} from './code.ts';
import {byOwner, type Group} from './steps.ts';
import type {Uses} from './uses.ts';

const plainName = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The names that a config file may use for a value: its long names and its variable. */
const settingNames = (value: Value): string[] => {
  if (value.isBuiltin || value.part.config) return [];
  const names = value.names.filter(name => !/^-.$/.test(name) || name === keyOf(value));
  return [...names.map(name => name.replace(/^--?/, '')), ...(value.env ? [value.env] : [])];
};

/** By name, the value that it means. A name as it was defined beats the plain form of another, and an option a positional. */
const settingsOf = (scope: Scope): Map<string, Value> => {
  const settings = new Map<string, Value>();
  const isOption = (value?: Value): boolean => value?.role === 'flag' || value?.role === 'param';
  for (const value of scope.declared.flatMap(({id}) => valuesOf(scope).filter(each => each.id === id))) {
    for (const name of settingNames(value)) {
      if (isOption(value) || !isOption(settings.get(name))) settings.set(name, value);
      if (!settings.has(plainName(name))) settings.set(plainName(name), value);
    }
  }
  return settings;
};

/** Whether an empty setting can be a value. Otherwise it unsets, as an empty variable does. */
const takesEmpty = ({role, part: {optional, type, choices, pattern}}: Value): boolean =>
  role !== 'flag' &&
  (!!optional || (!type && (choices?.includes('') ?? true) && (!pattern || !!compilePattern(pattern).test(''))));

const declareSetting = ({spec}: Model, value: Value, settings: Map<string, Value>): Piece => {
  const names = [...settings].flatMap(([name, other]) => (other === value ? name : []));
  const {from} = value.part;
  const traits = [
    ...(value.isList ? ['repeat'] : []),
    ...(takesEmpty(value) ? [spec.edition === 2 ? 'quoted' : 'always'] : []),
    ...(from && !from.includes('config') ? [`refused ${labelOf(value)} ${from}`] : []),
  ];
  const parameters = [names.join(' '), ...(traits.length ? [traits.join(' ')] : [])].map(quote);
  return names.length > 0 && call('args::_declare_setting', value.id, ...parameters);
};

const configOptions = (scope: Scope): Value[] => valuesOf(scope).filter(({part}) => part.config);

export const readsConfig = ({spec}: Model, scope: Scope): boolean =>
  !!spec.configFiles || configOptions(scope).length > 0;

/** Every command's names, as args::_check_other_setting takes them. */
export const settingIndex = ({scopes}: Model): Code => {
  const index = scopes.flatMap(({path, declared, parent}) => [
    `${path}=`,
    ...declared
      .slice(parent?.declared.length)
      .flatMap(value => settingNames(value).map(name => `${path}=${plainName(name)}`)),
  ]);
  return define('_args_index_settings', '', wrapped(["printf -v _args_index '%s\\n'", ...index.map(quote)]));
};

/** A source counts for nothing when a stronger one has given an option that conflicts. */
const dropOutranked = (model: Model, scope: Scope): Piece => {
  const options = valuesOf(scope).filter(value => conflictsOf(scope, value).length);
  const rows = options.map(option =>
    [option.id, option.role, ...conflictsOf(scope, option).map(({id}) => id)].join(' '),
  );
  const hasWeakSource = readsConfig(model, scope) || options.some(({env}) => env);
  return rows.length > 0 && hasWeakSource && call('args::_drop_outranked', ...rows.map(quote));
};

/** `check` is what checks a config option, which is needed before its files can be read. */
export const gather = (model: Model, uses: Uses, scope: Scope, check: (value: Value) => Piece): Group[] => {
  const {spec} = model;
  const values = valuesOf(scope).filter(({isBuiltin}) => !isBuiltin);
  const [configs, others] = [configOptions(scope), values.filter(({part}) => !part.config)];
  const variables = [...new Set(scope.declared.flatMap(({env}) => env ?? []))];
  const single = (job: string, ...code: Piece[]): Group => ({job, owner: scope.command, code});

  const fromEnv = ({id, env}: Value): Piece =>
    env && [uses.hasAnsiGlobals && call('args::_refuse_ansi_global', id, env), call('args::_from_env', id, env)];
  const fromOutside = (value: Value): Piece => [
    fromEnv(value),
    value.env && spec.dotenv && call('args::_from_dotenv', value.id, String(variables.indexOf(value.env))),
  ];
  const complete = (value: Value): Piece => {
    const {id, role, part, env} = value;
    const hasWord = env || part.default !== undefined || readsConfig(model, scope);
    return [
      // It sees what was exported for a declared variable of that name.
      role !== 'variable' && scope.variables.some(variable => variable.env === env) && fromEnv(value),
      part.default !== undefined && call('args::_from_default', id, quote(String(part.default))),
      part.split && call('args::_split_list', id, quote(part.split)),
      role === 'flag' &&
        !!hasWord &&
        call('args::_read_switch', id, quote(keyOf(value)), part.count ? 'count' : spec.edition === 1 && "''"),
      role === 'variable' && call('args::_export', id, env),
    ];
  };
  const completeAll = [
    single('outrank', dropOutranked(model, scope)),
    ...byOwner('export', scope, scope.variables, complete),
    ...byOwner(
      'defaults',
      scope,
      others.filter(({role}) => role !== 'variable'),
      complete,
    ),
  ];

  const requirements = scope.requires.flatMap(({names, hint = ''}) => [names.join(' '), hint]).map(quote);
  const groups = [
    single(
      'require',
      requirements.length > 0 && sh`[[ -n $args_on_error ]] || ${call('args::_need_programs', ...requirements)}`,
    ),
    single(
      'dotenv',
      spec.dotenv && variables.length > 0 && call('args::_read_dotenv', quote(spec.dotenv), wrapped(variables)),
    ),
    ...byOwner('environment', scope, values, fromOutside),
  ];
  if (!readsConfig(model, scope)) return [...groups, ...completeAll];

  const settings = settingsOf(scope);
  const callsAuthor = configs.some(({part}) => part.validate || part.defaultFrom || part.choicesFrom);
  return [
    ...groups,
    ...(callsAuthor ? completeAll : [single('outrank', dropOutranked(model, scope))]),
    ...byOwner('settings', scope, values, value => declareSetting(model, value, settings)),
    single(
      'read_config',
      call('args::_forget_settings'),
      spec.configFiles &&
        call('args::_read_optional_configs', call('args::_find_setting'), ...spec.configFiles.map(quote)),
      configs.map(option => [complete(option), check(option), call('args::_read_named_configs', option.id)]),
      call('args::_from_settings'),
    ),
    ...completeAll,
  ];
};
