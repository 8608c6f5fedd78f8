// A page of test-browser.js. A browser has no Bash, so it gets the answers as a file.
import test from 'tape-six';
import {execBox, truncate, width, wrap} from '../../ts/text/index.ts';

const mirrors = {
  'string::length': text => `${width(text)}\n`,
  'string::wrap': (text, size) => `${wrap(text, Number(size))}\n`,
  'string::truncate': (text, size) => truncate(text, Number(size)),
  'box::exec': (text, ...steps) => `${execBox(text, steps)}\n`,
};

test('the browser gives what Bash gave', async t => {
  const answers = await (await fetch('/answers.json')).json();
  const wrong = answers.filter(({call: [name, ...operands], output}) => mirrors[name](...operands) !== output);
  t.ok(answers.length > 100, `${answers.length} calls`);
  t.deepEqual(wrong, []);
});
