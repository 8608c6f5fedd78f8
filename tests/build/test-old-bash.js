// What `bash: '3.2'` refuses and warns of, held to a real Bash 3.2 when TEST_OLD_BASH names one.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {oldBashFaults} from '../../ts/old-bash/faults.ts';
import {strictModeWarnings} from '../../ts/old-bash/strict-mode.ts';
import {Source} from '../../ts/shell/syntax.ts';
import {validateSpec} from '../../ts/spec/load.ts';
import {bash, needsBash, run, tempDir} from '../support/support.js';

const refused = [
  'x=$(case a in a) echo ok ;; esac); echo "$x"',
  'cat <(case a in a) echo ok ;; esac)',
  'x=$(cat <<END\nit\'s\nEND\n); echo "$x"',
  'x=$(cat <<END\n1) a (b\nEND\n); echo "$x"',
  'x=$(cat <<\'END\'\na \\\nb\nEND\n); echo "$x"',
  'x="$(\n  # it\'s\n  echo ok\n)"; echo "$x"',
  'cat <(\n  # 1) first\n  echo ok\n)',
  '[[ a == @(a|b) ]] && echo ok',
  'f() {\n  shopt -s extglob\n  [[ a == @(a|b) ]]\n}',
  'shopt -s extglob; [[ a == @(a|b) ]]',
  '! ! true',
  'if ((BASH_VERSINFO > 3)); then echo a |& cat; fi',
  's=k v=oa; echo "${v//a/"$s"}"',
  'v=oa; echo "${v//a/\'k\'}"',
  'v=oa; echo "${v//a/\\/}"',
  'v=oa; cat <<END\n${v//a/"k"}\nEND',
  'v=o/a; echo ${v//"/"/k}',
  'v=a; echo ${v~~}',
  "printf -- '\\u006fk\\n'",
  "printf %b '\\u006fk'",
  "echo -n -e '\\u006fk'",
  'x=1; printf -v x \'\'; echo "$x"',
  'a=(ok no); unset \'a[-1]\'; echo "${a[*]}"',
  'a=(1 2); echo $((a[-1]))',
  'a=(1 2) i=1; echo "${a[-$i]}"',
  's=abc n=1; echo "${s:0:-n}"',
  'set -- a; echo "${@:0:1}"',
  'x=1; echo $(("$x" + 1))',
  's=abc n=1; echo "${s:"$n"}"',
  'echo "$(echo "{\\"a\\": 1, \\"b\\": 2}")"',
  'echo {x,{01..02}}',
  'source <(sleep 0.1; echo x=ok); echo "$x"',
  'x=a:b; IFS=: read -r p q <<<$x; echo "$q"',
  'read -t 0 </dev/null',
  'f() { declare +x -A m; }; f',
  '[ a = a -a -v PATH ]',
  'shopt -s compat42',
  'command_not_found_handle() { echo ok; }; nonesuch',
];

const warnedOf = [
  '(cd /nowhere && echo in) 2>/dev/null; echo on',
  'for x in 1; do (false); done; echo on',
  '[[ -n "" ]]; echo on',
  '((1 > 2)); echo on',
  'a=(); if false; then a+=(x); fi; echo "${a[@]}"',
  'echo "${@}"',
];

const accepted = [
  'x=$(case a in ( a ) echo ok ;; esac); echo "$x"',
  'x=$(cat <<END\n\'paired\' (too)\nEND\n); echo "$x"',
  'x=$(\n  # it\'s\n  echo "$(echo "it\'s")" $\'\\\'\'\n); echo "$x"',
  'x=$( ((1 < 2)) && [[ a =~ (a|b) ]] && echo ok); echo "$x"',
  'shopt -s extglob\n[[ a == @(a|b) ]] && echo ok',
  '[[ "@(a)" == "@(a)" ]] && echo ok',
  's=k v=oa; v=${v//a/"$s"}; echo "$v"',
  'v=\'a"/\'; echo "${v//\\"/\\\\\\"}" "${v//\\//$(echo "k")}"',
  '[[ ${BASHPID:-$$} && ${EPOCHSECONDS:-$(date +%s)} ]] && echo ok',
  'if ((BASH_VERSINFO[0] >= 4)); then mapfile -t a <<<ok; else a=(ok); fi; echo "$a"',
  'shopt -s inherit_errexit 2>/dev/null || true',
  "printf '%%(a)T %s\\n' '\\u006f'",
  '[ -v = -v ]',
  'x=$(echo "{a,b}"); (("${#x}" > 1)) && echo "$x" $(($(echo "1") + 1))',
  'source /dev/stdin <<<x=ok; echo "$x"',
  '(false) || exit; echo on',
  'f() { [[ -n "" ]]; }; f || echo no',
  'a=(); a+=(x); echo "${a[@]}" "$@"',
];

const spec = validateSpec({data: {name: 'tool'}}, 'cli.json');

const verdictOf = code => {
  const source = new Source('x.sh', `${code}\n`);
  if (oldBashFaults(source).length) return 'refused';
  return strictModeWarnings([source], spec).length ? 'warnedOf' : 'accepted';
};

test('the rules', t => {
  for (const [verdict, codes] of Object.entries({refused, warnedOf, accepted}))
    for (const code of codes) t.equal(verdictOf(code), verdict, code);
});

test('another file of the project may turn extglob on', t => {
  const [common, handler] = ['shopt -s extglob\n', '[[ a == @(a|b) ]]\n'].map(code => new Source('x.sh', code));
  t.deepEqual(oldBashFaults(handler, [common, handler]), []);
});

test('a real Bash 3.2 differs from a new one on just that code', t => {
  if (!process.env.TEST_OLD_BASH) return t.skipTest('TEST_OLD_BASH names no Bash 3.2');
  if (!needsBash(t, 4.4)) return;
  const file = join(tempDir(), 'x.sh');
  const differs = code => {
    writeFileSync(file, `${code}\n`);
    const [old, current] = [process.env.TEST_OLD_BASH, bash].map(shell => run(shell, ['-eu', file]));
    return old.stdout !== current.stdout || old.code !== current.code;
  };
  for (const code of [...refused, ...warnedOf]) t.ok(differs(code), code);
  for (const code of accepted) t.notOk(differs(code), code);
});
