/** The part of highlight.js that is used. Its own types would bring the browser's globals with them. */
interface Highlighter {
  newInstance(): Highlighter;
  registerLanguage(name: string, grammar: unknown): void;
  listLanguages(): string[];
  highlight(code: string, options: { language: string; ignoreIllegals: boolean }): { value: string };
}

interface Grammar {
  /** Its other names and its files' extensions, with spaces between them. */
  readonly aliases: string;
  /** The languages that appear inside it, as JSX does in JavaScript. */
  readonly embeds?: readonly string[];
  load(): unknown;
}

const GRAMMARS: Readonly<Record<string, Grammar>> = {
  bash: { aliases: 'sh zsh shell ksh bashrc zshrc', load: () => require('highlight.js/lib/languages/bash') },
  c: { aliases: 'h', load: () => require('highlight.js/lib/languages/c') },
  cpp: { aliases: 'cc c++ cxx hpp hh hxx', load: () => require('highlight.js/lib/languages/cpp') },
  csharp: { aliases: 'cs c#', load: () => require('highlight.js/lib/languages/csharp') },
  css: { aliases: '', load: () => require('highlight.js/lib/languages/css') },
  dart: { aliases: '', load: () => require('highlight.js/lib/languages/dart') },
  diff: { aliases: 'patch', load: () => require('highlight.js/lib/languages/diff') },
  dockerfile: {
    aliases: 'docker containerfile',
    embeds: ['bash'],
    load: () => require('highlight.js/lib/languages/dockerfile'),
  },
  elixir: { aliases: 'ex exs', load: () => require('highlight.js/lib/languages/elixir') },
  go: { aliases: 'golang', load: () => require('highlight.js/lib/languages/go') },
  graphql: { aliases: 'gql', load: () => require('highlight.js/lib/languages/graphql') },
  haskell: { aliases: 'hs', load: () => require('highlight.js/lib/languages/haskell') },
  ini: { aliases: 'toml cfg conf env properties', load: () => require('highlight.js/lib/languages/ini') },
  java: { aliases: '', load: () => require('highlight.js/lib/languages/java') },
  javascript: {
    aliases: 'js jsx mjs cjs node',
    embeds: ['xml'],
    load: () => require('highlight.js/lib/languages/javascript'),
  },
  json: { aliases: 'jsonc json5 jsonl', load: () => require('highlight.js/lib/languages/json') },
  kotlin: { aliases: 'kt kts', load: () => require('highlight.js/lib/languages/kotlin') },
  lua: { aliases: '', load: () => require('highlight.js/lib/languages/lua') },
  makefile: { aliases: 'make mk', load: () => require('highlight.js/lib/languages/makefile') },
  markdown: {
    aliases: 'md mdx',
    embeds: ['xml'],
    load: () => require('highlight.js/lib/languages/markdown'),
  },
  perl: { aliases: 'pl pm', load: () => require('highlight.js/lib/languages/perl') },
  php: { aliases: '', load: () => require('highlight.js/lib/languages/php') },
  powershell: { aliases: 'pwsh ps1', load: () => require('highlight.js/lib/languages/powershell') },
  python: { aliases: 'py pyi python3', load: () => require('highlight.js/lib/languages/python') },
  r: { aliases: '', load: () => require('highlight.js/lib/languages/r') },
  ruby: { aliases: 'rb gemfile rakefile', load: () => require('highlight.js/lib/languages/ruby') },
  rust: { aliases: 'rs', load: () => require('highlight.js/lib/languages/rust') },
  scala: { aliases: '', load: () => require('highlight.js/lib/languages/scala') },
  scss: { aliases: '', load: () => require('highlight.js/lib/languages/scss') },
  console: {
    aliases: 'shellsession',
    embeds: ['bash'],
    load: () => require('highlight.js/lib/languages/shell'),
  },
  sql: { aliases: 'mysql postgres postgresql sqlite', load: () => require('highlight.js/lib/languages/sql') },
  swift: { aliases: '', load: () => require('highlight.js/lib/languages/swift') },
  typescript: {
    aliases: 'ts tsx mts cts',
    embeds: ['xml'],
    load: () => require('highlight.js/lib/languages/typescript'),
  },
  xml: {
    aliases: 'html htm svg vue svelte plist',
    embeds: ['css', 'javascript'],
    load: () => require('highlight.js/lib/languages/xml'),
  },
  yaml: { aliases: 'yml', load: () => require('highlight.js/lib/languages/yaml') },
};

/** The grammar for a language's name, an extension or a file's path, if there is one. */
export function findGrammar(language: string | undefined): string | undefined {
  const parts =
    language
      ?.toLowerCase()
      .split(/[\\/]/)
      .at(-1)
      ?.split(/[.:,{]/) ?? [];
  for (const part of parts.reverse().filter(Boolean)) {
    for (const [name, { aliases }] of Object.entries(GRAMMARS)) {
      if (name === part || aliases.split(' ').includes(part)) return name;
    }
  }
  return undefined;
}

let highlighter: Highlighter | undefined;

function register(target: Highlighter, name: string): void {
  const grammar = GRAMMARS[name];
  if (!grammar || target.listLanguages().includes(name)) return;
  target.registerLanguage(name, grammar.load());
  for (const embedded of grammar.embeds ?? []) register(target, embedded);
}

/** Code as HTML with a `span` around each token. The library and the grammar load on first use. */
export function highlightToHtml(code: string, grammar: string): string {
  highlighter ??= (require('highlight.js/lib/core') as Highlighter).newInstance();
  register(highlighter, grammar);
  return highlighter.highlight(code, { language: grammar, ignoreIllegals: true }).value;
}
