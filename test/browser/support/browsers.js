/**
 * Every test runs in Chromium and in Firefox (`TEST_BROWSER=firefox npx wtr --files FILE`), and the files that
 * `scripts/test/choose.js` lists run in WebKit too. To pass in all:
 *
 * - Take keys, input methods, drags and the clipboard from `input.js`, and pictures from `pixels.js`.
 *   `sendKeys` is for plain text: in Firefox its Enter is the keypad's, and it lacks some keys.
 * - Cancel a shortcut that `pressRaw` leaves to the browser, or Firefox acts on it.
 * - Wait for a picture or a collection with `until`, and expect no browser's wording in an error.
 * - Give a new command of the driver to both `server/chromium.js` and `server/firefox.js`.
 *
 * Tests that Firefox's automation cannot drive are declared through this, since CI fails a skip. It is
 * never for a difference in the product. `reason` says what is lacking, and goes into their names.
 */
export function onlyInChromium(reason, declare) {
  if (navigator.userAgent.includes('Chrome')) describe(`(in Chromium only: ${reason})`, declare);
}

export const inWebKit = navigator.vendor.startsWith('Apple');

/**
 * Declares a test that WebKit's automation cannot drive. Its WebDriver has no input method, other layout, key
 * beyond F12, right button, second page or pixel ratio, and `window.find` does not look into a shadow root.
 */
export const itExceptInWebKit = inWebKit ? () => undefined : it;
