import type { Layout, Setting } from '../../components/vdt-keyboard/layout.js';
import { mainKeyboard } from '../televideo-900/keyboard-layout.js';

export const layout = (setting: Setting): Layout => mainKeyboard(setting, 1.3, 'TeleVideo 912');
