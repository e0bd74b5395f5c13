/** Elements in the form of hast, which rehype takes as it is, and the same as HTML. */

export interface Element {
  type: 'element';
  tagName: string;
  properties: Record<string, string>;
  children: (Element | { type: 'text'; value: string })[];
}

export const element = (
  tagName: string,
  properties: Element['properties'],
  ...children: (Element | string)[]
): Element => ({
  type: 'element',
  tagName,
  properties,
  children: children.map((value) => (typeof value === 'string' ? { type: 'text', value } : value)),
});

/** Braces are escaped for the template engines that read a page after Markdown has. */
const escape = (text: string) => text.replace(/[&<>"{}]/g, (character) => `&#${character.charCodeAt(0)};`);

export function htmlOf({ tagName, properties, children }: Element): string {
  const attributes = Object.entries(properties).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const content = children.map((child) => (child.type === 'text' ? escape(child.value) : htmlOf(child)));
  return `<${tagName}${attributes.join('')}>${tagName === 'img' ? '' : `${content.join('')}</${tagName}>`}`;
}
