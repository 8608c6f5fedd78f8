// Reads any YAML with the `yaml` library, and words its errors.
import {CST, Lexer, type ParsedNode, parseDocument} from 'yaml';
import {limits, maxNesting, tooDeep, tooManyAliases} from './limits.ts';
import {type Remark, UserError} from './problem.ts';

const rewordings: Record<string, string> = {
  MULTIPLE_DOCS: 'a spec is one YAML document; remove this "---"',
  BLOCK_AS_IMPLICIT_KEY: 'a text that holds ": " needs quotes, or the next line is indented too far',
  RESOURCE_EXHAUSTION: tooDeep,
  TAG_RESOLVE_FAILED: 'a text that starts with "!" needs quotes',
};

const reword = (code: string, message: string): string =>
  /^Unexpected \S*scalar at node end/.test(message)
    ? 'more text follows a value; a text that starts with *, [, { or a quote needs quotes around all of it'
    : (rewordings[code] ?? message);

/** Parsing megabytes takes many seconds, so a long text is first only counted, which stops at the first limit. */
const refuseRunaway = (text: string, file: string): void => {
  if (text.length < 300_000) return;
  // A spec's mappings nest only through lists, so few keys stand between one "-" or "{" and the next.
  let [tokens, aliases, depth, keys] = [0, 0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === 'flow-seq-start' || type === 'flow-map-start') depth++;
    if (type === 'flow-seq-end' || type === 'flow-map-end') depth--;
    if (depth > maxNesting) throw new UserError(`${file}: ${tooDeep}`);
    if (type === 'alias' && ++aliases > limits.aliases) throw new UserError(`${file}: ${tooManyAliases}`);
    if (type === 'seq-item-ind' || type === 'flow-map-start') keys = 0;
    if (type === 'map-value-ind' && ++keys > limits.faults)
      throw new UserError(`${file}: a mapping has more than ${limits.faults} keys, so most of them are unknown`);
    if (++tokens > limits.tokens)
      throw new UserError(`${file}: the spec is too large: the limit is ${limits.tokens} tokens`);
  }
};

export const parseYaml = (text: string, file: string): {tree: ParsedNode | null; faults: Remark[]} => {
  refuseRunaway(text, file);
  const {contents, errors, warnings} = parseDocument(text, {prettyErrors: false, uniqueKeys: false, schema: 'core'});
  const faults = [...errors, ...warnings.filter(({code}) => code === 'TAG_RESOLVE_FAILED')].map(
    ({pos, code, message}) => ({offset: pos[0], message: reword(code, message)}),
  );
  return {tree: faults.length ? null : contents, faults};
};
