import { withLineFeeds } from '../components/vdt-example/source.js';
import { messageOf } from '../worker/messages.js';
import { checkOptions, exampleOf, type MarkdownOptions } from './example.js';
import { isVdtFence } from './fence.js';

/** As much of mdast and of vfile as is used, so that a project needs no types for them. */
interface Node {
  type: string;
  lang?: string | null | undefined;
  meta?: string | null | undefined;
  value?: unknown;
  data?: unknown;
  children?: Node[] | undefined;
  position?: { start: Point } | undefined;
}

interface Point {
  line: number;
  column: number;
}

interface File {
  path?: string | undefined;
  message(reason: string, place: Point, origin: string): Error & { fatal?: boolean | null | undefined };
}

const ORIGIN = 'vdt-elements:fence';

function replacement(code: Node, info: string, file: File, options: MarkdownOptions): Node {
  const { position } = code;
  const { line, column } = position?.start ?? { line: 1, column: 1 };
  try {
    const { element, warnings } = exampleOf(info, withLineFeeds(String(code.value)), file.path, options);
    for (const each of warnings) file.message(each.message, { line: line + each.line, column }, ORIGIN);
    // remark-rehype and MDX both make an element of these fields, with no need of raw HTML.
    const data = { hName: element.tagName, hProperties: element.properties, hChildren: element.children };
    return { type: 'vdtExample', data, position };
  } catch (error) {
    // Many tools show an error's message alone.
    const reason = `${file.path ? `${file.path}:` : 'Line '}${line}: ${messageOf(error)}`;
    throw Object.assign(file.message(reason, { line, column }, ORIGIN), { fatal: true });
  }
}

function visit({ children = [] }: Node, file: File, options: MarkdownOptions): void {
  children.forEach((node, at) => {
    const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
    if (node.type === 'code' && isVdtFence(info)) children[at] = replacement(node, info, file, options);
    else visit(node, file, options);
  });
}

/** A plug-in for remark, and so for MDX. A wrong fence throws, naming its file and line. */
export function remarkVdt(options: MarkdownOptions = {}): (tree: { type: string }, file: File) => undefined {
  checkOptions(options);
  return (tree, file) => {
    visit(tree, file, options);
  };
}
