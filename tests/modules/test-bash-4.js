// A static check for what Bash 4.0 lacks, since CI has only a newer Bash.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {root} from '../support/support.js';

/** Each construct, a line that has it, and the pattern that finds it. */
const newer = [
  ['a nameref', 'local -rn a=b', /\b(local|declare|typeset) +(-\w+ +)*-\w*n/],
  ['declare -g', 'declare -gA a', /\b(declare|typeset) +(-\w+ +)*-\w*g/],
  ['local -', 'local -; set -f', /\blocal +-(;|$| )/],
  ['test -v', '[[ ! -v a ]]', /(\[\[?|&&|\|\||\btest) +(! +)?-[vR] /],
  ['a transformation', 'echo "${a[0]@Q}"', /\$\{[^{}]*@[QEPAKakUuL]\}/],
  ['a Unicode escape', "a=$'x\\u00e9'", /(\$'|printf +')(\\.|[^'\\])*\\[uU][\da-fA-F]/],
  ['a negative subscript', 'echo "${a[-1]}"', /\w\[ *-\d+ *\]/],
  ['a negative length', 'echo "${a:0:-1}"', /\$\{\w+:[^-=+?:}][^:}]*: *-\d/],
  ['an automatic descriptor', 'exec {fd}<file', /(^|\s)\{\w+\}[<>]/],
  ['read -N', 'read -rN 1 a', /\bread +(-\w+ +)*-\w*N/],
  ['mapfile -d', "mapfile -t -d '' a", /\b(mapfile|readarray) +(-\w+ +)*-\w*d/],
  ['wait -n', 'wait -n', /\bwait +-[nfp]/],
  ['printf to an element', 'printf -v "a[1]" x', /printf +-v +["']?\w+\[/],
  ['a time format', "printf '%(%s)T' -1", /%\([^)]*\)T/],
  ['a newer variable', 'echo $EPOCHSECONDS', /\$\{?(EPOCH(SECONDS|REALTIME)|SRANDOM|BASH_ARGV0|BASH_XTRACEFD)\b/],
  [
    'a newer option',
    'shopt -s lastpipe',
    /shopt -[su] .*(lastpipe|inherit_errexit|globasciiranges|patsub_replacement)/,
  ],
  ['a substitution without a subshell', 'a=${ f; }', /\$\{[ |]/],
];

/** The modules ask for the version on the line that has `declare -g`, or on the one above. */
const isGuarded = (lines, index) =>
  /^\s*(if .*then )?declare -g/.test(lines[index]) &&
  lines.slice(Math.max(0, index - 2), index + 1).some(line => line.includes('>= 402'));

const findings = (name, text) =>
  text.split('\n').flatMap((line, index, lines) => {
    if (/^\s*(#|\/\/|\/?\*)/.test(line) || isGuarded(lines, index)) return [];
    return newer.filter(([, , pattern]) => pattern.test(line)).map(([what]) => `${name}:${index + 1}: ${what}`);
  });

test('the check finds each construct', t => {
  for (const [what, line] of newer) t.deepEqual(findings('f', line), [`f:1: ${what}`], line);
});

test('the modules, suites, examples and generated code use nothing newer than Bash 4.0', t => {
  const below = folder => readdirSync(join(root, folder), {recursive: true}).map(name => join(folder, name));
  const files = [
    ...readdirSync(root).filter(name => name.endsWith('.sh')),
    ...['tests', 'examples'].flatMap(below).filter(name => /\.sh$|^examples\/(\w+)\/\1$/.test(name)),
    ...['ts/generate', 'ts/build'].flatMap(below),
  ].filter(name => !name.includes('/vendor/'));
  t.ok(files.length > 100, `${files.length} files`);
  t.deepEqual(
    files.flatMap(name => findings(name, readFileSync(join(root, name), 'utf8'))),
    [],
  );
});
