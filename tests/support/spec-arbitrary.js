// Random valid specs, over every attribute and both editions. call-arbitrary.js has the ways to run them.
import fc from 'fast-check';
import {trickyText} from './generator-support.js';

/** The common.sh of any of these specs. The function that $FAIL names fails. */
export const callbacks = `\
works() { [[ \${FAIL-} != "$1" ]] || return 3; }
accept() { works accept || { echo 'is not welcome'; return 1; }; }
candidates() { printf '%s\\n' first second; }
default_word() { works default_word && echo abc; }
default_number() { works default_number && echo 7; }
default_config() { echo tool.conf; }
list_choices() { works list_choices && printf '%s\\n' one 'two words' -x; }
before_0() { works before_0 && echo 'before 0'; }
before_1() { works before_1 && echo 'before 1'; }
before_2() { works before_2 && echo 'before 2'; }
`;

/** What the `defaultFrom` functions print. */
export const printedDefaults = {default_word: 'abc', default_number: '7'};

const awkward = ['', ' ', '-', '--', '-x -y', '--help', 'a=b', 'a,b', '*', '$(touch x)', 'a[$(touch x)]', ']', '@'];

const anyText = fc.oneof(
  fc.constantFrom(...awkward, 'e\nf\n', trickyText, '测试', '\x1b[1m', '\x01\x7f', '\\'),
  fc.string({maxLength: 8}),
  fc.string({unit: 'grapheme', maxLength: 3}).filter(text => !text.includes('\0')),
);

const anyLine = anyText.filter(text => text && !text.includes('\n'));
const int = fc.oneof(fc.integer({min: -20, max: 20}), fc.bigInt({min: -(2n ** 63n), max: 2n ** 63n - 1n})).map(String);

/** Each of the keys, one time in `rarity`. */
const sometimes = (keys, rarity = 4) =>
  fc
    .tuple(
      ...Object.entries(keys).map(([key, value]) =>
        fc.oneof({weight: rarity - 1, arbitrary: fc.constant({})}, {weight: 1, arbitrary: fc.record({[key]: value})}),
      ),
    )
    .map(parts => Object.assign({}, ...parts));

const merged = (...parts) => fc.tuple(...parts).map(objects => Object.assign({}, ...objects));
const yes = fc.constant(true);

/** What a value must be. */
const rules = fc.oneof(
  fc.constant({}),
  fc.constantFrom({type: 'int'}, {type: 'int', min: -5, max: 20}, {type: 'number', min: -1000, max: 1000}),
  fc.constantFrom(
    {type: 'duration'},
    {type: 'duration', min: '1m', max: '2d'},
    {type: 'size', max: '1E'},
    {type: 'pair'},
  ),
  fc.constantFrom({type: 'file'}, {type: 'file', stdin: true}, {type: 'dir'}, {type: 'path'}),
  fc.constantFrom({pattern: '^[a-c]+$'}, {pattern: '^[a-c]+$', hint: 'letters a to c'}, {choicesFrom: 'list_choices'}),
  fc.record({
    choices: fc
      .tuple(
        anyLine,
        fc.array(
          anyText.filter(text => !text.includes('\n')),
          {maxLength: 2},
        ),
      )
      .map(choices => [...new Set(choices.flat())]),
  }),
);

/** By type, good values and what is stored for each. */
export const quantities = {
  duration: {90: '90', '5m': '300', '1h30m': '5400', '1d0h01s': '86401'},
  size: {512: '512', '10K': '10240', '1.5GiB': '1610612736', '10MB': '10000000', '0.001k': '2'},
  pair: {'a=b': 'a=b', 'key=': 'key=', 'a b=c=d': 'a b=c=d'},
};

/** Values that keep the rules of a part. The paths are those that `stage` makes. */
export const fitting = part => anyFitting(part).filter(text => !part.split || !text.includes(part.split));

const anyFitting = part => {
  if (part.choices) return fc.constantFrom(...part.choices);
  if (part.choicesFrom) return fc.constantFrom('one', 'two words', '-x');
  if (part.pattern) return fc.stringMatching(/^[a-c]+$/);
  if (part.type === 'number') return fc.integer({min: -4000, max: 4000}).map(quarters => String(quarters / 4));
  if (part.type === 'int') return part.min ? fc.integer({min: part.min, max: part.max}).map(String) : int;
  if (part.type in quantities) return fc.constantFrom(...Object.keys(quantities[part.type]));
  if (part.type === 'file') return fc.constantFrom('a file', 'bin/present', ...(part.stdin ? ['-'] : []));
  if (part.type === 'dir') return fc.constantFrom('bin', '.');
  return part.type === 'path' ? anyLine : anyText;
};

