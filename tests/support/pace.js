// Which test files are slow, and which are quick.

/** Started first, so that no core is left with one of these at the end. */
const slow =
  /manual\.js|guest|inherited|propert|fuzz|parity|install|update|build|compile|browser|completion\.js|\.bats/;

/** `npm run test:quick`: a file or two for each part of the product, with no fuzzer, terminal or install. */
const quick = /\.sh$/;

export const isQuick = file => quick.test(file);

export const slowestFirst = files => {
  const rank = file => (slow.test(file) ? 0 : file.endsWith('.js') ? 1 : 2);
  return files.toSorted((a, b) => rank(a) - rank(b) || a.localeCompare(b));
};
