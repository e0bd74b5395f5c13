/** Writes the style sheet that gives each terminal its box before the script has loaded. */
import type { Cabinet } from '../../src/components/terminal/view/cabinet.js';
import { MAX_COLUMNS } from '../../src/core/screen/row.js';
import { MAX_ROWS } from '../../src/render/crop.js';
import { models } from '../../src/terminals/index.js';

const upTo = (most: number) => Array.from({ length: most }, (_, at) => at + 1);

/** Any rule of the page outranks these. */
const rule = (selector: string, declarations: string) => `:where(${selector}){${declarations}}`;

/** Firefox and Safari cannot read a number from an attribute, so each number has a rule. */
const rowRule = (rows: string | number, count: number) =>
  rule(
    `[crop="${rows}" i],[crop^="${rows} " i],[crop$="x${rows}" i],[crop*="x${rows} " i]`,
    `--vdt-box-rows:${count}`,
  );

const cabinetOf = async (tag: string): Promise<Cabinet> =>
  Object.values((await import(`../../src/terminals/${tag}/cabinet.js`)) as Record<string, Cabinet>)[0];

/** As `areaOf` works it out. */
const share = (shown: string, all: string) => `min(1,(16*(${shown})/var(--vdt-box-all-${all}) + 1)/17)`;

export async function placeholderStyles(): Promise<string> {
  const all = Object.values(models);
  const waiting = `:is(${all.map(({ name }) => name).join()}):not(:defined)`;
  const across = share('var(--vdt-box-columns)', 'columns');
  const down = share('var(--vdt-box-rows) + var(--vdt-box-status)', 'rows');
  const rules = [
    rule(
      waiting,
      `--vdt-box-columns:${MAX_COLUMNS};--vdt-box-rows:${MAX_ROWS};--vdt-box-status:0;` +
        `aspect-ratio:calc(4*${across})/calc(3*${down});min-width:0;min-height:0`,
    ),
    rule(`${waiting}:not([hidden])`, 'display:block'),
    `:where(${waiting})::before{content:'';display:grid;grid-template-columns:minmax(0,800px)}`,
    rowRule('auto', 1),
    ...upTo(MAX_ROWS).map((rows) => rowRule(rows, rows)),
    ...upTo(MAX_COLUMNS).map((columns) => rule(`[crop^="${columns}x" i]`, `--vdt-box-columns:${columns}`)),
  ];
  for (const { name, geometry, switches } of all) {
    const own = `${name}:not(:defined)`;
    const { height, stand } = await cabinetOf(name);
    rules.push(rule(own, `--vdt-box-all-columns:${geometry.columns};--vdt-box-all-rows:${geometry.rows}`));
    for (const columns of 'columns' in switches ? (switches.columns.values ?? []) : [])
      rules.push(rule(`${own}[columns="${columns}"]`, `--vdt-box-all-columns:${columns}`));
    if (geometry.statusLine) rules.push(rule(`${own}[crop$=" status" i]`, '--vdt-box-status:1'));
    rules.push(
      rule(`${own}[cabinet]:not([cabinet=off i],[cabinet=false i])`, `aspect-ratio:100/${height + stand}`),
    );
  }
  return `${rules.join('\n')}\n`;
}
