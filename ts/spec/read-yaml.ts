// Reads YAML, and JSON as the YAML that it is, keeping where each value was.
import {placesIn, type Source, UserError} from './problem.ts';
import {readPlainYaml} from './yaml-plain.ts';
import {Converter, type Remark} from './yaml-tree.ts';

/** Slips that the parser notices only by their effects, which are many and often on other lines. */
const slips: {pattern: RegExp; message: string; yamlOnly?: boolean}[] = [
  {pattern: /^[ -]*\t(?![ \t]*(#|$))/gm, message: 'YAML cannot be indented with tabs; use spaces', yamlOnly: true},
  {pattern: /(?<=^|[ :-])\u00a0/gm, message: 'this is a no-break space; type a plain one'},
];

/** A slip on a line that the parser objects to is told alone. One elsewhere may be innocent, and is told beside them. */
const explain = (faults: Remark[], text: string, isJson: boolean): Remark[] => {
  const place = placesIn(text);
  const faultyLines = new Set(faults.map(({offset}) => place(offset).line));
  const isOnFaultyLine = ({offset}: Remark) => faultyLines.has(place(offset).line);
  const found = slips
    .filter(({yamlOnly}) => !(yamlOnly && isJson))
    .map(({pattern, message}) => [...text.matchAll(pattern)].map(({index}) => ({offset: index, message})));
  const causes = found.flatMap(remarks => remarks.find(isOnFaultyLine) ?? []);
  return causes.length ? causes : [...found.flatMap(remarks => remarks.slice(0, 1)), ...faults];
};

/** JSON files that editors write may hold comments. Blanks take their place, so that positions stay true. */
const blankComments = (json: string): string =>
  json.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, found =>
    found.startsWith('"') ? found : found.replace(/./g, ' '),
  );

export const readYaml = async (text: string, file: string, isJson: boolean): Promise<Source> => {
  const yaml = isJson ? blankComments(text) : text;
  const plain = readPlainYaml(yaml);
  const {tree, faults} = plain ? {tree: plain, faults: []} : (await import('./yaml-full.ts')).readFullYaml(yaml, file);
  const converter = new Converter(yaml);
  const data = converter.convert(tree);
  const place = placesIn(yaml);

  // One mistake sets off several of the parser's errors, so only the first on a line is told.
  const lines = new Map<number, string>();
  for (const {offset, message} of faults.length ? explain(faults, yaml, isJson) : converter.faults) {
    const {line, col} = place(offset);
    if (!lines.has(line)) lines.set(line, `${file}:${line}:${col}: ${message}`);
  }
  if (lines.size) throw UserError.listing([...lines.values()]);
  return {
    data,
    locate: problem => place(converter.offsetOf(data, problem)),
    warnings: converter.warnings.map(({offset, message}) => ({at: [], message, ...place(offset)})),
  };
};
