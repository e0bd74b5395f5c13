import { titled, type Option } from '../../../../core/setup/fields.js';

/** TI 924 5.6 and 5.7: data bits and parity, in the order that Enter goes through them. */
const HOST = '8 none,8 even,8 odd,7 none,7 even,7 odd,7 mark,7 space';
const UNCHECKED = '7 even,7 odd,8 even,8 odd';
const PRINTER = '7 none,7 mark,7 space,7 even,7 odd,8 none,8 even,8 odd';

const formats = (list: string, bitsName: string, parityName: string): Option[] =>
  list.split(',').map((format) => {
    const [bits, parity] = format.split(' ');
    const text = `${bits} Bits, ${parity === 'none' ? 'No' : titled(parity)} Parity`;
    return [text, { [bitsName]: Number(bits), [parityName]: parity }];
  });

/** The fields that set a port's data bits and parity together. */
export const WORD_FORMATS = {
  format: [
    ...formats(HOST, 'dataBits', 'parity').map(([text, values]): Option => [
      text,
      text.includes('Even') || text.includes('Odd') ? { ...values, parityCheck: 'on' } : values,
    ]),
    ...formats(UNCHECKED, 'dataBits', 'parity').map(([text, values]): Option => [
      `${text}, No Check`,
      { ...values, parityCheck: 'off' },
    ]),
  ],
  printerFormat: formats(PRINTER, 'printerDataBits', 'printerParity'),
};
