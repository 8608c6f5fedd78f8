// How a failure reaches the author.
import {systemReason, UserError} from '../spec/problem.ts';

/** Prints what the author can mend, without a stack trace. Anything else is a bug, and is thrown again. */
export const reportError = (error: unknown): void => {
  const {syscall, path, dest}: NodeJS.ErrnoException & {dest?: string} = Object(error);
  const reason = systemReason(error);
  if (error instanceof UserError) console.error(error.message);
  else if (reason) console.error(`options-bash: cannot ${syscall} ${dest ?? path ?? 'a file'}: ${reason}`);
  else throw error;
};
