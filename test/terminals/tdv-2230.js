export default {
  title: 'Tandberg TDV 2230',
  factoryBaud: 9600,
  erase: '\b',
  askPosition: '\x1b[6n',
  positionAtHome: '\x1b[1;1R',
  printScreen: '\x1b[i',
  clear: '\x1b[H\x1b[2J',
  // It can do neither, but its block cursor is steady, and 24 of its 25 rows can be lit.
  hideCursor: '\x1b[68h',
  reverseScreen: `\x1b[H\x1b[7m${' '.repeat(24 * 80)}`,
  heedsCts: { modem: 'leased' },
  hold: { key: 'HoldScreen', switches: { handshake: 'xon-xoff' } },
};
