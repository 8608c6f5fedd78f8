// Which test files are slow, which are quick, and which Bash 3.2 cannot run.

/** These run the interpreter nearly throughout. The other files say so of each test that does. */
export const needsInterpreter = file =>
  /\.bats$|(args-fuzz|args-getopt|test-build|cli\/test-install|promises)\.js$|generate\/.*(?<!review)\.js$/.test(file);

/** Started first, so that no core is left with one of these at the end. */
const slow =
  /manual\.js|guest|inherited|propert|fuzz|parity|install|update|build|compile|browser|completion\.js|\.bats/;

/** `npm run test:quick` has the Bash suites but for these, which wait for signals, read megabytes or start many shells, */
const longSuites = /guest|inherited|verdicts|isolation|assertions|lines|tput|args-config|register/;

/** and these files for the TypeScript and the static checks. */
const quickFiles = /(spec-errors|review|guard|text|bash-4|declarations)\.js$/;

export const isQuick = file => (file.endsWith('.sh') ? !longSuites.test(file) : quickFiles.test(file));

export const slowestFirst = files => {
  const rank = file => (slow.test(file) ? 0 : file.endsWith('.js') ? 1 : 2);
  return files.toSorted((a, b) => rank(a) - rank(b) || a.localeCompare(b));
};
