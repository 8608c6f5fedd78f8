// Reads YAML, and JSON as the YAML that it is, keeping where each value was.
import {placesIn, type Source, UserError} from './problem.ts';
import {explain} from './typing-errors.ts';
import {Converter} from './yaml-data.ts';
import {parseYaml} from './yaml-parse.ts';

/** JSON files that editors write may hold comments. Blanks take their place, so that positions stay true. */
const blankComments = (json: string): string =>
  json.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, found =>
    found.startsWith('"') ? found : found.replace(/./g, ' '),
  );

export const readYaml = (text: string, file: string, isJson: boolean): Source => {
  const yaml = isJson ? blankComments(text) : text;
  const {tree, faults} = parseYaml(yaml, file);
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