const computedDefault = ({type, choices, choicesFrom}) => {
  if (choices || choicesFrom || type === 'file' || type === 'dir' || type in quantities) return {};
  return {defaultFrom: type === 'int' || type === 'number' ? 'default_number' : 'default_word'};
};

const valued = rules.chain(part =>
  merged(
    fc.constant(part),
    fc.oneof(
      fc.constantFrom({}, {}, computedDefault(part)),
      merged(fc.constant({required: true}), sometimes({prompt: fc.oneof(yes, anyLine)})),
      fc.record({default: fitting(part)}),
    ),
    fc.oneof(
      fc.constant({}),
      fc.constantFrom({}, {complete: 'candidates'}, part.choices || part.choicesFrom ? {} : {secret: true}),
    ),
    fc.record({description: anyText}),
    sometimes({validate: fc.constant('accept')}, 6),
  ),
);

const listed = sometimes({group: fc.constantFrom('More', 'Rare'), hidden: yes, deprecated: anyLine}, 10);
const repeating = [{repeat: true}, {repeat: true, unique: true}, {repeat: true, split: '+'}];

/** A sign that none of its own texts has. */
const splittable = part =>
  part.split && [part.default, ...(part.choices ?? [])].some(text => text?.includes(part.split))
    ? {...part, split: undefined}
    : part;

const flag = fc.constantFrom({}, {}, {count: true}, {negatable: true}, {negatable: true, default: true});
const param = merged(
  valued,
  fc.constantFrom({}, {}, {optional: true}, {optional: 'next'}, ...repeating),
  fc.constant({value: 'value'}),
).map(splittable);

const hasFallback = part => part.required || part.defaultFrom || 'default' in part;

/** Ties the first two options that could be left out. */
const relate = (options, relation) => {
  const [first, second] = options.filter(option => !hasFallback(option));
  if (!relation || !second) return {options};
  if (relation.endsWith('one of')) {
    const names = [first.names.at(-1), second.names[0]];
    return {options, oneOf: [{names, ...(relation === 'exactly one of' && {required: true})}]};
  }
  return {options: options.map(option => (option === first ? {...first, [relation]: [second.names[0]]} : option))};
};

/** Siblings share their names. Now and then a name is that of a level above, and shadows it. */
const optionsAt = depth => {
  const level = fc.oneof({weight: 5, arbitrary: fc.constant(depth)}, {weight: 1, arbitrary: fc.nat(depth)});
  const sources = fc.constantFrom(...Array(4).fill('cli'), ...Array(4).fill('env'), 'only cli', 'only cli and env');
  const drawn = fc.tuple(merged(fc.oneof(flag, param), listed), fc.nat(5), level, level, sources);
  const named = ([option, style, longLevel, shortLevel, source], index) => {
    const [long, short] = [`--opt${longLevel}-${index}`, `-${['abcv', 'efgh', 'IJ?4'][shortLevel][index]}`];
    const [second, single] = [`--alt${shortLevel}-${index}`, `-one${longLevel}-${index}`];
    const styles = [
      [long, short],
      [short, long],
      option.negatable ? [long] : [short],
      [long, second],
      [long, second, short],
      [long, single],
    ];
    return {
      names: styles[style],
      ...option,
      ...(source.endsWith('env') && {env: `TOOL_OPTION_${depth}_${index}`}),
      ...(source.startsWith('only') && {from: source.endsWith('env') ? ['cli', 'env'] : ['cli']}),
    };
  };
  return fc
    .tuple(
      fc.array(drawn, {maxLength: 4}),
      fc.constantFrom('', 'conflicts', 'conflicts', 'needs', 'one of', 'exactly one of'),
    )
    .map(([options, relation]) => relate(options.map(named), relation));
};

