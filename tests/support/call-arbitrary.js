// Random ways to run the tool of a spec from spec-arbitrary.js: valid calls with the values that it must end up with,
// calls with one fault, and anything at all. What a spec means is worked out here, apart from ts/spec.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {commandNames, fitting, printedDefaults, quantities} from './spec-arbitrary.js';

export const keyOf = part => part.name ?? part.names[0];

const isFlag = part => part.names && !part.value;
const collects = part => part.repeat || part.passthrough || part.forward;
const longName = option => option.names.find(name => name.startsWith('--'));

/** An option keeps the names that are not taken, unless it has lost its long one. */
const inherit = (option, taken) => {
  const names = option.names.filter(name => !taken.includes(name));
  return names.length && !!longName({names}) === !!longName(option) ? {...option, names} : [];
};

/** Each command that can run, with what applies to it. An option also has its `level`, and the key `declaredAs`. */
export const targetsOf = (spec, scope = spec, above = {scopes: [], options: [], positionals: [], variables: []}) => {
  const {options = [], positionals, environment = [], commands = []} = scope;
  const taken = [...options.flatMap(option => option.names), ...environment.map(keyOf)];
  const scopes = [...above.scopes, scope];
  const target = {
    scopes,
    chain: scopes.slice(1),
    options: [
      ...above.options.flatMap(option => inherit(option, taken)),
      ...options.map(option => ({...option, level: above.scopes.length, declaredAs: keyOf(option)})),
    ],
    positionals: positionals?.length || (positionals && spec.edition === 2) ? positionals : above.positionals,
    variables: [...above.variables.filter(({name}) => !taken.includes(name)), ...environment],
  };
  return [...(scope.run || !commands.length ? [target] : []), ...commands.flatMap(c => targetsOf(spec, c, target))];
};

/** The strongest first. */
const sources = ['cli', 'env', 'dotenv', 'config'];

const typedValue = part => {
  if (part.count) return fc.integer({min: 1, max: 3});
  if (isFlag(part)) return part.negatable && longName(part) ? fc.boolean() : fc.constant(true);
  const one = fitting(part).filter(text => !part.name || !commandNames.flat().includes(text));
  return collects(part) ? fc.array(one, {minLength: 1, maxLength: 3}) : one;
};

/** An empty variable counts as unset. */
const storedValue = part => {
  if (part.count) return fc.integer({min: 1, max: 3});
  return isFlag(part) ? fc.boolean() : fitting(part).filter(Boolean);
};

