import type { StorybookConfig } from '@storybook/web-components-vite';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

/** Provides `virtual:host-scripts`: each demo host as plain JavaScript for "Show code", by its function's name. */
function hostScripts(): Plugin {
  const id = '\0virtual:host-scripts';
  return {
    name: 'host-scripts',
    resolveId: (name) => (name === 'virtual:host-scripts' ? id : undefined),
    async load(name) {
      if (name !== id) return undefined;
      const { outputFiles } = await build({
        entryPoints: ['demo/hosts/echo.ts', 'src/terminals/**/demo/*.ts'],
        bundle: true,
        format: 'esm',
        charset: 'utf8',
        outdir: '.',
        write: false,
      });
      const scripts = outputFiles.flatMap(({ text }) => {
        const [code, exported = ''] = text.split(/^export \{/m);
        return Array.from(exported.matchAll(/\w+/g), ([each]) => [each, code.trim()]);
      });
      return `export default ${JSON.stringify(Object.fromEntries(scripts))};`;
    },
  };
}

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Reference' },
  features: { interactions: false, sidebarOnboardingChecklist: false },
  // "Show code" finds a function's source by its name.
  viteFinal: (config) => ({
    ...config,
    build: { ...config.build, minify: false },
    plugins: [...(config.plugins ?? []), hostScripts()],
  }),
} satisfies StorybookConfig;
