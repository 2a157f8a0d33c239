/** A fenced block of a page. */
export interface CodeBlock {
  /** The words after the opening fence, such as `tsx` and `fragment`. */
  tags: string[];
  /** The 1-based line of the opening fence. */
  line: number;
  code: string;
}

/** A Markdown file, split into its code and the rest. */
export interface Page {
  blocks: CodeBlock[];
  prose: string;
}

const FENCED = /^[ \t]*(`{3,})([^`\n]*)\n([\s\S]*?)^[ \t]*\1`*[ \t]*$/gm;

export function parsePage(markdown: string): Page {
  const blocks = [...markdown.matchAll(FENCED)].map(({ 2: info = '', 3: code = '', index }) => ({
    tags: info.trim().split(/\s+/),
    line: markdown.slice(0, index).split('\n').length,
    code,
  }));
  return { blocks, prose: markdown.replace(FENCED, '') };
}
