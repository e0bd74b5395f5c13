import { markdownItVdt } from 'vdt-elements/markdown';

export default {
  title: 'Terminal notes',
  description: 'Documentation with live terminals, written in plain Markdown',
  markdown: {
    config: (md) => md.use(markdownItVdt, { pictures: true }),
  },
  themeConfig: {
    nav: [{ text: 'TeleVideo 9220', link: '/tvi-9220' }],
    search: { provider: 'local' },
  },
};
