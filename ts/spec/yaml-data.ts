// Turns what the `yaml` library has parsed into plain data. Unlike its own conversion, this keeps text as it was typed.
import {type Alias, isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap} from 'yaml';
import {limits, maxNesting, tooDeep, tooManyAliases} from './limits.ts';
import {type Problem, type Remark, show} from './problem.ts';

const numberKeys = new Set('edition min max errorStatus default choices code'.split(' '));
const textKeys = new Set('name names version description value choices pattern group env hint requires'.split(' '));

/** YAML would read `1.10` as 1.1 and `007` as 7. A scalar keeps its type only where that loses nothing. */
const scalarValue = ({value, source}: Scalar.Parsed, key: string, takesText: boolean): unknown => {
  if (value === null && source === '') return undefined;
  if (typeof value === 'number') return numberKeys.has(key) && String(value) === source ? value : source;
  if (value === null) return key === 'choices' || key === 'names' ? source : null;
  return typeof value === 'boolean' && !takesText ? value : source;
};

const isKey = (node: ParsedNode, ...names: string[]): boolean => isScalar(node) && names.includes(node.source);

/** An alias shares the data of its anchor, so expanding one takes no time. */
export class Converter {
  readonly faults: Remark[] = [];
  readonly #text: string;
  readonly #nodes = new Map<unknown, ParsedNode>();
  readonly #anchors = new Map<string, {node: ParsedNode; value: unknown}>();
  readonly #unusedAnchors = new Set<ParsedNode>();
  readonly #cutTexts: Remark[] = [];
  #aliases = 0;
  #merged = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Where YAML took for its own syntax what may have been meant as text. */
  get warnings(): Remark[] {
    const anchors = [...this.#unusedAnchors].map(({range: [offset], anchor}) => ({
      offset: this.#text.lastIndexOf(`&${anchor}`, offset),
      message: `the anchor &${anchor} is never used; if it is part of a text, put that text in quotes`,
    }));
    return [...anchors, ...this.#cutTexts];
  }

  convert(node: ParsedNode | null, depth = 0, key = '', takesText = false): unknown {
    if (!node) return undefined;
    if (isAlias(node)) return this.#alias(node);
    if (depth > maxNesting) return this.#fault(node, tooDeep);
    let value: unknown;
    if (isScalar(node)) {
      value = scalarValue(node, key, takesText);
      this.#noteCutText(node, key);
    } else {
      value = isMap(node)
        ? this.#mapping(node, depth)
        : node.items.map(item => this.convert(item, depth + 1, key, takesText));
      this.#nodes.set(value, node);
    }
    if (node.anchor) {
      this.#anchors.set(node.anchor, {node, value});
      this.#unusedAnchors.add(node);
    }
    return value;
  }

  /** The offset of a problem's key or value in converted data, or else of the nearest part that holds it. */
  offsetOf(data: unknown, {at, inKey}: Problem): number {
    let found = this.#nodes.get(data);
    let value = data;
    for (const [index, key] of at.entries()) {
      const node = this.#nodes.get(value);
      if (isSeq(node)) found = node.items[Number(key)] ?? found;
      if (isMap(node)) {
        const pair = node.items.find(each => isKey(each.key, String(key)));
        found = (inKey && index === at.length - 1 ? pair?.key : pair?.value) ?? found;
      }
      value = Object(value)[key];
    }
    return found?.range[0] ?? 0;
  }

  #fault({range: [offset]}: ParsedNode, message: string): undefined {
    this.faults.push({offset, message});
    return undefined;
  }

  /** A comment starts at " #". A real one has a blank after the sign, but so has the comment of an example. */
  #noteCutText({range: [offset], source, tag}: Scalar.Parsed, key: string): void {
    if (tag === '!')
      this.#cutTexts.push({
        offset: this.#text.lastIndexOf('!', offset - 1),
        message: 'a "!" before a text is dropped; to keep it, put the text in quotes',
      });
    const end = offset + source.length;
    if (!source || !this.#text.startsWith(' #', end) || !this.#text.startsWith(source, offset)) return;
    if (key === 'examples' || /[^\s#]/.test(this.#text.charAt(end + 2)))
      this.#cutTexts.push({
        offset: end + 1,
        message: '"#" starts a comment; to keep what follows, put the text in quotes',
      });
  }

  #alias(node: Alias.Parsed): unknown {
    if (++this.#aliases === limits.aliases + 1) this.#fault(node, tooManyAliases);
    const anchor = this.#anchors.get(node.source);
    if (!anchor)
      return this.#fault(
        node,
        `no anchor &${node.source} ends before this alias; a text that starts with * needs quotes`,
      );
    this.#unusedAnchors.delete(anchor.node);
    return anchor.value;
  }

  #mapping(node: YAMLMap.Parsed, depth: number): object {
    const own = new Map<string, unknown>();
    for (const {key: name, value: item} of node.items) {
      if (!isScalar(name)) {
        this.#fault(node, 'a key must be a word; a text that starts with { or [ needs quotes');
        continue;
      }
      const key = name.source;
      if (own.has(key)) {
        this.#fault(name, `the key ${show(key)} is given twice`);
        continue;
      }
      const takesText =
        textKeys.has(key) || (key === 'default' && node.items.some(pair => isKey(pair.key, 'value', 'name')));
      own.set(key, this.convert(item, depth + 1, key, takesText));
    }
    if (!own.has('<<')) return Object.fromEntries(own);
    const bases = [own.get('<<')].flat().reverse();
    own.delete('<<');
    return Object.fromEntries([...bases.flatMap(base => this.#entriesToMerge(base, node)), ...own]);
  }

  #entriesToMerge(base: unknown, node: ParsedNode): [string, unknown][] {
    if (this.#merged > limits.values) return [];
    if (typeof base !== 'object' || base === null) return this.#fault(node, '"<<" takes a mapping or its alias') ?? [];
    const entries = Object.entries(base);
    this.#merged += entries.length;
    if (this.#merged > limits.values) this.#fault(node, `"<<" merges too much: the limit is ${limits.values} values`);
    return entries;
  }
}
