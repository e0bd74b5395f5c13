import { factsOf } from '../../support/facts.js';

export const TERMINALS = await factsOf(await (await fetch('/terminal-tags')).json());

/** Declares a suite once for each terminal. */
export function describeEach(subject, suite) {
  for (const model of TERMINALS) describe(`<${model.tag}> ${subject}`, () => suite(model));
}
