import { block, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';
import { mainKeyboard } from '../televideo-900/keyboard-layout.js';

/** The 920 has a row of function, editing and send keys more. */
export function layout(setting: Setting): Layout {
  const main = mainKeyboard(setting, 2.6, 'TeleVideo 920');
  const row = `${series('F', 1, 11)} *1.5 CharInsert CharDelete LineInsert LineDelete *0.5 LineErase PageErase SendLine SendPage`;
  return { ...main, caps: [...block(0.6, 1.3, row), ...main.caps] };
}
