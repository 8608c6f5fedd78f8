// The args_program_ variables that a spec stands for.
import {quote} from '../shell/quote.ts';
import {handlerFunction} from '../spec/layout.ts';
import {isRunnable, type Spec} from '../spec/model.ts';

/** Each setting that args::program does not take, by the end of its name, as the Bash word to assign. */
export const programSettings = (spec: Spec): Record<string, string> => {
  const {root, configFiles} = spec;
  const texts = {
    header: spec.header,
    details: root.details,
    footer: root.footer,
    help_style: spec.helpStyle,
    abbreviations: spec.abbreviations === false && 'no',
    single_dash: spec.singleDash && 'yes',
    dash_values: spec.dashValues === false && 'no',
    error_status: spec.errorStatus?.toString(),
    dotenv: spec.dotenv,
    external: spec.external,
    before: root.before,
    required_command: isRunnable(root) && root.commands.length > 0 && 'no',
    run: isRunnable(root) && handlerFunction(root),
  };
  return {
    ...Object.fromEntries(Object.entries(texts).flatMap(([key, text]) => (text ? [[key, quote(text.trimEnd())]] : []))),
    ...(configFiles && {config_files: `(${configFiles.map(quote).join(' ')})`}),
  };
};