const fitsInFile = value => !/['\p{Cc}]/u.test(value);
const rarely = arbitrary => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const inFile = part => rarely(storedValue(part).map(value => (fitsInFile(value) ? value : undefined)));
const variableOf = (part, target) => (target.variables.includes(part) ? part.name : part.env);
const configKey = part => part.name ?? longName(part)?.slice(2) ?? part.env;

/** What each source says about a part. */
const offersOf = (spec, target, part, isTyped) => {
  const isVariable = target.variables.includes(part);
  const hasConfig = (spec.configFiles || target.options.some(option => option.config)) && !part.from;
  return fc.record({
    ...(isTyped && {cli: typedValue(part)}),
    ...(variableOf(part, target) && {env: isVariable && part.required ? storedValue(part) : rarely(storedValue(part))}),
    ...(variableOf(part, target) && spec.dotenv && !part.from && {dotenv: inFile(part)}),
    ...(hasConfig && !isVariable && configKey(part) && {config: inFile(part)}),
  });
};

const strongest = offers => sources.find(source => offers[source] !== undefined);

/** Takes back what would break a relation. Gives the options that lose a conflict to a stronger source. */
const settleRelations = (options, offers) => {
  const losers = [];
  for (const option of options) {
    const [name] = option.needs ?? option.conflicts ?? [];
    if (!name) continue;
    const other = options.find(each => each.level === option.level && each.declaredAs === name);
    const [own, theirs] = [offers.get(option), offers.get(other) ?? {}];
    const [ownRank, theirRank] = [own, theirs].map(each => sources.indexOf(strongest(each)));
    const hasOff = [own, theirs].flatMap(Object.values).includes(false);
    if (!other || hasOff || (option.needs ? theirRank < 0 : ownRank === theirRank)) offers.set(option, {});
    else if (option.conflicts && ownRank >= 0 && theirRank >= 0) losers.push(ownRank > theirRank ? option : other);
  }
  return losers;
};

/** What `args::values` gives for a part. */
const held = (spec, part, offers) => {
  const value = offers[strongest(offers)] ?? part.default ?? printedDefaults[part.defaultFrom];
  if (value === undefined || value === false) return [];
  if (value === true) return [spec.edition === 2 ? '1' : ''];
  const values = [value].flat().map(text => quantities[part.type]?.[text] ?? String(text));
  return part.unique ? [...new Set(values)] : values;
};

/** Leaves one option of each set with a source. Gives the sets that need one and cannot have it. */
const keepOneOf = (target, offers) =>
  target.scopes.flatMap(({oneOf = [], options}, level) =>
    oneOf.flatMap(({names, required}) => {
      const keys = options.filter(option => option.names.some(name => names.includes(name))).map(keyOf);
      const members = target.options.filter(option => option.level === level && keys.includes(option.declaredAs));
      for (const member of members.slice(1)) offers.set(member, {});
      const first = offers.get(members[0]) ?? {};
      return members.length < 2 || (required && !first[strongest(first)]) ? [names] : [];
    }),
  );

const lines = entries => entries.map(([name, value]) => `${name}='${value}'\n`).join('');

const callFrom = (spec, target, offers, inSection) => {
  const losers = settleRelations(target.options, offers);
  const mayFail = keepOneOf(target, offers).length > 0;
  const given = (source, nameOf) =>
    [...offers].flatMap(([part, each]) => (each[source] === undefined ? [] : [[nameOf(part, target), each[source]]]));
  const path = target.chain.map(keyOf).join(' ');
  const config = target.options.find(option => option.config);
  return {
    ...target,
    path,
    mayFail,
    values: {
      ...Object.fromEntries(given('cli', keyOf)),
      ...(config && !config.default && !config.defaultFrom && {'--config': 'tool.conf'}),
    },
    env: Object.fromEntries(given('env', variableOf).map(([name, value]) => [name, String(value)])),
    files: {
      '.env': `UNDECLARED=ignored\n${lines(given('dotenv', variableOf))}`,
      'tool.conf': (inSection && path ? `[${path}]\n` : '') + lines(given('config', configKey)),
    },
    expected: [...offers].map(([part, each]) => [keyOf(part), losers.includes(part) ? [] : held(spec, part, each)]),
    printedBefore: target.scopes.flatMap((scope, level) => (scope.before ? `before ${level}\n` : [])).join(''),
    mayWarn: [...target.chain, ...target.scopes.flatMap(scope => scope.options)].some(part => part.deprecated),
  };
};

/** The positionals that a command line gives: the required ones, and some of the others. */
const typedPositionals = ({positionals}) => {
  const required = positionals.filter(part => part.required);
  if (positionals.slice(0, -1).some(collects)) return fc.constantFrom(required, positionals);
  return fc.integer({min: required.length, max: positionals.length}).map(count => positionals.slice(0, count));
};

/** A command, its typed `values` by key, its `env` and `files`, and the `expected` values by key. */
export const callsOf = spec =>
  fc.constantFrom(...targetsOf(spec)).chain(target => {
    const parts = [...target.options.filter(option => !option.config), ...target.positionals, ...target.variables];
    return fc
      .tuple(fc.subarray(target.options), typedPositionals(target))
      .map(chosen => [...chosen.flat(), ...target.options.filter(option => option.required)])
      .chain(typed => fc.tuple(fc.boolean(), ...parts.map(part => offersOf(spec, target, part, typed.includes(part)))))
      .map(([inSection, ...offers]) =>
        callFrom(spec, target, new Map(parts.map((part, i) => [part, offers[i]])), inSection),
      );
  });

const spellOption = (option, value, pick) => {
  const name = pick(option.names);
  if (value === false) return [`--no-${longName(option).slice(2)}`];
  if (isFlag(option)) return Array(Number(value)).fill(name);
  return [value].flat().flatMap(text => {
    const attached = [name.length > 2 ? `${name}=${text}` : name + text];
    if (option.optional)
      return option.optional === 'next' && /^[^-]/.test(text) ? pick([attached, [name, text]]) : attached;
    if (/^-./s.test(text)) return attached;
    return attached[0] === name ? [name, text] : pick([attached, [name, text]]);
  });
};

/** A call as a person might type it: any alias and form, and each option anywhere after its own command. */
export const spell = ({chain, options, positionals, values}, pick) => {
  const places = [[], ...chain.map(command => [pick(command.names)])];
  for (const option of options.filter(part => keyOf(part) in values))
    pick(places.slice(option.level)).push(...spellOption(option, values[keyOf(option)], pick));
  const rest = positionals.flatMap(part => values[part.name] ?? []);
  const isSafe = rest.every(word => !word.startsWith('-') && word !== 'help');
  return [...places.flat(), ...pick(isSafe ? [[], ['--']] : [['--']]), ...rest];
};

/** A function that takes one of its items. */
export const picks = fc.array(fc.nat(), {minLength: 32, maxLength: 32}).map(numbers => {
  let next = 0;
  return items => items[numbers[next++ % numbers.length] % items.length];
});

/** It keeps no rule but that of a path. */
export const misfit = 'Z misfit';

const hasRules = part => part.choices || part.choicesFrom || part.pattern || (part.type && part.type !== 'path');

/** The ways to spoil a valid call so that its handler must not run. Each has the `word` that the error must name. */
export const faultsOf = (spec, call) => {
  const {options, positionals, variables, values, env, files} = call;
  const typed = [...options, ...positionals].filter(part => keyOf(part) in values);
  const withValue = (part, value) => ({values: {...values, [keyOf(part)]: value}});
  const without = part => {
    const {[keyOf(part)]: _value, ...otherValues} = values;
    const {[variableOf(part, call)]: _variable, ...otherVariables} = env;
    const drop = text => text.replace(new RegExp(`^(${configKey(part)}|${variableOf(part, call)})=.*\\n`, 'm'), '');
    const otherFiles = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, drop(text)]));
    return {values: otherValues, env: otherVariables, files: otherFiles};
  };
  const failing = name => ({env: {...env, FAIL: name}});
  const takesNone = spec.edition === 2 && !positionals.length;
  const faults = [
    ...typed.filter(hasRules).map(part => ({word: keyOf(part), part, ...withValue(part, misfit)})),
    ...variables.filter(hasRules).map(part => ({word: part.name, part, env: {...env, [part.name]: misfit}})),
    ...[...options, ...variables].filter(part => part.required).map(part => ({word: keyOf(part), ...without(part)})),
    ...typed.filter(part => part.choicesFrom).map(({choicesFrom}) => ({word: choicesFrom, ...failing(choicesFrom)})),
    ...typed
      .filter(part => part.validate && !part.optional)
      .map(part => ({word: 'is not welcome', ...failing(part.validate)})),
    ...call.scopes.filter(scope => scope.before).map(scope => ({word: '', ...failing(scope.before)})),
    ...(call.scopes.some(scope => scope.requires) ? [{word: 'present', env: {...env, PATH: '/nonexistent'}}] : []),
    ...(takesNone ? [{word: 'stray', positionals: [{name: 'stray'}], ...withValue({name: 'stray'}, 'stray')}] : []),
    ...(values['--config'] ? [{word: 'tool.conf:1', files: {...files, 'tool.conf': 'no-such-key = 1\n'}}] : []),
  ];
  return faults.map(fault => ({...call, ...fault}));
};

