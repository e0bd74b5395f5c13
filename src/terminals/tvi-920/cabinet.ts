import { familyCabinet } from '../televideo-900/cabinet.js';

export const cabinet = familyCabinet('920');
