// prompt.sh with real keys on a real terminal.
import {spawnSync} from 'node:child_process';
import test from 'tape-six';
import {scenarios} from '../support/scenario.js';
import {bash, root} from '../support/support.js';

const scenario = scenarios('prompt.sh');
const [up, down, right, left, home, end] = [...'ABCDHF'].map(letter => `\x1b[${letter}`);
const [del, pageUp, pageDown] = [3, 5, 6].map(number => `\x1b[${number}~`);
const [esc, backspace, ctrlC, ctrlD, ctrlU, ctrlW] = '\x1b\x7f\x03\x04\x15\x17';

test('without a terminal a prompt fails at once, and leaves stdin alone', t => {
  const code = 'source "$1"; prompt::confirm Delete? || echo "$? $(cat)"';
  const options = {input: 'yes\n', env: {PATH: process.env.PATH}, detached: true, encoding: 'utf8'};
  const {stdout, stderr} = spawnSync(bash, ['--norc', '-c', code, 'tool', `${root}/prompt.sh`], options);
  t.deepEqual([stdout, stderr], ['2 yes\n', "tool: cannot ask 'Delete?': there is no terminal\n"]);
});

scenario(
  'a confirmation takes a line, and asks again',
  `for default in '' default=no default=yes ''; do prompt::confirm Go? $default && echo 0 || echo "$?"; done`,
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Go\? \[y\/n\]$/);
    await type('\r');
    await waitFor(/Please.*\nGo.*$/);
    await type('yes\r');
    await waitFor(/\[y\/N\]$/);
    // What is typed ahead of a confirmation is dropped, so this "n" does not answer the next one.
    await type('\rn\r');
    await waitFor(/\[Y\/n\]$/);
    await type('\r');
    await waitFor(/\[Y\/n\][\s\S]*\[y\/n\]$/);
    await type(`y${esc}`);
    const answers = (await ended()).filter(line => /^\d$/.test(line));
    t.deepEqual(answers, ['0', '1', '0', '1']);
  },
);

scenario(
  'a line is edited on the terminal, while stdin, stdout and stderr carry data',
  `ask() { prompt::input_to name Name default=ann; prompt::input_to other $'Wh\\e[2Jo?' default=bob; echo "$name|$other|$(cat)"; }
  IFS=:; shopt -s nocasematch failglob; echo data | ask >out 2>&1`,
  async (t, {waitFor, type, read, ask, ended}) => {
    await waitFor(/Name \[ann\]:$/);
    await type(`junk${ctrlU}a\\ é测x two ${ctrlW}${backspace}${backspace}${left}${left}*\x01${del}${right}$`);
    await waitFor(/\]: \\\$ \*é测$/);
    t.equal(ask('#{cursor_x}'), '14', 'the cursor is where the next character goes');
    await type(`${end}${up}!\r`);
    await waitFor(/Who\? \[bob\]$/);
    await type('\r');
    t.deepEqual(await ended(), ['Name [ann]: \\$ *é测!', 'Who? [bob]', 'status 0>']);
    t.equal(read('out'), '\\$ *é测!|bob|data\n');
  },
);

scenario(
  'a long question is whole, and a long answer scrolls',
  `prompt::input_to text 'Which of all the many things is it?'; printf %s "$text" >out`,
  async (t, {waitFor, type, read, ended}) => {
    const text = `${'测试'.repeat(15)}${'abc'.repeat(20)}.`;
    await waitFor(/\n>$/);
    await type(text);
    t.matchString(await waitFor(/\.$/), /script\nWhich of all the many things i\ns it\?\n> [abc]{26}\.$/);
    await type(home);
    await waitFor(/it\?\n> (测试){6}测$/);
    await type('\r');
    await ended();
    t.equal(read('out'), text);
  },
  30,
);

