// The handler files. A body of the author's is not indented, so that its here-documents and strings stay as they are.
import {handlerTemplate} from '../generate/author-files.ts';
import type {GeneratedFile} from '../generate/write.ts';
import {quote} from '../shell/quote.ts';
import {handlerFile, handlerFunction} from '../spec/layout.ts';
import {delegateOf} from './commands.ts';
import type {Mapped, Runnable} from './mapped.ts';
import type {Script} from './script.ts';
import {bodyFunction} from './sources.ts';
import {assignment} from './text.ts';

/** ShellCheck cannot see the variables that the adapter sets, or who reads those that are set here. */
export const directive = '# shellcheck shell=bash disable=SC1091,SC2034,SC2154';

/** A function around a script, as bashly made it. The last line of a script may end in a backslash. */
export const wrapped = (name: string, {code, isEmpty}: Script, first: string[] = []): string => {
  const lines = [...first, ...(isEmpty ? [':'] : [])].map(line => `  ${line}\n`).join('');
  return `${name}() {\n${lines}${code.replace(/(?<=[^\n])$/, '\n').replace(/\\\n$/, '\\\n\n')}}`;
};

const betweenHooks = (call: string, {draft: {sources}}: Mapped): string =>
  [sources.before && 'before_hook', call, sources.after && 'after_hook']
    .flatMap(line => (line ? `  ${line}\n` : []))
    .join('');

const handlerText = (runnable: Runnable, mapped: Mapped): string => {
  const {command, origin} = runnable;
  const script = mapped.draft.sources.handlers.get(origin);
  const delegate = delegateOf(origin);
  const name = handlerFunction(command);
  if (delegate)
    return `# Runs every command that the spec does not have.\n${directive}\n\n${name}() {\n  exec ${delegate} "$@"\n}\n`;
  if (!script)
    return handlerTemplate(mapped.spec, command).text.replace(/^ {2}(cli::show.*)\n/m, (_, call) =>
      betweenHooks(call, mapped),
    );
  return `\
# The handler of "${[mapped.spec.name, ...command.path].join(' ')}", from bashly's ${quote(script.start.file)}.
${directive}

${name}() {
${betweenHooks(bodyFunction(origin), mapped)}}

${wrapped(bodyFunction(origin), script, origin.parent ? origin.variables.map(assignment) : [])}
`;
};

export const handlerFiles = (mapped: Mapped): GeneratedFile[] =>
  mapped.runnables.map(runnable => ({path: handlerFile(runnable.command), text: handlerText(runnable, mapped)}));
