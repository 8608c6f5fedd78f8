// Reads YAML, and JSON as the YAML that it is, keeping where each value was and text as it was typed.
import {
  CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import {limits, maxNesting, tooDeep, tooManyAliases} from './limits.ts';
import {type Problem, type Source, show, UserError} from './problem.ts';

interface Fault {
  offset: number;
  message: string;
}

const numberKeys = new Set(['edition', 'min', 'max', 'errorStatus', 'default', 'choices']);
const textKeys = new Set([
  'name',
  'names',
  'version',
  'description',
  'value',
  'choices',
  'pattern',
  'group',
  'env',
  'hint',
  'requires',
]);

const rewordings: Record<string, string> = {
  MULTIPLE_DOCS: 'a spec is one YAML document; remove this "---"',
  BLOCK_AS_IMPLICIT_KEY: 'a text that holds ": " needs quotes, or the next line is indented too far',
  RESOURCE_EXHAUSTION: tooDeep,
};

/** Slips that the parser notices only by their effects, often on another line. */
const slips: {pattern: RegExp; message: string; yamlOnly?: boolean}[] = [
  {pattern: /^ *\t/m, message: 'YAML cannot be indented with tabs; use spaces', yamlOnly: true},
  {pattern: /(?<=^|[ :-])\u00a0/m, message: 'this is a no-break space; type a plain one'},
  {pattern: /^```/m, message: 'this is a Markdown fence; remove it'},
];

const findSlips = (text: string, isJson: boolean): Fault[] =>
  slips.flatMap(({pattern, message, yamlOnly}) => {
    const offset = yamlOnly && isJson ? -1 : text.search(pattern);
    return offset < 0 ? [] : {offset, message};
  });

/** YAML would read `1.10` as 1.1 and `007` as 7. A scalar keeps its type only where that loses nothing. */
const scalarValue = ({value, source = ''}: Scalar, key: string, takesText: boolean): unknown => {
  if (value === null && source === '') return undefined;
  if (typeof value === 'number') return numberKeys.has(key) && String(value) === source ? value : source;
  if (value === null) return key === 'choices' || key === 'names' ? source : null;
  return typeof value === 'boolean' && !takesText ? value : source;
};

/** Turns nodes into plain data. An alias shares the data of its anchor, so expanding one takes no time. */
class Converter {
  readonly nodes = new WeakMap<object, Node>();
  readonly faults: Fault[] = [];
  readonly #anchors = new Map<string, unknown>();
  #aliases = 0;
  #merged = 0;

  #fault(node: Node, message: string): undefined {
    this.faults.push({offset: node.range?.[0] ?? 0, message});
    return undefined;
  }

  convert(node: unknown, depth: number, key = '', takesText = false): unknown {
    if (isAlias(node)) {
      if (++this.#aliases === limits.aliases + 1) this.#fault(node, tooManyAliases);
      if (this.#anchors.has(node.source)) return this.#anchors.get(node.source);
      return this.#fault(
        node,
        `no anchor &${node.source} ends before this alias; a text that starts with * needs quotes`,
      );
    }
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return undefined;
    if (depth > maxNesting) return this.#fault(node, tooDeep);
    let value: unknown;
    if (isScalar(node)) value = scalarValue(node, key, takesText);
    else {
      value = isMap(node)
        ? this.#mapping(node, depth)
        : node.items.map(i => this.convert(i, depth + 1, key, takesText));
      this.nodes.set(value as object, node);
    }
    if (node.anchor) this.#anchors.set(node.anchor, value);
    return value;
  }

  #mapping(node: YAMLMap, depth: number): object {
    const own = new Map<string, unknown>();
    for (const pair of node.items) {
      if (!isScalar(pair.key)) {
        this.#fault(node, 'a key must be a word; a text that starts with { or [ needs quotes');
        continue;
      }
      const key = pair.key.source ?? '';
      if (own.has(key)) this.#fault(pair.key, `the key ${show(key)} is given twice`);
      const takesText = textKeys.has(key) || (key === 'default' && (node.has('value') || node.has('name')));
      own.set(key, this.convert(pair.value, depth + 1, key, takesText));
    }
    const bases = own.has('<<') ? [own.get('<<')].flat().reverse() : [];
    own.delete('<<');
    return Object.fromEntries([...bases.flatMap(base => this.#entriesToMerge(base, node)), ...own]);
  }

  #entriesToMerge(base: unknown, node: Node): [string, unknown][] {
    if (this.#merged > limits.values) return [];
    if (typeof base !== 'object' || base === null) return this.#fault(node, '"<<" takes a mapping or its alias') ?? [];
    const entries = Object.entries(base);
    this.#merged += entries.length;
    if (this.#merged > limits.values) this.#fault(node, `"<<" merges too much: the limit is ${limits.values} values`);
    return entries;
  }
}

/** The offset of a problem's key or value, or else of the nearest part that holds it. */
const offsetOf = (data: unknown, nodes: WeakMap<object, Node>, {at, inKey}: Problem): number => {
  let found = nodes.get(Object(data));
  let value = data;
  for (const [index, key] of at.entries()) {
    const node = nodes.get(Object(value));
    if (isSeq<Node>(node)) found = node.items[Number(key)] ?? found;
    if (isMap<Scalar, Node>(node)) {
      const pair = node.items.find(item => item.key.source === key);
      found = (inKey && index === at.length - 1 ? pair?.key : pair?.value) ?? found;
    }
    value = Object(value)[key];
  }
  return found?.range?.[0] ?? 0;
};

/** JSON files that editors write may hold comments. Blanks take their place, so that positions stay true. */
const blankComments = (json: string): string =>
  json.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, found =>
    found.startsWith('"') ? found : found.replace(/./g, ' '),
  );

/** Parsing megabytes takes many seconds, so a long text is first only counted, which stops at the first limit. */
const refuseRunaway = (text: string, file: string): void => {
  if (text.length < 300_000) return;
  let [tokens, aliases, depth] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === 'flow-seq-start' || type === 'flow-map-start') depth++;
    if (type === 'flow-seq-end' || type === 'flow-map-end') depth--;
    if (depth > maxNesting) throw new UserError(`${file}: ${tooDeep}`);
    if (type === 'alias' && ++aliases > limits.aliases) throw new UserError(`${file}: ${tooManyAliases}`);
    if (++tokens > limits.tokens)
      throw new UserError(`${file}: the spec is too large: the limit is ${limits.tokens} tokens`);
  }
};

export const readYaml = (text: string, file: string, isJson: boolean): Source => {
  const yaml = isJson ? blankComments(text) : text;
  refuseRunaway(yaml, file);
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    schema: 'core',
  });
  const place = (offset: number) => lineCounter.linePos(offset);
  const converter = new Converter();
  const syntax = [...document.errors, ...document.warnings.filter(({code}) => code === 'TAG_RESOLVE_FAILED')];
  const data = syntax.length ? undefined : converter.convert(document.contents, 0);
  const faults = syntax.map(({pos, code, message}) => ({offset: pos[0], message: rewordings[code] ?? message}));

  // One slip sets off several of the parser's errors, so only the first on a line is told.
  const lines = new Map<number, string>();
  for (const {offset, message} of [...(syntax.length ? findSlips(text, isJson) : []), ...faults, ...converter.faults]) {
    const {line, col} = place(offset);
    if (!lines.has(line)) lines.set(line, `${file}:${line}:${col}: ${message}`);
  }
  if (lines.size) throw UserError.listing([...lines.values()]);
  return {data, locate: problem => place(offsetOf(data, converter.nodes, problem))};
};
