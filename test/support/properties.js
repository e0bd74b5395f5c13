/** Property tests take a fixed seed, unless `npm run fuzz` gives another. It runs every test that imports this. */
import fc from 'fast-check';

/** Each property takes the next, or every mode of a model would meet the same cases. */
let seed = Number(process.env.FUZZ_SEED ?? 220);

/** Gives a function that asserts a property, as `fc.property` takes one, on so many cases. */
export const checker =
  (numRuns) =>
  (...property) =>
    fc.assert(fc.property(...property), { seed: seed++, numRuns });

/** Lists of any length up to `maxLength`, and not mostly short ones. */
export const repeated = (piece, maxLength) => fc.array(piece, { maxLength, size: 'max' });

/** As `checker`, for a property that gives a promise. */
export const asyncChecker =
  (numRuns) =>
  (...property) =>
    fc.assert(fc.asyncProperty(...property), { seed: seed++, numRuns });
