// Writes the spec file of a new project.
import {layout} from '../spec/layout.ts';
import type {Format, LoadedSpec} from '../spec/load.ts';

interface Notation {
  key: (key: string) => string;
  scalar: (value: unknown) => string;
  trailingComma: string;
}

const json: Notation = {key: JSON.stringify, scalar: JSON.stringify, trailingComma: ''};

const typescript: Notation = {
  key: key => key,
  scalar: value => (typeof value === 'string' && !/['\\\p{Cc}]/u.test(value) ? `'${value}'` : JSON.stringify(value)),
  trailingComma: ',',
};

const width = 100;

/** A literal in which a short list or mapping takes one line. */
const literal = (value: unknown, notation: Notation, indent = ''): string => {
  if (typeof value !== 'object' || value === null) return notation.scalar(value);
  const inner = `${indent}  `;
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => (Array.isArray(value) ? '' : `${notation.key(key)}: `) + literal(item, notation, inner));
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = `${open}${items.join(', ')}${close}`;
  if (indent && inner.length + line.length <= width && !line.includes('\n')) return line;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}${notation.trailingComma}\n${indent}${close}`;
};

const yamlPointer = `# yaml-language-server: $schema=${layout.schema}\n`;

const toYaml = async (data: object): Promise<string> => {
  const {Document, isScalar, visit} = await import('yaml');
  const document = new Document(data, {aliasDuplicateObjects: false});
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(item => isScalar(item) && !/\s/.test(String(item.value)));
    },
  });
  return yamlPointer + document.toString({lineWidth: width, flowCollectionPadding: false});
};

/** The text of a spec file that holds the data, and points an editor to the schema or the types. */
export const renderSpec = async (data: unknown, format: Format): Promise<string> => {
  const {$schema: _, ...spec} = data as Record<string, unknown>;
  if (format === 'yaml') return toYaml(spec);
  if (format === 'json') return `${literal({$schema: layout.schema, ...spec}, json)}\n`;
  return `import {defineCli} from 'options-bash';\n\nexport default defineCli(${literal(spec, typescript)});\n`;
};

/** The text of a given spec for a new project. In its own format it keeps its comments and its layout. */
export const adoptSpec = async ({text, data, format}: LoadedSpec, target: Format): Promise<string> => {
  if (target !== format) return renderSpec(data, target);
  if (format === 'ts') return text;
  if (format === 'yaml') return yamlPointer + text.replace(/^# yaml-language-server: \$schema=.*\n/, '');
  const pointer = `"$schema": "${layout.schema}"`;
  return Object.hasOwn(Object(data), '$schema')
    ? text.replace(/"\$schema"\s*:\s*"(?:[^"\\]|\\.)*"/, () => pointer)
    : text.replace(/^([ \t]*\{)(\s*)/m, (_, brace, space) => `${brace}${space}${pointer},${space}`);
};
