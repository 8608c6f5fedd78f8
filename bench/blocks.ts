// The small and the realistic tool of specs.ts, as scripts with #: lines.
import {times} from './specs.ts';

const head = "#!/bin/bash\n#: program tool 1.0.0 'A benchmark'";

const small = `${head}
${times(10, n => `#: flag --flag${n} 'Flag number ${n}'`).join('\n')}
${times(10, n => `#: param --opt${n} 'Option number ${n}' value`).join('\n')}
#: positional word Words repeat
${times(5, n => `#: command cmd${n} 'Command number ${n}'`).join('\n')}

printf '%s %s\\n' "$args_command" "$opt3"`;

const realistic = `${head}
#: flag '--verbose, -V' 'Say more' count
#: param '--env, -e' Where name choices=dev,staging,prod default=dev
#: param --token 'The API token' token env=TOOL_TOKEN default=none
#: command start 'Start the service'
#: command stop 'Stop the service'
#: command status 'Show its state'
#: command db 'Work on the database'
#: command dump 'Dump it' parent=db
#: command migrate 'Apply migrations' parent=db
#: param --steps 'How many to apply' count type=int default=1
#: param '--tag, -t' 'A tag for the log' tag repeat
#: flag --dry-run 'Change nothing' conflicts=--force
#: flag --force 'Skip the checks'
#: positional database 'The database' required
#: positional files 'Migration files' repeat

printf '%s %s %s\\n' "$args_command" "$env" "$*"`;

export const blocks = {'small.block': small, 'realistic.block': realistic};
