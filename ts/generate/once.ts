/** A function that makes its result at the first call, and keeps it. */
export const once = <Result>(make: () => Result): (() => Result) => {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
};
