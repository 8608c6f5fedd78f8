// What the steps of an embedded block say about one value. _args_from_ID is what a message adds about its source.

import {type Code, type Piece, sh, words} from '../compile/code.ts';
import type {Value} from '../model/resolve.ts';
import {type Block, escaped, shownName} from './dialect.ts';

export const fromDefault = ' (from its default)';

/** A function of the library's runtime, under the name that it has in a block. */
export const runtime = (name: string, ...parameters: Piece[]): Code =>
  words({text: `_args_${name}`, needs: [`args::_${name}`]}, ...parameters);

/** Ends the script for what no change of the command line would mend. */
export const abort = ({model}: Block, text: string): string =>
  `{ printf '%s\\n' "${escaped(model.spec.name)}: ${text}" >&2 && exit 1; }`;

/** Whether it can have another source than the command line. */
export const tellsSource = ({variables}: Block, value: Value): boolean => {
  const {env, part} = value;
  return variables.isTracked(value) && (!!env || part.default !== undefined || !!part.defaultFrom || !!part.preset);
};

/** The shell's words and conditions for a value. */
export const termsOf = (block: Block, value: Value) => {
  const variable = block.variables.of(value);
  const source = tellsSource(block, value) ? `$_args_from_${value.id}` : '';
  const state = `"\${${variable}${value.role === 'flag' ? '-' : '+set'}}"`;
  return {
    variable,
    source,
    /** Its name and source, for a message in double quotes. */
    described: escaped(shownName(value)) + source,
    isSet: `[ -n "\${${variable}+set}" ]`,
    isUnset: `[ -z "\${${variable}+set}" ]`,
    /** A flag that was turned off is set, and has no value. */
    has: `[ -n ${state} ]`,
    lacks: `[ -z ${state} ]`,
    /** To put after another condition. */
    andIsNoDefault: source && ` && [ "${source}" != '${fromDefault}' ]`,
  };
};

/** Runs the body with each of a list's values in `_args_value`. The body adds those that are to stay. */
export const rebuild = ({variables, hasArrays}: Block, value: Value, body: Piece): Code => {
  const variable = variables.of(value);
  return hasArrays
    ? sh`
_args_list=("\${${variable}[@]}")
unset -v ${variable}
for _args_value in "\${_args_list[@]}"; do
  ${body}
done`
    : sh`
_args_list=$${variable}$_args_newline
unset -v ${variable}
while [ -n "$_args_list" ]; do
  _args_value=\${_args_list%%"$_args_newline"*} _args_list=\${_args_list#*"$_args_newline"}
  ${body}
done`;
};