for (const term of ['xterm', 'dumb']) {
  scenario(
    `a password is never shown, on ${term}`,
    `TERM=${term}; prompt::password_to word Password; printf %s "$word" >out; unset word; set | grep -c 's[3]cret' || :`,
    async (t, {waitFor, type, read, ended}) => {
      await waitFor(/Password:$/);
      await type(` s3cret\t\\é x${backspace}\r`);
      t.deepEqual(await ended(), ['Password:', '0', 'status 0>']);
      t.equal(read('out'), ' s3cret\t\\é ');
    },
  );
}

scenario(
  'a menu of 1,000 items scrolls and filters',
  `prompt::choose_to item Pick default='item 3' -- 'item '{1..1000}; echo "got $item"`,
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Pick:\n {2}item 1\n {2}item 2\n> item 3\n( {2}item \d+\n){7} {2}3\/1000 /);
    await type(down + pageDown + pageDown + pageUp + up);
    await waitFor(/Pick:\n> item 13\n/);
    await type(home + up);
    await waitFor(/Pick:\n {2}item 991\n[\s\S]*> item 1000\n/);
    await type('M 99?\r');
    await waitFor(/Pick: M 99\?\n {2}no match/);
    await type(`${backspace}\x1bOB`);
    await waitFor(/Pick: M 99\n {2}item 99\n> item 990\n[\s\S]*2\/11 /);
    await type('\r');
    t.deepEqual(await ended(), ['Pick: item 990', 'got item 990', 'status 0>']);
  },
);

scenario(
  'the item that is typed in full is the one chosen',
  `prompt::choose_to item Pick -- preprod prod-eu $'\\e[1mpr\\e[0mod'; printf '%q\\n' "$item"`,
  async (t, {waitFor, type, ended}) => {
    await waitFor(/1\/3/);
    await type('pro');
    await waitFor(/> prod-eu/);
    await type('d\r');
    t.deepEqual(await ended(), ['Pick: prod', "$'\\E[1mpr\\E[0mod'", 'status 0>']);
  },
);

scenario(
  'a menu of any text fits a small terminal, and keeps its marks through a filter',
  `prompt::choose_to items Pick multiple default=e -- $'a\\e[2J\\nb' 测试测试测试测试测试测试 '*' d e; printf '%s|' "\${items[@]}" >out`,
  async (t, {waitFor, type, read, ended}) => {
    await waitFor(/^Pick:\n {2}\[ \] \*\n {2}\[ \] d\n> \[x\] e\n {2}5\/5, 1 marked$/);
    await type(` ${down} `);
    await waitFor(/^Pick:\n> \[x\] a b\n {2}\[ \] 测试测试测试测试…\n {2}\[ \] \*\n/);
    await type('*\t\r');
    await ended();
    t.equal(read('out'), 'a\x1b[2J\nb|*|');
  },
  24,
  5,
);

scenario(
  'a menu fits a terminal that has shrunk, from the next key on',
  `prompt::choose_to item Pick -- 'an item that is too long now '{1..20}`,
  async (t, {waitFor, type, resize, ended}) => {
    await waitFor(/1\/20/);
    await resize(20, 4);
    await type(down);
    await waitFor(/^Pick:\n {2}an item that is ?…\n> an item that is ?…\n {2}2\/20$/);
    await resize(60, 40);
    await type('\r');
    await waitFor(/too long now 2\nstatus 0>$/);
    t.notOk((await ended()).join().includes('2/20'), 'no menu is left');
  },
);

scenario(
  'a prompt takes the place of a bar or a spinner',
  `source "$lib/progress.sh"
  work() { gate turning; prompt::confirm Sure?; prompt::choose_to item Pick -- a b; gate over; }
  progress::start 1 All; prompt::confirm Go?; progress::spin Work work`,
  async (t, {waitFor, type, open, ended}) => {
    await waitFor(/script\nGo\? \[y\/n\]$/);
    await type('y\r');
    await waitFor(/y\n. Work .*$/);
    open('turning');
    await waitFor(/Sure\? \[y\/n\]$/);
    await type(`y\r${down}`);
    await waitFor(/\nPick:\n {2}a\n> b\n/);
    await type('\r');
    await waitFor(/Pick: b\n. Work .*$/);
    open('over');
    t.deepEqual((await ended()).slice(0, 4), ['Go? [y/n] y', 'Sure? [y/n] y', 'Pick: b', '✓ Work: done in T']);
  },
);

