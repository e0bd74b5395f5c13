import { terminalTags } from '../../scripts/folders.js';
import { factsOf } from './facts.js';

export const TERMINALS = await factsOf(terminalTags);
