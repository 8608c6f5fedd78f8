// What `bash: '3.2'` refuses, held to a real Bash 3.2 when TEST_BASH or TEST_OLD_BASH names one.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {oldBashFaults} from '../../ts/build/old-bash.ts';
import {Source} from '../../ts/shell/syntax.ts';
import {bash, bashVersion, run, tempDir} from '../support/support.js';

/** Each prints "ok" on a new Bash. */
const refused = [
  'x=$(case a in a) echo ok ;; esac); echo "$x"',
  "x=$(cat <<END\nit's\nEND\n); echo ok",
  '[[ a == @(a|b) ]] && echo ok',
  's=k v=oa; echo "${v//a/"$s"}"',
  "printf '\\u006fk\\n'",
  "echo -e '\\u006fk'",
  'a=(ok no); unset \'a[-1]\'; echo "${a[*]}"',
  'a=(1 2); ((a[-1] == 2)) && echo ok',
  'source <(sleep 0.1; echo x=ok); echo "$x"',
];

const accepted = [
  'x=$(case a in (a) echo ok ;; esac); echo "$x"',
  "x=$(cat <<END\n'paired' (too)\nEND\n); echo ok",
  'shopt -s extglob\n[[ a == @(a|b) ]] && echo ok',
  's=k v=oa; v=${v//a/"$s"}; echo "$v"',
  '[[ ${BASHPID:-$$} && ${EPOCHSECONDS:-$(date +%s)} ]] && echo ok',
  '[[ "@(a)" == "@(a)" ]] && echo ok',
];

const isRefused = code => oldBashFaults(new Source('x.sh', code)).length > 0;

test('the rules', t => {
  t.deepEqual(
    refused.filter(code => !isRefused(code)),
    [],
  );
  t.deepEqual(accepted.filter(isRefused), []);
});

test('a real Bash 3.2 agrees', t => {
  const old = bashVersion < 4 ? bash : process.env.TEST_OLD_BASH;
  if (!old) return t.skipTest('TEST_OLD_BASH names no Bash 3.2');
  const file = join(tempDir(), 'x.sh');
  const works = code => {
    writeFileSync(file, `${code}\n`);
    return run(old, [file]).stdout === 'ok\n';
  };
  t.deepEqual(refused.filter(works), []);
  t.deepEqual(
    accepted.filter(code => !works(code)),
    [],
  );
});
