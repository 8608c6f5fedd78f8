// The spec that an import writes, and what it reports.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {importFiles} from './import-support.js';

const top = {name: 'pantry', edition: 2, vendor: 'used', strict: false, completion: false, abbreviations: false};

test('every key has its native form, in every format', async t => {
  const yaml = String.raw`
name: pantry
version: 1.10
help: |
  Keep a pantry

  It costs \$0.
help_header_override: |
  echo
  echo ' _|_' "jam"
footer: Mind the $(red_bold "step")
examples: |
  # Twice
  pantry jar fill
environment_variables: [{name: room, help: Where, default: cellar, allowed: [cellar, attic], private: yes}]
dependencies: {tar: , oven: bake one, cutter: {command: [knife, saw], help: any}}
commands:
- name: jar
  alias: [j]
  group: Glass
  expose: always
  commands:
  - name: fill
    private: true
    default: force
    args: [{name: jam, help: What, required: on, repeatable: true, unique: true}]
    flags:
    - {long: --lid, short: -l, arg: size, default: 010, allowed: [010, no], needs: [--hot]}
    - {long: --hot, negatable: true, default: false, conflicts: [-c], private: true}
    - {short: -c, repeatable: true, conflicts: [--hot]}
`;
  const fill = {
    names: ['fill'],
    hidden: true,
    default: true,
    options: [
      {names: ['--lid', '-l'], value: 'size', default: '010', choices: ['010', 'no'], needs: ['--hot']},
      {names: ['--hot'], negatable: true, conflicts: ['-c'], hidden: true},
      {names: ['-c'], count: true, conflicts: ['--hot']},
    ],
    positionals: [{name: 'jam', description: 'What', required: true, repeat: true, unique: true}],
  };
  for (const format of ['yaml', 'json', 'ts']) {
    const {data, notes} = await importFiles({'src/bashly.yml': yaml, 'src/jar_fill_command.sh': ''}, {format});
    const {$schema: _, ...spec} = data;
    t.deepEqual(notes, []);
    t.deepEqual(spec, {
      ...top,
      version: '1.10',
      description: 'Keep a pantry',
      details: 'It costs $0.',
      header: ' _|_ jam',
      footer: 'Mind the step',
      examples: ['# Twice\npantry jar fill'],
      environment: [
        {name: 'ROOM', description: 'Where', default: 'cellar', choices: ['cellar', 'attic'], hidden: true},
      ],
      requires: ['tar', {names: ['oven'], hint: 'bake one'}, {names: ['knife', 'saw'], hint: 'any'}],
      commands: [{names: ['jar', 'j'], group: 'Glass Commands', expose: true, commands: [fill]}],
    });
  }
});

const fresh = {names: ['--fresh']};

const readings = {
  'anchors, merge keys and x_ keys': [
    'name: pantry\nx_all: [&f {long: --fresh}]\nflags: [*f, {<<: *f, long: --old}, {long: --x, <<: {long: --y}}]',
    {options: [fresh, {names: ['--old']}, {names: ['--y']}]},
  ],
  'imports of a mapping, a list and front matter': [
    {
      'src/bashly.yml': 'import: src/top.yml\nflags: {import: src/flags.yml}\ncommands: [{import: src/jar_command.sh}]',
      'src/top.yml': '---\nname: pantry\n...\n',
      'src/flags.yml': '- long: --fresh',
      'src/jar_command.sh': 'name: jar\nflags:\n- import: ./src/flags.yml\n---\necho "a: [b"\n',
    },
    {options: [fresh], commands: [{names: ['jar'], options: [fresh]}]},
  ],
  'a bashly.yml at the top': [{'bashly.yml': 'name: pantry'}, {}],
  'UTF-16 and CRLF': [
    {'src/bashly.yml': Buffer.from('\ufeffname: pantry\r\nhelp: Café\r\n', 'utf16le')},
    {description: 'Café'},
  ],
  'empty keys and an empty settings file': [
    {'settings.yml': '# nothing\n', 'src/bashly.yml': 'name: pantry\nflags:\nargs: ~\ncommands: []\nhelp:'},
    {},
  ],
  'lines that Ruby takes without indentation': [
    'name: pantry\nhelp: "a\nb\nc"\nargs:\n- name: x\n  allowed: [\n  a,\n  b\n  ]\nfooter: end',
    {description: 'a b c', footer: 'end', positionals: [{name: 'x', choices: ['a', 'b']}]},
  ],
  'quotes in a default, and odd names of values': [
    `name: pantry\nflags: [{long: --a, arg: repeat, default: 'x"y"'}, {long: --b, arg: '', default: '5" tin'}]`,
    {
      options: [
        {names: ['--a'], value: 'REPEAT', default: 'xy'},
        {names: ['--b'], value: 'value', default: '5" tin'},
      ],
    },
  ],
  'older spellings': [
    'name: pantry\nenvironment_variables: {room: Where}\ncommands: [{name: off, short: o, description: Stop}]',
    {environment: [{name: 'ROOM', description: 'Where'}], commands: [{names: ['off', 'o'], description: 'Stop'}]},
  ],
};

