// A static check for what Bash 4.0 and 3.2 lack, and for what macOS reads differently, since CI has one Bash on Linux.
import test from 'tape-six';
import {filesBelow, libraryFiles, modules, reachable, read} from './library.js';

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
  ['arguments that an empty IFS joins', 'f ${1+"$@"}', /\$\{1:?\+"\$@"\}/],
];

/** The same for what came with Bash 4.0. */
const from4 = [
  ['a map', 'local -A a', /\b(local|declare|typeset) +(-\w+ +)*-\w*A/],
  ['a case attribute', 'declare -l a', /\b(local|declare|typeset) +(-\w+ +)*-\w*[lu]/],
  ['mapfile', 'readarray a', /(^|[\s;&|(])(mapfile|readarray)\s/],
  ['a change of case', 'echo "${a[0]^^}"', /\$\{[\w@*]+(\[[^\]]*\])?(\^|,)/],
  ['a case that falls through', 'a) b ;;&', /;;?&(\s|$)/],
  ['a pipe of both streams', 'a |& b', /\s\|&\s/],
  ['an append of both streams', 'a &>>b', /&>>/],
  ['BASHPID', 'kill "$BASHPID"', /\$\{?BASHPID\b(?!:?-)/],
  ['a fractional timeout', 'read -rt 0.1 a', /\bread +(-\w+ +)*-\w*t *["']?\d*\.\d/],
  ['read -i', 'read -e -i a b', /\bread +(-\w+ +)*-\w*i/],
  ['a coprocess', 'coproc a', /^\s*coproc\s/],
  ['a step in a range', 'echo {1..9..2}', /\{-?\w+\.\.-?\w+\.\.-?\d+\}/],
  ['an option of 4.0', 'shopt -s globstar', /shopt -[su] .*(globstar|autocd|checkjobs|dirspell)/],
];

/** Before Bash 4.3 this joins with spaces, whatever IFS is. */
const unquoted = [['a list assigned without quotes', 'a=${b[*]-}', /\w\+?=\$(\*|\{(\*|\w+\[\*\]))/]];

/** A `declare -g` may be tried with a fallback, and a `shopt` in silence. Any line may be under a question about the version or the maps. */
const isGuarded = (lines, index) =>
  /declare -g.* (\|\||&&) |shopt .* 2>\/dev\/null/.test(lines[index]) ||
  lines.slice(Math.max(0, index - 2), index + 1).some(line => /BASH_VERSINFO|_has_maps/.test(line));

const findings = (constructs, name, text) =>
  text.split('\n').flatMap((line, index, lines) => {
    if (/^\s*(#|\/\/|\/?\*)/.test(line) || isGuarded(lines, index)) return [];
    return constructs.filter(([, , pattern]) => pattern.test(line)).map(([what]) => `${name}:${index + 1}: ${what}`);
  });

const check = (t, constructs, files) =>
  t.deepEqual(
    files.flatMap(name => findings(constructs, name, read(name))),
    [],
  );

/** Without the build's own list of such constructs. */
const allBash = [
  ...libraryFiles,
  ...['tests', 'examples'].flatMap(filesBelow).filter(name => /\.sh$|^examples\/(\w+)\/\1$/.test(name)),
  ...['ts/generate', 'ts/build'].flatMap(filesBelow),
].filter(name => !name.includes('/vendor/') && !name.startsWith('ts/old-bash/'));

/** Some systems take a byte above 127 for a letter, and so for a part of the name before it. */
const unbraced = [['a name without braces', 'echo "$name…"', /\$[A-Za-z_]\w*[^\0-\x7f]/]];

test('the check finds each construct', t => {
  for (const constructs of [newer, from4, unquoted, unbraced])
    for (const [what, line] of constructs) t.deepEqual(findings(constructs, 'f', line), [`f:1: ${what}`], line);
});

test('the modules, suites, examples and generated code use nothing newer than Bash 4.0', t => {
  t.ok(allBash.length > 100, `${allBash.length} files`);
  check(t, newer, allBash);
});

test('the runtime, and every module that asks for no Bash 4, use nothing newer than Bash 3.2', t => {
  const portable = modules.filter(name => !/^_module::begin \S+ \d/m.test(read(name)));
  const files = reachable([...portable, ...filesBelow('internal.sh/runtime'), 'internal.sh/module.sh']);
  t.ok(files.includes('internal.sh/string/grapheme.sh'), `${files.length} files`);
  check(t, [...from4, ...unquoted], files);
});

test('no name of a variable is followed by a letter outside ASCII', t => {
  const others = ['ts', 'wiki', 'bench'].flatMap(filesBelow);
  check(t, unbraced, [...new Set([...allBash, ...others, 'README.md'])]);
});
