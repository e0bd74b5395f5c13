/**
 * The little that the shared suites must know of some terminals. Each has a file in `test/terminals`, written from
 * its manual, with these fields:
 *
 * - `title`, and `factoryBaud`
 * - `erase`: what the key that rubs out sends
 * - `askPosition`, `clear`, `printScreen`, `hideCursor`, `reverseScreen`: what a host sends
 * - `positionAtHome`: the answer to `askPosition` there
 * - `asciiOnly`: set if it has no other characters
 * - `heedsCts`: the switches under which it waits for CTS
 * - `hold`: the `key` that holds the screen, if there is one, and any `switches` that it needs
 */
export const factsOf = (tags) =>
  Promise.all(tags.map(async (tag) => ({ tag, ...(await import(`../terminals/${tag}.js`)).default })));
