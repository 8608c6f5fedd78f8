// What the tests of number.sh and alphanumeric.sh share.
import {callBash, expectNone, locales} from '../text/text-support.js';

/** Asserts that in each locale every case, `[[name, ...arguments], line]`, makes `module::name` print that line. */
export const expectLines = (t, module, cases) => {
  t.ok(cases.length >= 30, `there are ${cases.length} cases`);
  const calls = cases.map(([[name, ...rest]]) => [`${module}::${name}`, ...rest]);
  for (const locale of locales) {
    const wrong = callBash(calls, locale, {setup: `source "$0/${module}.sh"`}).flatMap(({output, status}, index) =>
      !status && output === `${cases[index][1]}\n` ? [] : [{call: calls[index], output, expected: cases[index][1]}],
    );
    expectNone(t, wrong, `all agree under LC_ALL=${locale}`);
  }
};