const strayWords =
  `--help -h help --version -v -- - --opt --opt0-0 --opt1-1=x --op1-0 --no-opt0-1 --opt0-0= -a -e -I -ab -ceZ
  -Z -5 -? -4 -one0-0 -one1-1=x --alt0-0 --alt --alt1-1=a+b ~/x --config --unknown=1 build biuld db:migrate second plugin stray 007`.split(
    /\s+/,
  );

const strayLines = [
  'opt0-0 = 1',
  'OPT1_0=off',
  'opt0-1=',
  'pos0="a" # b',
  'pos1 = "open',
  'no sign',
  'opt9=1',
  '[build]',
  '[nowhere]',
  'TOOL_VARIABLE_0=x',
  'export TOOL_OPTION_0_0=2',
];
const strayVariables = [
  'TOOL_OPTION_0_0',
  'TOOL_OPTION_0_1',
  'TOOL_OPTION_1_0',
  'TOOL_POSITIONAL_0',
  'TOOL_VARIABLE_0',
];

/** Each takes a run and gives one that differs a little. */
const changes = [
  (run, pick) => ({argv: run.argv.toSpliced(pick([0, ...run.argv.keys()]), pick([0, 1]), pick([...strayWords, '']))}),
  // An option that may want a value, and then a word that may pass for an option.
  (run, pick) => ({
    argv: [
      ...run.argv,
      pick(['--opt0-0', '--opt0-1', '--opt1-0']),
      pick('--opt --he -hh -hZ -h=1 -h? -- - -5'.split(' ')),
    ],
  }),
  (run, pick) => ({argv: [...run.argv, pick([...strayWords, ...run.argv])]}),
  (run, pick) => ({argv: run.argv.toSpliced(pick([0, ...run.argv.keys()]), 1)}),
  (run, pick) => ({env: {...run.env, [pick(strayVariables)]: pick(['', '1', 'no', misfit])}}),
  (run, pick) => ({env: {...run.env, FAIL: pick(Object.keys(printedDefaults))}}),
  (run, pick) => {
    const name = pick(Object.keys(run.files));
    return {files: {...run.files, [name]: pick([`${run.files[name] ?? ''}${pick(strayLines)}\n`, undefined])}};
  },
];

/** `argv`, `env` and `files` for comparing two forms of a tool: valid, with one fault, or changed at random. */
export const runsOf = spec =>
  fc.tuple(callsOf(spec), picks).map(([valid, pick]) => {
    const call = pick([valid, valid, pick([valid, ...faultsOf(spec, valid)])]);
    const run = {argv: spell(call, pick), env: call.env, files: call.files};
    for (let count = pick([0, 0, 1, 1, 2]); count > 0; count--) Object.assign(run, pick(changes)(run, pick));
    return run;
  });

const program = '#!/bin/sh\necho "plugin: $*"\nexit 5\n';

/** Makes in `dir` what a call or a run expects to find. Gives the options for `run`, which leave no terminal to ask on. */
export const stage = (dir, {env, files}) => {
  mkdirSync(join(dir, 'bin'), {recursive: true});
  for (const name of ['present', 'tool-plugin']) writeFileSync(join(dir, 'bin', name), program, {mode: 0o755});
  for (const [name, text] of Object.entries({'a file': '', ...files})) {
    if (text === undefined) rmSync(join(dir, name), {force: true});
    else writeFileSync(join(dir, name), text);
  }
  return {cwd: dir, env: {PATH: join(dir, 'bin'), ...env}, detached: true};
};
