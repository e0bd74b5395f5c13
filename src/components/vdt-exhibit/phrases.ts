import { demos } from 'virtual:demos';

/** All that a page can translate, so that a misspelt line in its list gets a message. */
export const PHRASES: readonly string[] = [
  // The exhibit.
  'Touch the screen or press any key',
  'Things to try',
  'Press a number, or touch a button.',
  'Press any key for the menu.',
  'Press any key to start again.',
  'Menu',
  'Language',
  'Full screen',
  'Connecting',
  'This is not available just now.',
  'Back',
  'Next',
  'Are you still there?',
  'Starting afresh in {seconds} s. Touch the screen or press a key to stay.',
  'To reach the buttons, press {chord}+Q and then Tab.',
  // The player.
  'Recording',
  'Play',
  'Pause',
  'Position',
  '{now} of {all}',
  'Speed',
  'Loop',
  'Markers',
  'Loading',
  'Paused while the terminal is held, off line or in set-up.',
  // The printer.
  'Printout',
  'On line',
  'Tear off',
  'Download',
  'The first page was let go.',
  'The first {count} pages were let go.',
  // The demos.
  'Guess my number',
  'I am thinking of a number from 1 to 100.',
  'Your guess, then Return:',
  'Digits, please.',
  'Higher.',
  'Lower.',
  'Right, at try {count}.',
  'Your name in lights',
  'Your name, then Return:',
  'Letters, digits and signs',
  ...Object.values(demos).flatMap((demo) => [
    ...(demo?.action ? [demo.action.label] : []),
    ...(demo?.characterSets ?? []).map(({ name }) => name),
  ]),
];
