export default {
  factoryBaud: 9600,
  erase: '\x7f',
  askPosition: '\x1b?',
  positionAtHome: '  \r',
  printScreen: '\x1bP',
  clear: '\x1a',
  asciiOnly: true,
  // The cursor cannot be hidden. At home, it lights the cell that the attribute takes.
  hideCursor: '',
  reverseScreen: '\x1bj\x1e',
  heedsCts: { dataSetReady: 'on' },
};
