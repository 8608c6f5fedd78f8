// What the tests of table.sh, panel.sh and chart.sh share.
import {callBash, expectNone} from '../text/text-support.js';

/** Asserts that `check(lines, item)` finds no fault in what each item's `call` prints. */
export const expectBoxes = (t, setup, items, check) => {
  t.ok(items.length >= 30, `there are ${items.length} cases`);
  const calls = items.map(item => item.call);
  const first = callBash(calls, 'C', {setup});
  const wrong = first.flatMap(({output, status}, index) => {
    const fault = status ? `status ${status}` : check(output.split('\n').slice(0, -1), items[index]);
    return fault ? [{call: calls[index], output, fault}] : [];
  });
  expectNone(t, wrong, 'every box is right');
  t.deepEqual(callBash(calls.slice(0, 10), 'C.UTF-8', {setup}), first.slice(0, 10), 'the locale changes nothing');
};

/** A fault for `expectBoxes`: the expected value, when the actual one differs. */
export const differs = (actual, expected) => JSON.stringify(actual) !== JSON.stringify(expected) && {expected};
