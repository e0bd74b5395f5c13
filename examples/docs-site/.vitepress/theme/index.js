import DefaultTheme from 'vitepress/theme-without-fonts';
import 'vdt-elements/vdt-example';
import 'vdt-elements/tvi-9220';
import 'vdt-elements/dec-vt220';
import './style.css';

export default DefaultTheme;
