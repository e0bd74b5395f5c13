export default {
  title: 'TeleVideo 9220',
  factoryBaud: 4800,
  erase: '\b',
  askPosition: '\x1b[6n',
  positionAtHome: '\x1b[1;1R',
  printScreen: '\x1b[i',
  clear: '\x1b[H\x1b[2J',
  hideCursor: '\x1b[?25l',
  reverseScreen: '\x1b[?5h',
  heedsCts: { port: 'modem' },
  hold: { key: 'HoldScreen' },
};
