// Reads what the manual's tests need from Markdown: fenced blocks, links and anchors.

const fence = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^ *\2`*[ ]*$/gm;
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;

/** The fenced blocks. `adjacent` says that only blank lines part a block from the one before. */
export const readBlocks = markdown => {
  let end = -1;
  return [...markdown.matchAll(fence)].map(match => {
    const [whole, indent, , info, body] = match;
    const adjacent = end >= 0 && !markdown.slice(end, match.index).trim();
    end = match.index + whole.length;
    return {
      language: info.trim().split(' ')[0],
      file: /\bfile=(\S+)/.exec(info)?.[1],
      text: body.replace(new RegExp(`^ {0,${indent.length}}`, 'gm'), ''),
      line: lineAt(markdown, match.index),
      adjacent,
    };
  });
};

/** The commands of a console block, each with the lines shown after it. A backslash continues a command. */
export const readSession = ({text, line}) => {
  const steps = [];
  for (const [index, row] of text.split('\n').slice(0, -1).entries()) {
    const last = steps.at(-1);
    if (last?.command.endsWith('\\')) last.command += `\n${row}`;
    else if (row.startsWith('$ ')) steps.push({command: row.slice(2), shown: [], line: line + index + 1});
    else if (last) last.shown.push(row);
    else throw new Error(`line ${line}: a console block must start with "$ "`);
  }
  return steps;
};

const withoutBlocks = markdown => markdown.replace(fence, block => block.replace(/[^\n]/g, ''));

/** The links and images that point into the repository. */
export const readLinks = markdown => {
  const prose = withoutBlocks(markdown).replace(/(`+).*?\1/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm)]
    .map(match => ({target: match[1] ?? match[2] ?? match[3], line: lineAt(prose, match.index)}))
    .filter(({target}) => !/^[a-z]+:/.test(target));
};

/** The anchor of each heading, as GitHub makes it. */
export const readAnchors = markdown => {
  const anchors = [];
  for (const [, title] of withoutBlocks(markdown).matchAll(/^#+ +(.*)$/gm)) {
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.includes(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.push(anchor);
  }
  return anchors;
};
