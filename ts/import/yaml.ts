// Reads YAML as bashly does, with merge keys and `import:`, into a tree that knows each value's file and line.
import {isAlias, isMap, isScalar, isSeq, type YAMLMap} from 'yaml';
import {placesIn, show} from '../spec/problem.ts';
import {explain, findFence} from '../spec/typing-errors.ts';
import type {Folder} from './folder.ts';
import type {Place} from './notes.ts';
import {firstDocument, parseLeniently} from './yaml-text.ts';

export interface Entry {
  place: Place;
  value: Tree;
  /** The value defines an anchor, so it may be there only to be used elsewhere. */
  anchors: boolean;
}

/** A scalar stays text until a key says what it should be. One without quotes is `plain`. */
export type Tree = {place: Place} & (
  | {kind: 'text'; text: string; plain: boolean}
  | {kind: 'list'; items: Tree[]}
  | {kind: 'mapping'; entries: Map<string, Entry>}
);

/** Aliases and imports can make a small file stand for a huge tool. The largest real ones have under a tenth of this. */
const mostValues = 100_000;
const mostLevels = 100;

/** What is known while one file is converted. */
interface Scope {
  placeOf: (node: unknown) => Place;
  anchors: Map<string, Tree>;
}

export class YamlReader {
  readonly #folder: Folder;
  /** The files that were read. One that is still being read has no tree yet. */
  readonly files = new Map<string, Tree | undefined>();
  #anchors = 0;
  #values = 0;
  /** How many values each tree stands for. */
  readonly #sizes = new WeakMap<Tree, number>();

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  read(file: string, depth = 0): Tree {
    this.files.set(file, undefined);
    const text = this.#withoutErb(firstDocument(this.#folder.readYaml(file)), file);
    const {contents, error, lineOf} = parseLeniently(text);
    if (error) this.#refuseSyntax(file, text, error);
    const placeOf = (node: unknown) => ({file, line: lineOf(Object(node).range?.[0] ?? 0) || 1});
    const tree = this.#convert(contents, {placeOf, anchors: new Map()}, depth);
    this.files.set(file, tree);
    return tree;
  }

  #refuse(place: Place, message: string): never {
    return this.#folder.notes.refuse(place, message);
  }

  #refuseSyntax(file: string, text: string, {line, message}: {line: number; message: string}): void {
    const offset = text.split('\n', line - 1).reduce((length, {length: own}) => length + own + 1, 0);
    const fence = findFence(text);
    for (const remark of fence ? [fence] : explain([{offset, message: `not valid YAML: ${message}`}], text))
      this.#folder.notes.fault({file, line: placesIn(text)(remark.offset).line}, remark.message);
    this.#folder.notes.refuseFaults();
  }

  #withoutErb(text: string, file: string): string {
    const offset = text.search(/<%(?!%)/);
    if (offset < 0) return text.replaceAll('<%%', '<%');
    const line = text.slice(0, offset).split('\n').length;
    return this.#refuse(
      {file, line},
      'ERB (<% %>) is Ruby code, which import does not run; write its result in its place',
    );
  }

  /** Counts a tree that is used again. */
  #reuse(tree: Tree, place: Place): Tree {
    this.#count(this.#sizes.get(tree) ?? 1, place);
    return tree;
  }

  #count(values: number, place: Place): void {
    this.#values += values;
    if (this.#values > mostValues)
      this.#refuse(place, `more than ${mostValues} values, counting each use of an alias or an import`);
  }

  #convert(node: unknown, scope: Scope, depth: number): Tree {
    const place = scope.placeOf(node);
    if (depth > mostLevels) this.#refuse(place, `nested or imported more than ${mostLevels} levels deep`);
    if (isAlias(node)) {
      const named = scope.anchors.get(node.source);
      return this.#reuse(named ?? this.#refuse(place, `no anchor &${node.source} ends before this alias`), place);
    }
    const valuesBefore = this.#values;
    this.#count(1, place);
    let tree: Tree = {place, kind: 'text', text: '', plain: true};
    if (isScalar(node)) tree = {...tree, text: node.source ?? '', plain: node.type === 'PLAIN' && !node.tag};
    if (isSeq(node)) tree = {place, kind: 'list', items: node.items.map(item => this.#convert(item, scope, depth + 1))};
    if (isMap(node)) tree = this.#mapping(node, scope, depth);
    this.#sizes.set(tree, this.#values - valuesBefore);
    const anchor: string | undefined = Object(node).anchor;
    if (anchor) {
      scope.anchors.set(anchor, tree);
      this.#anchors++;
    }
    return tree;
  }

  /** As in Ruby, the later key wins, whether it is written out, merged or imported. */
  #mapping(node: YAMLMap, scope: Scope, depth: number): Tree {
    const entries = new Map<string, Entry>();
    const written = new Set<string>();
    for (const pair of node.items) {
      const place = scope.placeOf(pair.key ?? node);
      const name = isScalar(pair.key) ? (pair.key.source ?? '') : undefined;
      if (name === undefined) this.#refuse(place, 'a key must be a word; a text that starts with { or [ needs quotes');
      const anchorsBefore = this.#anchors;
      const value = this.#convert(pair.value, scope, depth + 1);
      if (name === '<<') {
        for (const base of value.kind === 'list' ? value.items.toReversed() : [value])
          this.#merge(entries, base, place);
      } else if (name === 'import') {
        const imported = this.#import(value, depth);
        if (imported.kind === 'list') return this.#alone(imported, node, place);
        this.#merge(entries, imported, place);
      } else {
        if (written.has(name))
          this.#folder.notes.add(place, `the key ${show(name)} is given twice; as in bashly, this one wins`);
        written.add(name);
        entries.set(name, {place, value, anchors: this.#anchors > anchorsBefore});
      }
    }
    return {place: scope.placeOf(node), kind: 'mapping', entries};
  }

  #alone(list: Tree, node: YAMLMap, place: Place): Tree {
    return node.items.length === 1
      ? list
      : this.#refuse(place, 'this imports a list, so no other key can stand beside it');
  }

  #merge(entries: Map<string, Entry>, base: Tree, place: Place): void {
    if (base.kind !== 'mapping') this.#refuse(place, 'only a mapping can be merged in here');
    for (const [key, entry] of base.entries) entries.set(key, entry);
  }

  #import(path: Tree, depth: number): Tree {
    if (path.kind !== 'text' || !path.text) this.#refuse(path.place, '"import" takes the path of one file');
    const file = this.#folder.locate(path.text, path.place);
    if (!this.#folder.has(file)) this.#refuse(path.place, `cannot import ${show(path.text)}: no such file`);
    if (!this.files.has(file)) return this.read(file, depth + 1);
    const known = this.files.get(file);
    if (!known) this.#refuse(path.place, `${show(path.text)} imports itself, directly or through others`);
    return this.#reuse(known, path.place);
  }
}
