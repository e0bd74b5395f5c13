import { messageOf } from '../worker/messages.js';
import { checkOptions, exampleOf, type MarkdownOptions } from './example.js';
import { isVdtFence } from './fence.js';
import { htmlOf } from './markup.js';
import { placeOf, type Environment } from './place.js';

/** As much of markdown-it as is used, so that a project needs no types for it. */
interface MarkdownIt {
  core: { ruler: { push(name: string, rule: (state: State) => void): void } };
  utils: { unescapeAll(text: string): string };
}

interface State {
  src: string;
  env: unknown;
  tokens: { type: string; info: string; content: string; map: [number, number] | null }[];
}

/** A plug-in for markdown-it, and so for VitePress. A wrong fence throws, naming its file and line. */
export function markdownItVdt(md: MarkdownIt, options: MarkdownOptions = {}): void {
  checkOptions(options);
  md.core.ruler.push('vdt', ({ src, env, tokens }) => {
    const environment = (env ?? {}) as Environment;
    for (const token of tokens) {
      if (token.type !== 'fence' || !isVdtFence(token.info)) continue;
      const { path, line } = placeOf(environment, src, token.map?.[0] ?? 0);
      const at = (offset: number) => (path ? `${path}:${line + offset}` : `Line ${line + offset}`);
      try {
        const source = token.content.replace(/\n$/, '');
        const { element, warnings, paths } = exampleOf(
          md.utils.unescapeAll(token.info),
          source,
          path,
          options,
        );
        for (const warning of warnings) console.warn(`${at(warning.line)}: ${warning.message}`);
        // VitePress renders the page again when one of these changes.
        if (environment.realPath && Array.isArray(environment.includes)) environment.includes.push(...paths);
        Object.assign(token, { type: 'html_block', content: `${htmlOf(element)}\n` });
      } catch (error) {
        throw new Error(`${at(0)}: ${messageOf(error)}`, { cause: error });
      }
    }
  });
}
