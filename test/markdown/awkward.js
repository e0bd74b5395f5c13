/** Sources that HTML, Vue, MDX or a bundler would each like to read as its own. */
export const AWKWARD = [
  '{{ 1 + 1 }} {{ unclosed {% raw %} ${x} {1}',
  '</samp></pre></vdt-example><script>throw 1</script><style>*{display:none}</style><!-- <b v-if="no">',
  '\n\nafter two blank lines\n\n\n  indented\n\ttabbed  \n\n',
  '   ',
  '',
  '&amp; &#123; &lt "\' *a* _b_ `c` [d](e) :tada: $x$ \\\\ é─😀',
  'import.meta.env.MODE process.env.NODE_ENV __VP_HASH_MAP__ // [!code focus]\n::: tip\n# heading\n```',
];

export const fenceOf = (source, words = 'dec-vt220 crop=2') => `\`\`\`\`vdt ${words}\n${source}\n\`\`\`\`\n`;
