// The one place where text becomes Bash source.

const escapes: Record<string, string> = {'\n': '\\n', '\t': '\\t', '\\': '\\\\', "'": "\\'"};
const spell = (char: string): string => escapes[char] ?? `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;

/** One Bash word, on one line, whose value is exactly the text. */
export const quote = (text: string): string => {
  if (/^[\w@%+=:,./-]+$/.test(text)) return text;
  if (/[\x00-\x1f\x7f']/.test(text)) return `$'${text.replace(/[\x00-\x1f\x7f'\\]/g, spell)}'`;
  return `'${text}'`;
};

/** The first line of a text, made safe to follow a `#`. */
export const commentText = (text: string): string => (text.trim().split('\n')[0] ?? '').replace(/\p{Cc}/gu, ' ').trim();
