import type { OnResolveArgs, PluginBuild, ResolveResult } from 'esbuild';

/**
 * Asks the other plugins and esbuild where an import leads. Each question is a round trip to its process,
 * and the files of a folder mostly ask the same, so the answers are kept for the build.
 */
export function createResolver(
  build: PluginBuild,
  asking: symbol,
): (args: OnResolveArgs) => Promise<ResolveResult> {
  const answers = new Map<string, Promise<ResolveResult>>();
  return ({ path, kind, importer, resolveDir, with: attributes }) => {
    const question = JSON.stringify([path, kind, resolveDir, attributes]);
    const answer =
      answers.get(question) ??
      build.resolve(path, { kind, importer, resolveDir, with: attributes, pluginData: asking });
    answers.set(question, answer);
    return answer;
  };
}
