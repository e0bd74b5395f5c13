/** Finds a fence in its file. A site's generator takes off the front matter, and puts in other files, before markdown-it counts lines. */
import { readFileSync } from 'node:fs';
import { withLineFeeds } from '../components/vdt-example/source.js';

/** What generators tell markdown-it of the page: `realPath` and `includes` are VitePress's, `filePath` VuePress's and `page` Eleventy's. */
export interface Environment {
  realPath?: unknown;
  path?: unknown;
  includes?: unknown;
  filePath?: unknown;
  page?: { inputPath?: unknown };
}

const isText = (value: unknown) => typeof value === 'string';

function textOf(path: string): string {
  try {
    return withLineFeeds(readFileSync(path, 'utf8'));
  } catch {
    return '';
  }
}

/** How many lines two texts have in common on both sides of a line of each. */
function likeness(one: string[], at: number, other: string[], otherAt: number): number {
  let [before, after] = [0, 0];
  while (before <= at && one[at - before] === other[otherAt - before]) before++;
  while (at + after < one.length && one[at + after] === other[otherAt + after]) after++;
  return before + after;
}

/** The file, and the line from 1, of what markdown-it has at `index` among the lines of `parsed`. */
export function placeOf(env: Environment, parsed: string, index: number): { path?: string; line: number } {
  const page = [env.realPath, env.filePath, env.page?.inputPath, env.path].find(isText);
  if (!page) return { line: index + 1 };
  const lines = parsed.split('\n');
  const included = Array.isArray(env.includes)
    ? env.includes.filter(isText).filter((path) => path.endsWith('.md'))
    : [];
  let best = { path: page, line: index + 1, score: 0 };
  for (const path of [page, ...included]) {
    const written = textOf(path).split('\n');
    written.forEach((_, at) => {
      const score = likeness(lines, index, written, at);
      if (score > best.score) best = { path, line: at + 1, score };
    });
  }
  return best;
}