test('YAML is read as bashly reads it', async t => {
  for (const [name, [files, expected]] of Object.entries(readings)) {
    const {data, failure} = await importFiles(files);
    t.deepEqual(failure ?? data, {...top, ...expected}, name);
  }
});

test('front matter is cut from a handler, and lines are still counted from the top of the file', async t => {
  const {out, notes} = await importFiles({
    'src/bashly.yml': 'import: src/root_command.sh',
    'src/root_command.sh': 'name: pantry\n---\necho "$BASH_SOURCE"\n',
  });
  t.matchString(readFileSync(join(out, 'main.sh'), 'utf8'), /^root_command\(\) \{\necho "\$BASH_SOURCE"\n\}$/m);
  t.matchString(notes.join('\n'), /^src\/root_command.sh:3: BASH_SOURCE/);
});

test('code that looks beside the tool is reported', async t => {
  const code = 'echo "usage: $0"\n# dirname $0\ncat "$(dirname -- "$0")/recipes"\n';
  const {notes} = await importFiles({'src/bashly.yml': 'name: pantry', 'src/root_command.sh': code});
  t.matchString(notes.join('\n'), /^src\/root_command.sh:3: this looks for the folder of the tool[^\n]*$/);
});

/** YAML from line 2 on, what the spec then holds, and the note. */
const differences = [
  [
    'flags:\n- {long: --dry, conflicts: [--wet]}\n- {long: --wet}',
    {options: [{names: ['--dry'], conflicts: ['--wet']}, {names: ['--wet']}]},
    /:3: bashly allowed the other flag/,
  ],
  [
    'args:\n- name: x\n  allowed: [a]\n  default: b',
    {positionals: [{name: 'x', default: 'b', choices: ['a', 'b']}]},
    /:5: the default "b" is not allowed/,
  ],
  [
    'environment_variables: [{name: x, required: true, default: a}]',
    {environment: [{name: 'X', default: 'a'}]},
    /:2: a required value cannot have a default; as in bashly, the default wins/,
  ],
  [
    'args: [{name: a}, {name: b, required: true}]',
    {positionals: ['a', 'b'].map(name => ({name, required: true}))},
    /:2: this argument comes before a required one/,
  ],
  ['flags:\n- long: --fresh\n  conflicts: [--gone]', {options: [fresh]}, /:4: conflicts: "--gone" is not an option/],
  ['flags:\n- long: --fresh\n- long: --help', {options: [fresh]}, /:4: "--help" is already .*all of it is left out/],
  ['flags:\n- long: --fresh\n  requried: true', {options: [fresh]}, /:4: the key "requried" .*Did you mean "required"/],
  ['flags: [{long: --fresh, allowed: [a]}]', {options: [fresh]}, /:2: allowed: a flag without "arg"/],
  ['environment_variables: [{name: a-b}]', {environment: []}, /:2: "A-B" is not a variable name/],
  [
    'flags: [{long: --fresh}]\ncommands:\n- {name: a, filename: root_command, flags: [{long: --fresh, arg: x}]}',
    {options: [fresh], commands: [{names: ['a'], options: [{...fresh, value: 'x'}]}]},
    /:4: a command above has another kind of --fresh/,
  ],
  ['help: a\nhelp: b', {description: 'b'}, /:3: the key "help" is given twice/],
  ['help: In $HOME', {description: 'In $HOME'}, /:2: bashly expanded a \$ in this text/],
  ['help: off', {}, /:2: help: bashly reads "off" without quotes as no value/],
  ['help_header_override: figlet x', {}, /:2: help runs no code/],
  ['x_man: text', {}, /:2: an x_ key that holds no anchor is left out/],
  ['group: Top', {}, /:2: group: bashly does nothing with it/],
];

test('what differs is imported as near as can be, and reported with its line', async t => {
  for (const [yaml, expected, note] of differences) {
    const {data, notes, failure} = await importFiles({
      'src/bashly.yml': `name: pantry\n${yaml}`,
      'src/root_command.sh': '',
    });
    t.deepEqual(failure ?? data, {...top, ...expected}, yaml);
    t.equal(notes.length, 1);
    t.matchString(notes[0], note);
  }
});

test('files and settings that are left behind are reported', async t => {
  const {notes} = await importFiles({
    'settings.yml': 'word_wrap: 80\nusage_colors: {flag: ~}\nprivate_reveal_key: SHOW',
    'src/bashly.yml': 'name: pantry\ncommands:\n- name: a\n- name: b\n- name: c',
    'src/bashly-strings.yml': 'usage: Use',
    'src/c_command.sh': 'echo one\necho "two',
    'src/d_command.sh': '',
    'src/initialize.sh': ':\nversion=2',
  });
  t.deepEqual(
    notes.map(note => note.replace(/(: \w+ \w+|: \w+:).*?( \(also.*)?$/, '$1$2')),
    [
      'settings.yml:3: private_reveal_key:',
      'src/bashly-strings.yml:1: custom strings',
      'src/bashly.yml:3: this command (also at 4)',
      'src/c_command.sh:2: syntax error',
      'src/d_command.sh:1: this file',
      'src/initialize.sh:2: --version prints the version in the spec, whatever this code does',
    ],
  );
});
