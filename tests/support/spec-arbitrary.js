// Random valid specs, and for each spec random valid calls with the values that the tool must end up with.
import fc from 'fast-check';
import {trickyText} from './generator-support.js';

const awkward = [
  '',
  ' ',
  '-',
  '--',
  '-x -y',
  '--help',
  'a=b',
  'a,b',
  '*',
  '$(touch x)',
  'a[$(touch x)]',
  ']',
  '@',
  'e\nf\n',
];

const anyText = fc.oneof(
  fc.constantFrom(...awkward, trickyText, '测试', '\x1b[1m', '\x01\x7f', '\\'),
  fc.string({maxLength: 8}),
  fc.string({unit: 'grapheme', maxLength: 3}).filter(text => !text.includes('\0')),
);

const int = fc.oneof(fc.integer({min: -20, max: 20}), fc.bigInt({min: -(2n ** 63n), max: 2n ** 63n - 1n})).map(String);

/** The rules for a value, and what fits them. */
const rules = fc.oneof(
  fc.constant({}),
  fc.constantFrom({type: 'int'}, {type: 'number', min: -1000, max: 1000}, {pattern: '^[a-c]+$'}),
  fc.record({
    choices: fc.uniqueArray(
      anyText.filter(text => !text.includes('\n')),
      {minLength: 1, maxLength: 3},
    ),
  }),
);

const fitting = part => {
  if (part.choices) return fc.constantFrom(...part.choices);
  if (part.pattern) return fc.stringMatching(/^[a-c]+$/);
  if (part.type === 'number') return fc.integer({min: -4000, max: 4000}).map(quarters => String(quarters / 4));
  return part.type === 'int' ? int : anyText;
};

const valued = rules.chain(part =>
  fc
    .tuple(fc.oneof(fc.constant({}), fc.constant({required: true}), fc.record({default: fitting(part)})), anyText)
    .map(([source, description]) => ({...part, ...source, description})),
);

const flag = fc.constantFrom({}, {count: true}, {negatable: true}, {negatable: true, default: true});
const param = fc
  .tuple(valued, fc.constantFrom({}, {repeat: true}, {optional: true}))
  .map(([part, more]) => ({...part, ...more, value: 'value'}));

/** Each level has its own names, so that none is shadowed, while siblings share theirs. */
const optionsAt = depth =>
  fc.array(fc.tuple(fc.oneof(flag, param), fc.nat(2)), {maxLength: 4}).map(options =>
    options.map(([option, style], index) => {
      const [long, short] = [`--opt${depth}-${index}`, `-${['abcv', 'efgh', 'IJKL'][depth][index]}`];
      return {...option, names: [[long, short], [short, long], option.negatable ? [long] : [short]][style]};
    }),
  );

const positionals = fc
  .tuple(fc.array(valued, {maxLength: 3}), fc.constantFrom({}, {repeat: true}, {passthrough: true}))
  .map(([parts, last]) =>
    parts
      .sort((a, b) => Number(!a.required) - Number(!b.required))
      .map((part, index) => ({...part, ...(index === parts.length - 1 && last), name: `pos${index}`})),
  );

const commandNames = [['build', 'B'], ['db:migrate'], ['dry-run.2', 'second']];

const scopeAt = depth =>
  fc
    .record({
      description: anyText,
      options: optionsAt(depth),
      positionals,
      commands: depth < 2 ? fc.array(scopeAt(depth + 1), {maxLength: 3}) : fc.constant([]),
      runs: fc.boolean(),
    })
    .map(({runs, commands, ...scope}) => ({
      ...scope,
      ...(runs && {run: true}),
      commands: commands.map((command, index) => ({...command, names: commandNames[index]})),
    }));

export const specs = scopeAt(0).map(scope => ({name: 'tool', ...scope}));

/** Each command that can run, with what applies to it. */
export const targetsOf = (scope, above = {chain: [], options: [], positionals: []}) => {
  const target = {
    chain: scope.names ? [...above.chain, scope] : [],
    options: [...above.options, ...scope.options],
    positionals: scope.positionals.length ? scope.positionals : above.positionals,
  };
  return [
    ...(scope.run || !scope.commands.length ? [target] : []),
    ...scope.commands.flatMap(c => targetsOf(c, target)),
  ];
};

export const keyOf = part => part.name ?? part.names[0];

const many = part => part.repeat || part.passthrough;

const givenValue = part => {
  if (part.count) return fc.integer({min: 1, max: 3});
  if (!part.name && !part.value) return part.negatable ? fc.boolean() : fc.constant(true);
  const one = fitting(part).filter(text => !part.name || !commandNames.flat().includes(text));
  return many(part) ? fc.array(one, {minLength: 1, maxLength: 3}) : one;
};

/** What `args::values` gives for a part. */
const held = (part, given = part.default) => {
  if (given === undefined || given === false) return [];
  return [given === true ? '' : given].flat().map(String);
};

/** A command, the values given to it by key, and the values that it must hold. */
export const callsOf = spec =>
  fc.constantFrom(...targetsOf(spec)).chain(target => {
    const required = target.positionals.filter(part => part.required).length;
    return fc
      .tuple(fc.subarray(target.options), fc.integer({min: required, max: target.positionals.length}))
      .chain(([chosen, count]) => {
        const options = target.options.filter(option => option.required || chosen.includes(option));
        const parts = [...options, ...target.positionals.slice(0, count)];
        return fc.record(Object.fromEntries(parts.map(part => [keyOf(part), givenValue(part)])));
      })
      .map(values => ({
        ...target,
        path: target.chain.map(keyOf).join(' '),
        values,
        expected: [...target.options, ...target.positionals].map(part => [
          keyOf(part),
          held(part, values[keyOf(part)]),
        ]),
      }));
  });

const spellOption = (option, value, pick) => {
  const name = pick(option.names);
  if (value === false) return [[`--no-${option.names.find(other => other.length > 2).slice(2)}`]];
  if (!option.value) return Array(Number(value)).fill([name]);
  return [value].flat().map(text => {
    const attached = [name.length > 2 ? `${name}=${text}` : name + text];
    if (option.optional) return attached;
    return attached[0] === name ? [name, text] : pick([attached, [name, text]]);
  });
};

/** A call as a person might type it: any alias and form, and each option anywhere after its own command. */
export const spell = ({chain, options, positionals, values}, pick) => {
  const places = [[], ...chain.map(command => [pick(command.names)])];
  for (const option of options.filter(part => keyOf(part) in values)) {
    const level = chain.findIndex(command => command.options.includes(option)) + 1;
    pick(places.slice(level)).push(...spellOption(option, values[keyOf(option)], pick).flat());
  }
  const rest = positionals.flatMap(part => values[part.name] ?? []);
  const isSafe = rest.every(word => !word.startsWith('-') && word !== 'help');
  return [...places.flat(), ...pick(isSafe ? [[], ['--']] : [['--']]), ...rest];
};
