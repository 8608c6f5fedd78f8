// Checks one page of the manual. Each check is {line, message, actual, expected}, and passes when the two are equal.
//
// ```bash, ```js, ```ts   runs and must exit with 0; a ```text block directly after it is its output
// ```LANGUAGE file=NAME   is saved, executable, and not run
// ```console              each "$ " line runs, in one shell; the lines after it are its output, "..." any lines
// anything else           is not run
import {existsSync, readFileSync, rmSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {runCli} from '../../ts/testing/run-cli.ts';
import {bash} from '../support/support.js';
import {readAnchors, readBlocks, readLinks, readSession} from './markdown.js';
import {createSandbox, save} from './sandbox.js';

const runners = {bash: ['bash', 'example.sh'], js: ['node', 'example.js'], ts: ['node', 'example.ts']};

// A block cannot show a missing last newline.
const endLine = text => (text && !text.endsWith('\n') ? `${text}\n` : text);

async function* checkScript(block, next, sandbox) {
  const [program, file] = runners[block.language];
  save(join(sandbox.cwd, file), block.text);
  const {code, signal, stdout} = await runCli(bash, ['-c', 'exec "$@" 2>&1', 'bash', program, file], sandbox);
  rmSync(join(sandbox.cwd, file), {force: true});
  const actual = code === 0 ? 'status 0' : `status ${code ?? signal}:\n${stdout}`;
  yield {line: block.line, message: 'the example succeeds', actual, expected: 'status 0'};
  if (next?.adjacent && next.language === 'text' && !next.file)
    yield {line: next.line, message: 'the output is as shown', actual: endLine(stdout), expected: next.text};
}

const fits = (output, shown) => {
  const lines = shown.map(line => (line === '...' ? '(?:[^\\n]*\\n)*' : `${line.replace(/[^\w\s]/g, '\\$&')}\\n`));
  return new RegExp(`^${lines.join('')}$`).test(output);
};

async function* checkSession(block, sandbox) {
  const steps = readSession(block);
  // As at a prompt, sourcing a module leaves strict mode off, and $? is the status of the line before.
  const script = [
    'exec 2>&1; OPTIONS_BASH_NO_STRICT=1; _step() { printf "\\0%s\\0" "$1"; return "$1"; }',
    ...steps.map(({command}) => `${command}\n_step $?`),
  ];
  const parts = (await runCli(bash, ['-c', script.join('\n'), 'bash'], sandbox)).stdout.split('\0');
  for (const [index, {command, shown, line}] of steps.entries()) {
    const [output, status] = [endLine(parts[2 * index] ?? ''), parts[2 * index + 1]];
    const expected = shown.map(row => `${row}\n`).join('');
    let actual = fits(output, shown) ? expected : output;
    if (status === undefined) actual = `${output}(the shell ended here)`;
    else if (status !== '0' && expected === '...\n') actual = `${output}(status ${status})`;
    yield {line, message: `$ ${command.split('\n')[0]}`, actual, expected};
  }
}

function* checkLinks(page, markdown) {
  for (const {target, line} of readLinks(markdown)) {
    const [path, anchor] = target.split('#').map(decodeURIComponent);
    const file = path ? resolve(dirname(page), path) : page;
    let actual = existsSync(file) ? 'found' : 'no such file';
    if (
      actual === 'found' &&
      anchor &&
      file.endsWith('.md') &&
      !readAnchors(readFileSync(file, 'utf8')).includes(anchor)
    )
      actual = 'no such heading';
    yield {line, message: `the link to ${target}`, actual, expected: 'found'};
  }
}

/** Runs the examples of the page at `page` in order, in one new folder, and follows its links. */
export async function* checkPage(page) {
  const markdown = readFileSync(page, 'utf8');
  const blocks = readBlocks(markdown);
  const sandbox = createSandbox();
  for (const [index, block] of blocks.entries()) {
    if (block.file) save(join(sandbox.cwd, block.file), block.text);
    else if (block.language === 'console') yield* checkSession(block, sandbox);
    else if (block.language in runners) yield* checkScript(block, blocks[index + 1], sandbox);
  }
  yield* checkLinks(page, markdown);
}
