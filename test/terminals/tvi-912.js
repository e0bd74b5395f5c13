import family from './televideo-900.js';

export default { ...family, title: 'TeleVideo 912' };