/** The required ones come first, but for one that repeats before them. */
const arrange = ([parts, collector, isFirst]) => {
  const [required, optional] = [parts.filter(part => part.required), parts.filter(part => !part.required)];
  if (isFirst && collector.repeat && required.length)
    return [{...(optional[0] ?? required[0]), ...collector}, ...required];
  return [...required, ...optional].map((part, index) => (index === parts.length - 1 ? {...part, ...collector} : part));
};

const positionals = fc
  .tuple(
    fc.array(
      fc.tuple(valued, fc.boolean()).map(([part, env]) => ({...part, env})),
      {maxLength: 3},
    ),
    fc.constantFrom({}, {}, ...repeating, {passthrough: true}, {forward: true}, {forward: true}),
    fc.boolean(),
  )
  .map(drawn =>
    arrange(drawn).map(({env, ...part}, index) => ({
      name: `pos${index}`,
      ...splittable(part),
      ...(env && {env: `TOOL_POSITIONAL_${index}`}),
    })),
  );

/** All levels share these names. */
const environment = fc
  .array(merged(valued, sometimes({hidden: yes}, 10)), {minLength: 1, maxLength: 2})
  .map(parts => parts.map(({complete, ...part}, index) => ({name: `TOOL_VARIABLE_${index}`, ...part})));

const requires = fc.subarray(['present', {names: ['absent', 'present'], hint: 'Install one.'}], {minLength: 1});

export const commandNames = [['build', 'B'], ['db:migrate'], ['dry-run.2', 'second']];

const examples = fc.subarray(['tool build # a comment', 'tool \\\n  --help'], {minLength: 1});

const scopeAt = depth =>
  fc
    .tuple(
      merged(
        fc.record({description: anyText}),
        optionsAt(depth),
        sometimes({positionals}, 2),
        sometimes({environment, requires, before: fc.constant(`before_${depth}`)}),
        sometimes(
          {
            details: anyText,
            footer: anyText,
            examples,
            exitCodes: fc.constant([{code: 3, description: `Level ${depth}`}]),
          },
          6,
        ),
      ),
      depth < 2 ? fc.array(merged(scopeAt(depth + 1), listed), {maxLength: 3 - depth}) : fc.constant([]),
      fc.constantFrom('requires a command', 'runs', 'runs', 'has a default'),
      fc.boolean(),
    )
    .map(([scope, commands, kind, exposes]) => ({
      ...scope,
      ...(kind === 'runs' && {run: true}),
      ...(depth && commands.length && exposes && {expose: true}),
      commands: commands.map((command, index) => ({
        names: commandNames[index],
        ...command,
        ...(kind === 'has a default' && !index && {default: true}),
      })),
    }));

const configOption = fc.constantFrom(
  [],
  [{names: ['--config'], value: 'file', config: true}],
  [{names: ['--config'], value: 'file', config: true, default: 'tool.conf'}],
  [{names: ['--config'], value: 'file', config: true, defaultFrom: 'default_config'}],
);

const settings = merged(
  fc.constantFrom({}, {edition: 1}, {edition: 2}, {edition: 2}, {edition: 2}),
  sometimes({dotenv: fc.constant('.env')}, 2),
  sometimes({
    version: fc.constant('1.2.3'),
    url: fc.constant('https://example.com/tool'),
    header: anyText,
    helpStyle: fc.constant('list'),
    abbreviations: fc.constant(false),
    dashValues: fc.constant(false),
    completion: fc.constant(false),
    strict: fc.boolean(),
    configFiles: fc.constant(['absent.conf', '$XDG_CONFIG_HOME/absent.conf', 'tool.conf']),
    errorStatus: fc.constant(64),
    external: fc.constant('tool-'),
  }),
);

/** Turns on what the names that were drawn need. */
const allowNames = spec => {
  const text = JSON.stringify(spec);
  return {...spec, ...(text.includes('"-one') && {singleDash: true}), ...(text.includes('"-?"') && {edition: 2})};
};

export const specs = fc
  .tuple(settings, scopeAt(0), configOption)
  .map(([program, scope, config]) =>
    allowNames({name: 'tool', ...program, ...scope, options: [...scope.options, ...config]}),
  );

/** Every key that a spec has, at any depth. */
export const keysOf = data =>
  typeof data === 'object' && data !== null
    ? Object.entries(data).flatMap(([key, value]) => (value === undefined ? [] : [key, ...keysOf(value)]))
    : [];
