// The specs of the benchmark's tools, and the bodies of their handlers.

export interface Tool {
  spec: object;
  /** The body of each command's handler. */
  handler: string;
  /** The text of lib/helpers.sh. */
  helpers?: string;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({length: count}, (_, index) => make(index));

const options = (count: number) => [
  ...times(count, index => ({names: [`--flag${index}`], description: `Flag number ${index}`})),
  ...times(count, index => ({names: [`--opt${index}`], description: `Option number ${index}`, value: 'value'})),
];

const program = {name: 'tool', version: '1.0.0', description: 'A benchmark'};

const numbered = (commands: number, own: number, shared: number): Tool => ({
  spec: {
    ...program,
    options: options(shared),
    commands: times(commands, index => ({
      names: [`cmd${index}`],
      description: `Command number ${index}`,
      options: options(own),
    })),
  },
  handler: `printf '%s %s\\n' "$args_command" "\${args_options[--opt3]-}"`,
});

/** No two commands have the same options, so they share no code. */
const varied = (commands: number): Tool => ({
  ...numbered(commands, 5, 0),
  spec: {
    ...program,
    commands: times(commands, index => ({
      names: [`cmd${index}`],
      description: `Command number ${index}`,
      options: [
        ...options(4),
        {names: [`--own${index}`]},
        {names: ['--size'], value: 'n', type: 'int', default: index},
      ],
    })),
  },
});

const helper = (index: number): string => `\
helper${index}() {
  local file=$1 line count=0
  [[ -f $file ]] || { echo "no file $file" >&2 && return 1; }
  while IFS= read -r line; do
    case $line in '#'*) continue ;; esac
    count=$((count + ${index}))
  done <"$file"
  printf '%s\\n' "$count"
}
`;

/** A tool of the size that real ones grow to: 15 handlers of 40 lines, and 400 lines of helpers. */
const grown: Tool = {
  spec: {...varied(15).spec, edition: 2},
  helpers: times(40, helper).join('\n'),
  handler: [
    ...times(12, step => `if [[ -n \${STEP${step}-} ]]; then\n    helper${step} "$HOME/step${step}" >/dev/null\n  fi`),
    'local value\n  args::get_to value --opt3 ""',
    `printf '%s %s\\n' "$args_command" "$value"`,
  ].join('\n  '),
};

const migrate = {
  names: ['migrate'],
  description: 'Apply migrations',
  options: [
    {names: ['--steps'], description: 'How many to apply', value: 'count', type: 'int', default: 1},
    {names: ['--tag', '-t'], description: 'A tag for the log', value: 'tag', repeat: true},
    {names: ['--dry-run'], description: 'Change nothing', conflicts: ['--force']},
    {names: ['--force'], description: 'Skip the checks'},
  ],
  positionals: [
    {name: 'database', description: 'The database', required: true},
    {name: 'files', description: 'Migration files', repeat: true},
  ],
};

/** It is written as a new project is: in edition 2, and for Bash 3.2. */
const realistic: Tool = {
  spec: {
    ...program,
    edition: 2,
    bash: '3.2',
    options: [
      {names: ['--verbose', '-V'], description: 'Say more', count: true},
      {
        names: ['--env', '-e'],
        description: 'Where',
        value: 'name',
        choices: ['dev', 'staging', 'prod'],
        default: 'dev',
      },
      {names: ['--token'], description: 'The API token', value: 'token', env: 'TOOL_TOKEN', default: 'none'},
    ],
    commands: [
      {names: ['start'], description: 'Start the service'},
      {names: ['stop'], description: 'Stop the service'},
      {names: ['status'], description: 'Show its state'},
      {
        names: ['db'],
        description: 'Work on the database',
        commands: [{names: ['dump'], description: 'Dump it'}, migrate],
      },
    ],
  },
  handler: `local env\n  args::get_to env --env\n  printf '%s %s %s\\n' "$args_command" "$env" "$*"`,
};

export const tools = {
  small: numbered(5, 0, 10),
  realistic,
  large: numbered(200, 5, 0),
  lean: {...realistic, spec: {...realistic.spec, completion: false}},
  varied: varied(200),
  hundred: varied(100),
  grown,
  huge: numbered(2000, 5, 0),
};
