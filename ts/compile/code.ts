// Shell code, with the library functions that it needs.
import {quote} from '../shell/quote.ts';

export interface Code {
  text: string;
  needs: string[];
}

/** What is absent leaves no trace. A list has one item a line. */
export type Piece = Code | string | false | undefined | Piece[];

const joined = (pieces: Piece[], separator: string): Code => {
  const codes = pieces
    .map(piece => (Array.isArray(piece) ? joined(piece, '\n') : piece))
    .flatMap(piece => (typeof piece === 'string' ? {text: piece, needs: []} : piece || []));
  const texts = codes.map(({text}) => text).filter(Boolean);
  return {text: texts.join(separator), needs: [...new Set(codes.flatMap(({needs}) => needs))]};
};

export const lines = (...pieces: Piece[]): Code => joined(pieces, '\n');
export const words = (...pieces: Piece[]): Code => joined(pieces, ' ');
export const paragraphs = (...pieces: Piece[]): Code => joined(pieces, '\n\n');

/** A template. A piece is indented as its line is, and a line that has only an empty piece is left out. */
export const sh = (strings: TemplateStringsArray, ...pieces: Piece[]): Code => {
  const codes = pieces.map(piece => lines(piece));
  let text = strings[0] ?? '';
  for (const [index, code] of codes.entries()) {
    const line = text.slice(text.lastIndexOf('\n') + 1);
    const after = strings[index + 1] ?? '';
    if (!code.text && !line.trim() && after.startsWith('\n'))
      text = text.slice(0, text.length - line.length) + after.slice(1);
    else text += code.text.replace(/\n(?=.)/g, `\n${/^ */.exec(line)?.[0]}`) + after;
  }
  return {text: text.replace(/^\n|\n *$/g, ''), needs: lines(codes).needs};
};

/** The name of a library function, to call or to pass on. */
export const library = (name: string): Code => ({text: name, needs: [name]});

/** A call of a library function. The arguments are shell words already. */
export const call = (name: string, ...parameters: Piece[]): Code => words(library(name), ...parameters);

/** A shell has no empty body. */
export const orNothing = (body: Piece): Piece => (lines(body).text ? body : ':');

/** A function under its comment. */
export const define = (name: string, comment: string, ...body: Piece[]): Code => sh`
${comment.replace(/^(?=.)/gm, '# ')}
${name}() {
  ${orNothing(body)}
}`;

/** Runs the body, if there is one, when the condition holds. */
export const when = (condition: Piece, ...body: Piece[]): Code | false =>
  !!lines(body).text &&
  sh`
if ${condition}; then
  ${body}
fi`;

const widestLine = 110;

/** Items with a separator between them, and `lineEnd` where a line would grow too long. */
export const wrapped = (items: string[], separator = ' ', lineEnd = ' \\'): string => {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last === undefined || last.length + item.length > widestLine) rows.push(item);
    else rows[rows.length - 1] = last + separator + item;
  }
  return rows.join(`${separator.trimEnd()}${lineEnd}\n  `);
};

/** A line break in quoted text is held as a NUL until the file is whole, so that indenting leaves the text alone. */
export const keepLines = (text: string): string => text.replaceAll('\n', '\0');

export const finish = ({text}: Code): string => text.replaceAll('\0', '\n');

/** One word for any POSIX shell, whose value is exactly the text. */
export const quotePosix = (text: string): string => {
  if (/^[\w@%+=:,./-]+$/.test(text)) return text;
  return keepLines(/^[^"$`\\!]*'[^"$`\\!]*$/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`);
};

/** The same for Bash, in which a long text still reads as it did. Bash 3.2 misreads some control characters in quotes. */
export const verbatim = (text: string): string => (/[^\P{Cc}\t\n]/u.test(text) ? quote(text) : quotePosix(text));

/** A pattern that matches only the text. A shell would take `esac` for the end of the statement. */
export const exactly = (text: string): string => (text === 'esac' ? "'esac'" : quotePosix(text));

/** A numbered variable's name for each long text that occurs more than once. */
export const nameRepeats = (texts: string[], prefix: string): Map<string, string> => {
  const [seen, names] = [new Set<string>(), new Map<string, string>()];
  for (const text of texts) {
    if (seen.has(text) && !names.has(text) && text.length >= 60) names.set(text, `${prefix}${names.size + 1}`);
    seen.add(text);
  }
  return names;
};

export type Arm = [patterns: string[], body: Piece];

/** Arms with the same body become one. */
export const merged = (arms: Arm[]): Arm[] => {
  const byBody = new Map<string, Arm>();
  for (const [patterns, body] of arms) {
    const arm = byBody.get(lines(body).text) ?? [[], body];
    byBody.set(lines(body).text, arm);
    arm[0].push(...patterns);
  }
  return [...byBody.values()];
};

export const armsOf = (arms: (Arm | false | undefined)[]): Code =>
  lines(
    arms.map(arm => {
      if (!arm) return undefined;
      const [start, body] = [`${wrapped(arm[0], ' | ')})`, lines(arm[1])];
      return body.text.includes('\n') ? sh`${start}\n  ${body}\n  ;;` : words(start, body, ';;');
    }),
  );

export const caseOf = (word: string, arms: (Arm | false | undefined)[]): Code => {
  const code = armsOf(arms);
  const isLong = code.text.includes('\n') || code.text.length > widestLine;
  return isLong ? sh`case ${word} in\n  ${code}\nesac` : sh`case ${word} in ${code} esac`;
};

/** Does for the current command what `bodyOf` gives for it. The scopes are all that it can be. */
export const byCommand = <Scope extends {path: string}>(
  scopes: Scope[],
  bodyOf: (scope: Scope) => Piece,
  word = '$args_command',
): Code => {
  const arms = merged(scopes.map((scope): Arm => [[exactly(scope.path)], bodyOf(scope)]));
  if (arms.length < 2) return lines(arms[0]?.[1]);
  const commonest = arms.reduce((most, arm) => (arm[0].length > most[0].length ? arm : most));
  const hasCode = ([, body]: Arm): boolean => !!lines(body).text;
  if (commonest[0].length < 3 || !hasCode(commonest)) return caseOf(word, arms.filter(hasCode));
  return caseOf(word, [...arms.filter(arm => arm !== commonest), [['*'], commonest[1]]]);
};
