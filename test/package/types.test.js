import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { elements, install, pack } from './project.js';
import { samples } from './samples.js';

/** Each line that ends in a comment must draw the error that the comment names, and no other line any. */
const DOM = `import 'vdt-elements';
import { createTerminal } from 'vdt-elements/core';
import { webSocketLink } from 'vdt-elements/connect';
const vt220 = document.createElement('dec-vt220');
vt220.connect(webSocketLink('ws://localhost/'));
vt220.configure({ autoWrap: false, baud: '9600' });
vt220.mode = 'tvs9220'; // TS2322
vt220.phosphor = 'blue'; // TS2322
vt220.configure({ baud: 9601 }); // TS2322
vt220.swipeCard; // TS2339
document.createElement('tdv-2230').swipeCard;
document.querySelector('tvi-9220')!.mode = 'tvs9220';
document.addEventListener('vdt-error', ({ detail }) => detail.message.length);
vt220.addEventListener('vdt-bell', ({ detail }) => detail.data); // TS2339
createTerminal('vt100'); // TS2345
createTerminal('dec-vt220').on('transmit', ({ data }) => data.text); // TS2339
`;

const REACT = `import { createRef } from 'react';
import type { DecVt220, Ti924 } from 'vdt-elements';
<dec-vt220 key="a" className="b" style={{ width: 640 }} ref={createRef<DecVt220>()} aria-label="c" />;
<dec-vt220 columns="132" auto-wrap autoRepeat={false} cursor={false} crt cabinet volume={0.2} preset="factory" />;
<tvi-9220 mode="tvs9220" />;
<vdt-printer for="a" max-pages={3} offline onvdt-tear-off={({ detail }) => detail.text.length} />;
<vdt-example terminal="tvi-9220" mode="tvs9220" crop={4} cabinet poster="end" />;
<vdt-example host="ws://a" />; // TS2322
<dec-vt220 mode="tvs9220" />; // TS2322
<dec-vt220 columns={100} />; // TS2322
<dec-vt220 cursor-style="bar" />; // TS2322
<dec-vt220 auto-wrap={false} />; // TS2322
<dec-vt220 preset="mine" />; // TS2322
<dec-vt220 autoWarp="on" />; // TS2322
<dec-vt220 ref={createRef<Ti924>()} />; // TS2322
<dec-vt220 onvdt-transmit={({ detail }) => detail.text} />; // TS2339
<dec-vt221 />; // TS2339
`;

const VUE = `<template>
<dec-vt220 id="a" class="b" columns="132" auto-wrap :cursor="false" crt cabinet :volume="0.2" @click="void $event.x" />
<tvi-9220 mode="tvs9220" />
<vdt-printer for="a" :max-pages="3" offline @vdt-tear-off="void $event.detail.text.length" />
<vdt-example terminal="tvi-9220" mode="tvs9220" :crop="4" status-line />
<dec-vt220 mode="tvs9220" /> <!-- TS2322 -->
<dec-vt220 :columns="100" /> <!-- TS2322 -->
<dec-vt220 cursor-style="bar" /> <!-- TS2322 -->
<dec-vt220 :auto-wrap="false" /> <!-- TS2322 -->
<dec-vt220 auto-warp="on" /> <!-- TS2561 -->
<dec-vt220 @vdt-transmit="void $event.detail.text" /> <!-- TS2339 -->
<dec-vt221 /> <!-- TS2339 -->
</template>
`;

const MARKDOWN = `import MarkdownIt from 'markdown-it';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { markdownItVdt, remarkVdt } from 'vdt-elements/markdown';
new MarkdownIt().use(markdownItVdt, { pictures: (png, name) => name + png.length });
unified().use(remarkParse).use(remarkVdt, { pictures: true }).use(remarkRehype);
remarkVdt({ pictures: 'svg' }); // TS2322
`;

const tags = elements.map(({ tagName }) => `<${tagName} />`);

/** Uses each element's class, attributes and events through its tag. */
const EVERY_ELEMENT = elements
  .flatMap(({ tagName, name, attributes, events }) => [
    `import type { ${name} } from 'vdt-elements/${tagName}';`,
    `document.createElement('${tagName}') satisfies ${name};`,
    ...attributes.flatMap(({ fieldName }) => (fieldName ? `'${fieldName}' satisfies keyof ${name};` : [])),
    ...events.flatMap((event) => (event.name ? `'${event.name}' satisfies keyof HTMLElementEventMap;` : [])),
  ])
  .join('\n');

describe("the packed package's types", () => {
  let packed;
  before(() => (packed = install(pack()).borrow('typescript')));

  function expectErrors(project, compiler, files, compilerOptions) {
    project.write(files).write({
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          noEmit: true,
          target: 'es2022',
          types: [],
          skipDefaultLibCheck: true,
          ...compilerOptions,
        },
        vueCompilerOptions: { strictTemplates: true },
        files: Object.keys(files),
      },
    });
    const { stdout, stderr } = project.attempt(`node_modules/.bin/${compiler} --pretty false`);
    const found =
      stdout.match(/^\S.*/gm)?.map((line) => line.replace(/,\d+\): error (TS\d+).*/, ') $1')) ?? [];
    const expected = Object.entries(files).flatMap(([name, text]) =>
      text
        .split('\n')
        .flatMap((line, index) => line.match(/TS\d+/)?.map((code) => `${name}(${index + 1}) ${code}`) ?? []),
    );
    assert.deepEqual([...new Set(found)].sort(), expected.sort(), stdout + stderr);
  }

  it("know the tags, the events and each model's switches, with no other package's types", () => {
    const files = { ...samples.Types.files, 'dom.ts': DOM, 'every.ts': EVERY_ELEMENT };
    expectErrors(packed.copy(), 'tsc', files, { module: 'nodenext', exactOptionalPropertyTypes: true });
  });

  it("know them in React's JSX", () => {
    const project = packed.copy().borrow('react', 'react-dom', '@types/react', '@types/react-dom');
    const files = {
      'main.tsx': samples.React.files['main.tsx'],
      'props.tsx': REACT,
      'every.tsx': tags.join(';\n'),
    };
    expectErrors(project, 'tsc', files, { module: 'preserve', jsx: 'react-jsx' });
  });

  it('fit those of markdown-it and of remark', () => {
    const project = packed.copy().borrow('@types/markdown-it', 'unified', 'remark-parse', 'remark-rehype');
    expectErrors(project, 'tsc', { 'markdown.ts': MARKDOWN }, { module: 'nodenext' });
  });

  it("know them in Vue's templates", () => {
    const files = {
      'App.vue': samples.Vue.files['App.vue'],
      'Props.vue': VUE,
      'Every.vue': `<template>${tags.join('\n')}</template>`,
    };
    expectErrors(packed.copy().borrow('vue', 'vue-tsc'), 'vue-tsc', files, { module: 'preserve' });
  });
});
