// How a failure reaches the author.
import {getSystemErrorMap} from 'node:util';
import {UserError} from '../spec/problem.ts';

/** Prints what the author can mend, without a stack trace. Anything else is a bug, and is thrown again. */
export const reportError = (error: unknown): void => {
  const {errno, syscall, path, dest}: NodeJS.ErrnoException & {dest?: string} = Object(error);
  const reason = errno && getSystemErrorMap().get(errno)?.[1];
  if (error instanceof UserError) console.error(error.message);
  else if (reason) console.error(`options-bash: cannot ${syscall} ${dest ?? path ?? 'a file'}: ${reason}`);
  else throw error;
};
