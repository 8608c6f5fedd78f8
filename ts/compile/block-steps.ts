// How an embedded block finds and checks its values. _args_from_ID is what a message adds about a value's source.
import {type Check, isPath, joinChoices, patternCheckOf, typeCheckOf} from '../model/checks.ts';
import {conflictsOf, keyOf, optionsAt, type Scope, type Value, valuesOf} from '../model/resolve.ts';
import {append, type Block, escaped, refuse, refuseNewline, shownName, warn} from './block-dialect.ts';
import {onValue, scriptVariable} from './block-variables.ts';
import {type Code, call, caseOf, exactly, lines, type Piece, quotePosix as quote, sh, when, words} from './code.ts';
import {forwards} from './names.ts';
import {byOwner, type Steps} from './steps.ts';

const fromDefault = ' (from its default)';

const not = (test: string): string =>
  test.replace(/^\[ -[nz]|^false$/, start => ({'[ -n': '[ -z', '[ -z': '[ -n'})[start] ?? 'true');

/** A function of the library's runtime, under the name that it has in a block. */
const runtime = (name: string, ...parameters: Piece[]): Code =>
  words({text: `_args_${name}`, needs: [`args::_${name}`]}, ...parameters);

/** Whether it can have another source than the command line. */
export const tellsSource = ({variables}: Block, value: Value): boolean => {
  const {env, part} = value;
  return variables.isTracked(value) && (!!env || part.default !== undefined || !!part.defaultFrom || !!part.preset);
};

export const blockSteps = (block: Block): Steps => {
  const {model, variables, hasArrays} = block;
  const {of} = variables;
  const source = (value: Value): string => (tellsSource(block, value) ? `$_args_from_${value.id}` : '');
  const isSet = (value: Value): string => `[ -n "\${${of(value)}+set}" ]`;
  const has = (value: Value): string => (value.role === 'flag' ? `[ -n "\${${of(value)}-}" ]` : isSet(value));
  const notDefault = (value: Value): string => (source(value) ? ` && [ "${source(value)}" != '${fromDefault}' ]` : '');
  const isGiven = (value: Value): string => has(value) + notDefault(value);
  const described = (value: Value): string => escaped(shownName(value)) + source(value);
  const abort = (text: string): string => `{ printf '%s\\n' "${escaped(model.spec.name)}: ${text}" >&2 && exit 1; }`;

  const give = (value: Value, word: string, from: string): Piece => {
    const noted = !!source(value) && !!from && `_args_from_${value.id}=${quote(from)}`;
    if (!value.isList) return words(`${of(value)}=${word}`, noted);
    return [
      words(`_args_value=${word}`, noted),
      from !== fromDefault && refuseNewline(block, value),
      append(block, value),
    ];
  };

  /** Runs the body with each of a list's values in `_args_value`. The body adds those that are to stay. */
  const rebuild = (value: Value, body: Piece): Code => {
    const variable = of(value);
    return hasArrays
      ? sh`_args_list=("\${${variable}[@]}")\nunset -v ${variable}\nfor _args_value in "\${_args_list[@]}"; do\n  ${body}\ndone`
      : sh`
_args_list=$${variable}$_args_newline
unset -v ${variable}
while [ -n "$_args_list" ]; do
  _args_value=\${_args_list%%"$_args_newline"*} _args_list=\${_args_list#*"$_args_newline"}
  ${body}
done`;
  };

  const split = (value: Value): Piece => {
    const sign = value.part.split;
    const pieces = sh`
_args_rest=$_args_value${quote(sign ?? '')}
while [ -n "$_args_rest" ]; do
  _args_value=\${_args_rest%%${quote(sign ?? '')}*} _args_rest=\${_args_rest#*${quote(sign ?? '')}}
  ${append(block, value)}
done`;
    return sign && when(isSet(value), rebuild(value, pieces));
  };

  const fromEnv = (value: Value, scope: Scope): Piece => {
    const {env, role, part, id} = value;
    if (!env) return undefined;
    const saved = model.values.some(other => other.role !== 'variable' && scriptVariable(other) === env);
    const word = saved ? `$_args_env_${env}` : `$${env}`;
    const outrankers = conflictsOf(scope, value)
      .map(other => `$_args_typed_${other.id}`)
      .join('');
    const condition = `[ -z "\${${of(value)}+set}${outrankers}" ] && [ -n "\${${word.slice(1)}-}" ]`;
    if (role === 'variable') return !variables.isPrivate(value) && `[ -n "\${${env}-}" ] || unset -v ${env}`;
    if (role !== 'flag') return when(condition, give(value, word, ` (from $${env})`));
    const allowed = part.count ? 'a count, true or false' : '1 or 0, true or false, yes or no, on or off';
    return when(
      condition,
      `_args_from_${id}=${quote(` (from $${env})`)}`,
      sh`${runtime('check_switch', `"${word}"`, !!part.count && 'count')} || ${refuse('invalid value', word, ` for ${described(value)}: expected ${allowed}.`)}`,
      `if [ "$_args_result" = 0 ]; then ${of(value)}=''; else ${of(value)}=${part.count ? '$_args_result' : onValue(value)}; fi`,
    );
  };

  const fromDefaults = (value: Value): Piece => {
    const {role, part} = value;
    const preset = `_args_preset_${scriptVariable(value)}`;
    const word = role === 'flag' ? (part.default ? onValue(value) : "''") : quote(String(part.default));
    const unless = (body: Piece): Piece =>
      lines(body).text.includes('\n') ? when(not(isSet(value)), body) : sh`${isSet(value)} || ${body}`;
    return [
      !!part.preset &&
        when(`[ -z "\${${of(value)}+set}" ] && [ -n "$${preset}" ]`, give(value, `$${preset}`, fromDefault)),
      part.default !== undefined && unless(give(value, word, fromDefault)),
      split(value),
    ];
  };

  const check = (value: Value): Piece => {
    if (value.isBuiltin) return undefined;
    const {part, isList, role, env, shadowedBy} = value;
    const variable = isList ? '_args_value' : of(value);
    const invalid = (expected: string): Piece => {
      const after = ` for ${described(value)}${expected && `: expected ${expected}`}.`;
      return part.secret ? `args_fail "invalid value${after}"` : refuse('invalid value', `$${variable}`, after);
    };
    const passes = ({rule, parameters, expected}: Check): Piece => {
      const mayOverflow = ['int', 'duration', 'size'].includes(rule) && !expected.includes(' from ');
      const checker = rule === 'pattern' ? call('_args_matches') : runtime(`check_${rule}`);
      const failure = invalid(escaped(expected) + (mayOverflow ? '$(_args_note_overflow)' : ''));
      const code = sh`${words(checker, `"$${variable}"`, ...parameters.map(quote))} || ${failure}`;
      const isChanged = !['pattern', 'number', 'pair', 'path'].includes(rule);
      return [
        {...code, needs: [...code.needs, ...(mayOverflow ? ['_args_note_overflow'] : [])]},
        isChanged && `${variable}=$_args_result`,
      ];
    };
    const [type, pattern] = [typeCheckOf(value), patternCheckOf(value)];
    const tilde = warn(
      model,
      `the ~ in ${shownName(value)} was not expanded, so it names a folder called ~. Write $HOME`,
    );
    const isTyped = role === 'variable' ? 'false' : `[ -z "${source(value)}" ]`;
    const expandHome = sh`${runtime('expand_home', `"$${variable}"`)} && ${variable}=$_args_result`;
    const noteTilde = part.type === 'path' && `case $${variable}/ in \\~/*) ${tilde} ;; esac`;
    const dynamic = part.choicesFrom && !shadowedBy;
    const rules: Piece[] = [
      isPath(value) &&
        (source(value) || role === 'variable'
          ? [sh`${isTyped} || { ${expandHome}; }`, noteTilde && when(isTyped, noteTilde)]
          : noteTilde),
      type && passes(type),
      part.choices &&
        caseOf(`$${variable}`, [
          [part.choices.map(String).map(exactly), ''],
          [['*'], invalid(escaped(`one of ${joinChoices(part.choices)}`))],
        ]),
      !!dynamic &&
        sh`${call('_args_is_choice', `"$${variable}"`)} || ${invalid('one of ${_args_shown:-its choices, but there are none}')}`,
      pattern && passes(pattern),
    ].map(rule => (part.stdin ? when(`[ "$${variable}" != - ]`, rule) : rule));
    if (part.validate) rules.push(sh`${part.validate} "$${variable}" >&2 || ${invalid('')}`);
    const guarded = rules
      .map(rule => (part.optional ? when(`[ -n "$${variable}" ]`, rule) : rule))
      .filter(rule => lines(rule).text);
    const isNew = hasArrays
      ? `for _args_seen in \${${of(value)}[@]+"\${${of(value)}[@]}"}; do [ "$_args_seen" != "$_args_value" ] || continue 2; done`
      : `case \${${of(value)}+$_args_newline$${of(value)}$_args_newline} in *"$_args_newline$_args_value$_args_newline"*) continue ;; esac`;
    const checks = isList
      ? [...guarded, ...(part.unique ? [isNew] : [])].map(rule => rebuild(value, [rule, append(block, value)]))
      : guarded;

    const failed = (what: string, name: string): string =>
      abort(`cannot get the ${what} of ${escaped(shownName(value))}: ${name} failed with status $?.`);
    const names = {
      flag: '',
      param: `option '${keyOf(value)}'`,
      positional: `argument <${keyOf(value)}>`,
      variable: `environment variable ${env}`,
    };
    const listed = part.choices
      ? escaped(`: one of ${joinChoices(part.choices)}`)
      : dynamic
        ? '${_args_shown:+: one of }${_args_shown:-, and there is nothing to choose from}'
        : '';
    const missing = `missing required ${names[role]}${env && role !== 'variable' ? ` (or set ${env})` : ''}${listed}.`;
    const allowed = {cli: 'the command line', env: 'the environment', dotenv: 'a dotenv file', config: 'a config file'};
    const refuseSource = `args_fail "${described(value)} may come only from ${Object.entries(allowed)
      .flatMap(([key, text]) => (part.from?.some(each => each === key) ? text : []))
      .join(' or ')}."`;
    const isSure = !shadowedBy && (part.required || part.default !== undefined);
    const computed =
      isList && hasArrays
        ? `while IFS='' read -r _args_value; do [ -z "$_args_value" ] || ${append(block, value)}; done <<<"$_args_value"`
        : `[ -z "$_args_value" ] || ${of(value)}=$_args_value`;
    return [
      !!part.defaultFrom &&
        !shadowedBy &&
        when(
          `[ -z "\${${of(value)}+set}" ]`,
          `_args_value=$(${part.defaultFrom}) || ${failed('default', part.defaultFrom)}`,
          computed,
          `_args_from_${value.id}='${fromDefault}'`,
          split(value),
        ),
      !!dynamic &&
        when(
          part.required ? 'true' : isSet(value),
          `_args_choices=$(${part.choicesFrom}) || ${failed('choices', part.choicesFrom ?? '')}`,
          call('_args_show_choices'),
        ),
      !!part.required && !shadowedBy && `${isSet(value)} || args_fail "${missing}"`,
      part.from && !part.from.includes('cli') && when(`${isSet(value)} && ${isTyped}`, refuseSource),
      part.from &&
        !!env &&
        !part.from.includes('env') &&
        !shadowedBy &&
        when(`${isSet(value)}${notDefault(value)} && ${not(isTyped)}`, refuseSource),
      isSure ? checks : when(isSet(value), checks),
      role === 'variable' &&
        `${not(isSet(value))} || export ${env}${variables.isPrivate(value) ? `="$${of(value)}"` : ''}`,
      !!part.deprecated &&
        !shadowedBy &&
        when(
          isSet(value) + notDefault(value),
          warn(model, `'${keyOf(value)}' is deprecated${deprecation(part.deprecated)}`),
        ),
    ];
  };

  const deal = (scope: Scope): Piece =>
    scope.positionals.map((positional, index, {length}) => {
      const variable = of(positional);
      const hasWord = forwards(scope) && !positional.isList ? `[ "$_args_led" -le ${index} ]` : '[ "$#" = 0 ]';
      if (!positional.isList) return `${hasWord} || { ${variable}=$1 && shift; }`;
      const after = length - index - 1;
      if (!after && hasArrays) return `${hasWord} || { ${variable}=("$@") && set --; }`;
      // Words that are only handed on are read from "$@", and may hold line breaks.
      const {repeat, type, choices, choicesFrom, pattern, validate, unique, split} = positional.part;
      const isRaw = ![repeat, type, choices, choicesFrom, pattern, validate, unique, split].some(Boolean);
      const join = sh`${hasWord} || { ${call('_args_join_lines', '"$@"')} && ${variable}=$_args_value && set --; }`;
      if (!after) return [!isRaw && refuseNewline(block, positional, '$@'), join];
      // Those after it take the last words, but none that it requires.
      return sh`
while [ "$#" -gt ${String(after)} ]${!!positional.part.required && ` || { [ "$#" != 0 ] && [ -z "\${${variable}+set}" ]; }`}; do
  _args_value=$1
  ${[refuseNewline(block, positional), append(block, positional)]}
  shift
done`;
    });

  const conflict = (first: Value, second: Value): Piece =>
    when(
      `${isGiven(first)} && ${isGiven(second)}`,
      `args_fail "${described(first)} cannot be used with ${described(second)}."`,
    );

  /** Of the options that share a variable, the last that was typed wins, or else the first that has a value. */
  const publish = (scope: Scope): Piece => {
    const values = valuesOf(scope).filter(value => variables.isPrivate(value) && value.role !== 'variable');
    return [...new Set(values.map(scriptVariable))].map(name => {
      const sharers = values.filter(value => scriptVariable(value) === name);
      const copy = (value: Value): string =>
        value.isList && hasArrays ? `${name}=("\${${of(value)}[@]}")` : `${name}=$${of(value)}`;
      const typed =
        sharers.length > 1 &&
        caseOf(
          `\${_args_last_${name}-}`,
          sharers.map(value => [[value.id], copy(value)]),
        );
      return [sharers.toReversed().map(value => `${not(isSet(value))} || ${copy(value)}`), typed];
    });
  };

  return {
    deal,
    gather: scope => {
      const values = valuesOf(scope).filter(value => variables.isTracked(value) && !value.isBuiltin);
      const outrankers = values.filter(value => conflictsOf(scope, value).some(({env}) => env));
      const programs = scope.requires.map(({names, hint}) => {
        const text = escaped(names.join(' or ') + (hint ? ` (${hint})` : ''));
        return `${names.map(name => `command -v ${quote(name)} >/dev/null`).join(' || ')} || _args_missing="$_args_missing, ${text}"`;
      });
      const require = programs.length > 0 && [
        "_args_missing=''",
        programs,
        `[ -z "$_args_missing" ] || ${abort('required program(s) not installed: ${_args_missing#, }.')}`,
      ];
      const noteTyped = outrankers.map(
        value => `_args_typed_${value.id}=\${${of(value)}${value.role === 'flag' ? ':' : ''}+1}`,
      );
      const variablesFirst = (value: Value): Piece =>
        value.role === 'variable' && variables.isPrivate(value)
          ? when(`[ -n "\${${value.env}-}" ]`, `${of(value)}=$${value.env}`)
          : fromEnv(value, scope);
      return [
        {job: 'prepare', owner: scope.command, code: [require, noteTyped]},
        ...byOwner('sources', scope, values, value => [variablesFirst(value), fromDefaults(value)]),
      ];
    },
    check,
    warnDeprecated: ({path, command}) => warn(model, `'${path}' is deprecated${deprecation(command.deprecated)}`),
    refuseExtra: ({positionals}) => {
      const expected = `: expected ${positionals.length ? `at most ${positionals.length}` : 'none'}.`;
      const failure = positionals.some(({part}) => part.secret)
        ? `args_fail 'unexpected argument${expected}'`
        : refuse('unexpected argument', '$1', expected);
      return !positionals.some(({isList}) => isList) && sh`[ "$#" = 0 ] || ${failure}`;
    },
    checkRelations: (option, scope) => [
      optionsAt(scope, option.conflicts).map(other => conflict(option, other)),
      optionsAt(scope, option.needs).map(other =>
        when(`${isGiven(option)} && ${not(has(other))}`, `args_fail "${described(option)} needs '${keyOf(other)}'."`),
      ),
    ],
    checkOneOf: ({members, required}, scope) => {
      const options = optionsAt(scope, members);
      return [
        options.flatMap((second, index) => options.slice(0, index).map(first => conflict(first, second))),
        required &&
          `${options.map(has).join(' || ')} || args_fail ${quote(`one of these options is required: ${options.map(keyOf).join(', ')}.`)}`,
      ];
    },
    publish,
  };
};

const deprecation = (advice = ''): string => (advice.replace(/^ /, '') ? `: ${advice.replace(/^ /, '')}` : '');
