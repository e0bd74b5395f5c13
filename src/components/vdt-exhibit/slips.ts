/** Slips in a curator's HTML, which a browser passes over in silence. */

const ENTRY = '[data-demo], [data-src], [data-host], [data-tour]';
const IN_ENTRY = 'script[type="text/vdt" i], vdt-cpm';

/** Some editors curl quotation marks as they are typed. */
const curlyQuotes = (exhibit: Element): string[] =>
  [exhibit, ...exhibit.querySelectorAll('*')].flatMap(({ attributes }) =>
    [...attributes]
      .filter(
        ({ name, value }) => !/^(alt|title|content|aria-.*)$/.test(name) && /^[\u2018-\u201f]/.test(value),
      )
      .map(({ name }) => `The quotation marks after ${name}= are curly. Write straight ones: ${name}="...".`),
  );

/** `terminals` is a selector for any terminal. */
function misplaced(exhibit: Element, terminals: string): string[] {
  const terminal = exhibit.querySelector(terminals);
  const around = terminal?.parentElement?.localName;
  if (terminal && terminal.parentElement !== exhibit)
    return [`<${terminal.localName}> is inside <${around}>. Write </${around}> before it.`];
  if (terminal?.querySelector('menu, article'))
    return [`<${terminal.localName}> is not closed. End it with </${terminal.localName}>.`];
  const strays = [...exhibit.querySelectorAll('li:not(:scope > menu > *)')];
  return strays.some((item) => item.matches(ENTRY) || item.querySelector(IN_ENTRY))
    ? [
        'An entry is not in the menu. Put each <li> between <menu> and </menu>, and check that each tag before it is closed.',
      ]
    : [];
}

export const slipsIn = (exhibit: Element, terminals: string): string[] => [
  ...new Set(curlyQuotes(exhibit)),
  ...misplaced(exhibit, terminals),
];

/** Tells `report` of each picture that fails to load. */
export function checkPictures(exhibit: Element, report: (problem: string) => void): void {
  for (const picture of exhibit.querySelectorAll<HTMLImageElement>('img[src]')) {
    const name = picture.getAttribute('src')?.slice(0, 80);
    picture.decode().catch(() => {
      // Decoding also fails for a picture that is very large, or has been replaced.
      if (picture.complete && picture.naturalWidth === 0)
        report(`The picture "${name}" cannot be loaded. Check its name and its folder.`);
    });
  }
}