scenario(
  'a dumb terminal gets numbered lines',
  `TERM=dumb; prompt::choose_to one Pick -- a b; prompt::choose_to some Mark multiple default=y -- x y z
  prompt::confirm Go? || echo "$? $one \${some[*]}"`,
  async (t, {waitFor, type, ended}) => {
    for (const [screen, keys] of [
      [/b\nPick:$/, '3\r'],
      [/2\.\nPick:$/, '2\r'],
      [/Mark \[2\]:$/, '3, 1\r'],
      [/Go.*$/, ctrlD],
    ]) {
      await waitFor(screen);
      await type(keys);
    }
    const first = ['1) a', '2) b', 'Pick: 3', 'Please answer a number from 1 to 2.', 'Pick: 2'];
    const second = ['1) x', '2) y', '3) z', 'Mark [2]: 3, 1'];
    t.deepEqual(await ended(), [...first, ...second, 'Go? [y/n]', '1 b x z', 'status 0>']);
  },
);

// The prompt runs below a script that survives, since an interactive shell would put the terminal right by itself.
const watched = code => `set +e; trap : INT; before=$(stty -g)
  "$BASH" -c 'source "$lib/prompt.sh"; echo "$$" >pid; value=old; ${code}'
  echo "ended $?"; [[ $(stty -g) == "$before" ]] && echo restored`;
const endings = {
  Esc: [({type}) => type(esc), ['1 old', 'ended 0']],
  'Ctrl-C': [({type}) => type(ctrlC), ['ended 130']],
  TERM: [({read}) => process.kill(Number(read('pid'))), ['ended 143']],
};
for (const call of ['password_to value Ask', 'choose_to value Ask -- a b']) {
  for (const [name, [cause, lines]] of Object.entries(endings)) {
    scenario(
      `${name} gives the terminal back: ${call}`,
      watched(`prompt::${call} || echo "$? $value"`),
      async (t, terminal) => {
        await terminal.waitFor(/Ask:/);
        await cause(terminal);
        const screen = (await terminal.ended()).filter(line => line && !/Terminated|^"\$BASH|^\S*prompt/.test(line));
        t.deepEqual(screen.slice(0, 1).concat(screen.slice(-lines.length - 2)), [
          'Ask:',
          ...lines,
          'restored',
          'status 0>',
        ]);
        t.notOk(screen.includes('> a'), 'no menu is left');
      },
    );
  }
}

scenario(
  "a script's traps run after the terminal is back, and stay",
  `before=$(stty -g); trap '[[ $(stty -g) == "$before" ]] && echo "it'\\''s back"' INT; traps=$(trap -p)
  prompt::input_to name Name || echo "$?"; [[ $(trap -p) == "$traps" && -t 0 ]] && echo same`,
  async (t, {waitFor, type, ended}) => {
    await waitFor(/Name:/);
    await type(ctrlC);
    t.deepEqual(await ended(), ['Name:', "it's back", '130', 'same', 'status 0>']);
  },
);

scenario(
  'a prompt in a subshell ends with its script',
  `before=$(stty -g)
  code='source "$lib/prompt.sh"; echo "$$" >pid; name=$(prompt::input_to name Name || echo cancelled >&2)'
  { "$BASH" -c "$code" 2>&1 | cat || :; } 2>/dev/null
  [[ $(stty -g) == "$before" ]] && echo restored`,
  async (t, {waitFor, type, read, ended}) => {
    await waitFor(/Name:/);
    await type('ann');
    await waitFor(/Name: ann/);
    process.kill(Number(read('pid')));
    t.deepEqual(await ended(), ['Name:', 'cancelled', 'restored', 'status 0>']);
  },
);
