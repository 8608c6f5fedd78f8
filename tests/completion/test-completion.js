// Completion in real shells: type, press Tab, read the screen.
import {existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'tape-six';
import {bash, needs, needsBash, root, run, tempDir} from '../support/support.js';
import {openTerminal} from '../support/terminal.js';

/** What is typed, and the line after it. A line that stays as it was has no second half. */
const lines = [
  ['tool bu⇥', 'tool build '],
  ['tool sto⇥', 'tool store '],
  ['tool store mi⇥', 'tool store migrate '],
  ['tool database up --ste⇥', 'tool database up --steps '],
  ['tool database up --ur⇥', 'tool database up --url '],
  ['tool database up --verb⇥', 'tool database up --verbose '],
  ['tool --step⇥'],
  ['tool --no-⇥', 'tool --no-cache '],
  ['tool --secr⇥'],
  ['tool zz⇥'],
  ['tool --secret build se⇥'],
  ['tool --secret build cop⇥', 'tool --secret build copy '],
  ['tool db:m⇥', 'tool db:migrate '],
  ['tool --env=p⇥', 'tool --env=prod '],
  ['tool --env p⇥', 'tool --env prod '],
  ['tool --en p⇥', 'tool --en prod '],
  ['tool -Ve p⇥', 'tool -Ve prod '],
  ['tool -Vep⇥', 'tool -Veprod '],
  ['tool --env build cop⇥', 'tool --env build copy '],
  ['tool --env=build -ebuild cop⇥', 'tool --env=build -ebuild copy '],
  ['tool --color=n⇥', 'tool --color=never '],
  ['tool --color cop⇥', 'tool --color copy '],
  ['tool --completion z⇥', 'tool --completion zsh '],
  ['tool --input=not⇥', 'tool --input=notes.txt '],
  ['tool --input nes⇥in⇥', 'tool --input nest/inner.txt '],
  ['tool --input ~/homef⇥', 'tool --input ~/homefile '],
  ['tool --output n⇥', 'tool --output nest/'],
  ['tool --output=n⇥', 'tool --output=nest/'],
  ['tool database up -n not⇥'],
  ['tool copy f⇥', 'tool copy fast '],
  ['tool copy fast -V not⇥', 'tool copy fast -V notes.txt '],
  ['tool copy fast -5 n⇥', 'tool copy fast -5 nest/'],
  ["tool copy '' 'a b' n⇥", "tool copy '' 'a b' nest/"],
  ['tool copy fast a b not⇥'],
  ['tool build my⇥', 'tool build my\\ file.txt '],
  ['tool not⇥'],
  ['tool build -- --verb⇥'],
  ['tool copy -- f⇥', 'tool copy -- fast '],
  ['tool exec --log⇥', 'tool exec --login '],
  ['tool exec ssh --log⇥'],
  ['tool remote --lon⇥', 'tool remote --long '],
  ['tool remote pru⇥', 'tool remote prune '],
  ['tool remote --long pru⇥'],
  ['tool remote forks mir⇥', 'tool remote forks mirrors '],
  ['tool remote prune --lon⇥'],
  ['tool hel⇥', 'tool help '],
  ['tool help database see⇥', 'tool help database seed '],
  ['tool help copy fa⇥'],
  ['tool wrap --env i⇥', 'tool wrap --env inner '],
  ['tool wrap -e p⇥'],
  ['tool --env p⇥wrap --verb⇥', 'tool --env prod wrap --verbose '],
  ['tool wrap --url h⇥', 'tool wrap --url https://'],
  ['tool wrap --url k⇥', /^tool wrap --url key\\?=§$/],
  ['tool wrap --password not⇥'],
  ['tool wrap --ur lo⇥', 'tool wrap --ur loud '],
  ['tool wrap idle not⇥'],
  ['tool plu⇥', 'tool plugin '],
  ['tool plugin not⇥', 'tool plugin notes.txt '],
  ['true; tool --odd été bu⇥', 'true; tool --odd été build '],
  ['tool bu --env dev←←←←←←←←←←⇥', /^tool build ?§ ?--env dev$/],
];

const callbackLines = [
  ['tool --tag f⇥', 'tool --tag for-dev '],
  ['tool -e prod --tag=f⇥', 'tool -e prod --tag=for-prod '],
  ['tool --bogus database up f⇥', 'tool --bogus database up for-dev '],
  ['tool --help --tag l⇥', 'tool --help --tag leak '],
  ['~/bin/tool --tag f⇥', '~/bin/tool --tag for-dev '],
  ['tool --input ~/homefile --within f⇥', 'tool --input ~/homefile --within found '],
  ['tool --tag a\\ ⇥'],
  ['tool wrap --kind la⇥', 'tool wrap --kind large '],
  ['tool --failing ⇥'],
];

/** What is typed before Enter, and the one value that the tool then gets. */
const values = [
  ['tool build my⇥', 'my file.txt'],
  ['tool build "my f⇥', 'my file.txt'],
  ['tool build --input=my\\ ⇥', 'my file.txt'],
  ['tool build --odd \\$⇥', '$(touch x)'],
  ['tool build --odd "\\$⇥', '$(touch x)'],
  ["tool build --odd '$⇥", '$(touch x)'],
  ['tool build --tag \\$⇥', '$(touch x)'],
  ['tool build --tag v⇥', 'v1 beta'],
  ['tool build --odd tw⇥', 'two words'],
  ['tool build --odd two\\ ⇥', 'two words'],
  ['tool build --odd="two ⇥', 'two words'],
  ['tool build --odd it⇥', "it's"],
  ["tool build --odd 'it⇥", "it's"],
  ["tool build --odd \\'⇥", "';touch x;'"],
  ['tool build --odd=a:b=⇥', 'a:b=c'],
  ['tool build --odd \\*⇥', '*'],
  ['tool build --odd bac⇥', 'back\\slash'],
  ['tool build --odd "ban⇥', 'bang!"'],
  ['tool build --odd é⇥', 'été'],
  ['tool build --odd me@⇥', 'me@example.com'],
  ['tool build --odd \\&⇥', '&amp'],
];

const descriptions = [
  ['tool --c', ['--cache', '50% of "C:\\new" costs $5 `now` & it\'s fine!', 'When to color']],
  ['tool -', ['Say more, and more']],
  ['tool d', ['db:migrate', 'A name: with a colon', 'Database tasks']],
];

const zshrc = "PS1='> '; bindkey -e; unsetopt auto_menu list_ambiguous; autoload -Uz compinit";
const shells = {
  bash: {
    command: [bash, '--noprofile', '--rcfile', '../rc'],
    rc: "PS1='> '; source <(tool --completion bash)",
  },
  'bash, strict': {
    command: [bash, '--noprofile', '--rcfile', '../rc'],
    rc: `PS1='> '; set -uCo pipefail; shopt -s failglob nullglob nocasematch extglob; IFS=$'\\n'
      eval "$(tool --completion bash)"`,
    every: 4,
  },
  ...(process.env.TEST_OLD_BASH && {
    'bash 3.2': {
      command: [process.env.TEST_OLD_BASH, '--noprofile', '--rcfile', '../rc'],
      rc: `PS1='> '; eval "$(tool --completion bash)"`,
    },
  }),
  zsh: {command: ['zsh', '-d'], rcFile: '.zshrc', rc: `${zshrc}; compinit -uD; source <(tool --completion zsh)`},
  'zsh, from fpath': {
    command: ['zsh', '-d'],
    rcFile: '.zshrc',
    rc: `${zshrc}; setopt ksh_arrays sh_word_split no_unset; mkdir ~/functions; tool --completion zsh >~/functions/_tool
      fpath=(~/functions "\${fpath[@]}"); compinit -uD`,
    every: 4,
  },
  fish: {
    command: ['fish', '--no-config', '--init-command', 'source ../rc'],
    rc: `function fish_prompt; printf '> '; end; set fish_greeting; set fish_autosuggestion_enabled 0
      tool --completion fish | source`,
  },
};

/** Makes a home with the tool on PATH and a folder of files, and starts the shell there. */
const start = async ({command, rc, rcFile = 'rc'}) => {
  const home = tempDir();
  const cwd = join(home, 'work');
  for (const folder of ['bin', 'work/nest']) mkdirSync(join(home, folder), {recursive: true});
  for (const file of ['my file.txt', 'notes.txt', 'nest/inner.txt', '../homefile']) writeFileSync(join(cwd, file), '');
  symlinkSync(join(root, 'tests/fixtures/completion-tool'), join(home, 'bin/tool'));
  symlinkSync(bash, join(home, 'bin/bash'));
  symlinkSync(bash, join(home, 'bin/tool-plugin'));
  writeFileSync(join(home, rcFile), `${rc}\n`);
  const log = join(home, 'log');
  const env = {HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LANG: 'C.UTF-8', TOOL_LIB: root, TOOL_LOG: log};
  const terminal = await openTerminal(command, {cwd, env: {...env, TOOL_EXTERNAL: 'tool-'}});

  /** Clears the line and the screen, then types. */
  const type = async keys => {
    await terminal.type('\x05\x15\f#');
    await terminal.waitFor(screen => screen === '> #');
    await terminal.type(`\x15${keys.replaceAll('⇥', '\t').replaceAll('←', '\x02')}`);
  };
  const takeLog = () => {
    const text = readFileSync(log, 'utf8');
    writeFileSync(log, '');
    return text;
  };
  return {terminal, type, takeLog, cwd};
};

/** The shell shows the mark only after it has dealt with the Tab. The whole screen is compared, so a message fails. */
const checkLine = async (t, {terminal, type}, [keys, expected = keys.replace('⇥', '')]) => {
  await type(`${keys}§`);
  const line = (await terminal.waitFor(screen => screen.includes('§'))).slice(2);
  if (expected instanceof RegExp) t.matchString(line, expected, keys);
  else t.equal(line, `${expected}§`, keys);
};

for (const [name, shell] of Object.entries(shells)) {
  const some = cases => cases.filter((_, index) => index % (shell.every ?? 1) === 0);

  test(`completion in ${name}`, async t => {
    if (!needsBash(t, 4.0) || !needs(t, 'tmux', shell.command[0])) return;
    const session = await start(shell);
    const {terminal, type, takeLog, cwd} = session;
    try {
      await terminal.waitFor(screen => screen === '>');
      takeLog();
      for (const line of some(lines)) await checkLine(t, session, line);
      t.equal(takeLog(), '', 'Tab does not run the tool');

      for (const line of some(callbackLines)) await checkLine(t, session, line);
      t.matchString(takeLog(), /^(started\n|tags .*\n)+$/, 'a callback runs no handler and no validation');

      for (const [keys, value] of some(values)) {
        await type(`${keys}\r`);
        const screen = await terminal.waitFor(text => /\n>$/.test(text));
        t.equal(screen.split('\n').slice(1, -1).join('\n'), `got <${value}> end`, keys);
      }
      t.notOk(existsSync(join(cwd, 'x')), 'no candidate is run');

      for (const [keys, texts] of name.startsWith('bash') ? [] : descriptions) {
        await type(`${keys}⇥`);
        const screen = await terminal.waitFor(text => texts.every(part => text.includes(part)));
        t.doesNotMatchString(screen, /Not shown/, `${keys}⇥ shows descriptions, and nothing hidden`);
      }
    } finally {
      await terminal.close();
    }
  });
}

test('the zsh script says what it needs when compinit has not run', t => {
  if (!needsBash(t, 4.0) || !needs(t, 'zsh')) return;
  const script = run(bash, [join(root, 'tests/fixtures/completion-tool'), '--completion=zsh'], {env: {TOOL_LIB: root}});
  const {stderr} = run('zsh', ['-f'], {input: script.stdout});
  t.equal(stderr, 'tool: completion needs "autoload -Uz compinit && compinit" first\n');
});
