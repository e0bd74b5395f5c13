import type { Link } from './link.js';

/** Gives a link its `createLink`. A copy of the link lacks it, since new sessions would lack what the copy changes. */
export const renewable = (link: Link, createLink: () => Link): Link =>
  Object.defineProperty(link, 'createLink', { value: createLink });
