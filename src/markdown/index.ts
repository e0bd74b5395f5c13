/** The entry `vdt-elements/markdown`: plug-ins that turn a `vdt` code fence into a `<vdt-example>`. */
export type { MarkdownOptions } from './example.js';
export { markdownItVdt } from './markdown-it.js';
export { remarkVdt } from './remark.js';
