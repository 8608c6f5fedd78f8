// The script that `embed --new` starts from.
import {markers} from './script.ts';

export const starterScript = (name: string): string => `\
#!/bin/sh
set -eu

#: program ${name} 0.1.0 'Say hello'
#: flag '--shout, -s' 'Use capitals'
#: param '--times, -n' 'How often' n type=int min=1 max=100 default=1
#: positional name 'Whom to greet' default=world

${markers.start}
${markers.end}

greeting="Hello, $name!"
[ -z "$shout" ] || greeting=$(printf %s "$greeting" | tr '[:lower:]' '[:upper:]')
while [ "$times" -gt 0 ]; do
  printf '%s\\n' "$greeting"
  times=$((times - 1))
done
`;
