import { readFileSync } from 'node:fs';
import { terminalTags } from '../../../scripts/folders.js';

const BUILDS = {
  entry: '<script type="module" src="/dist/lib/index.js"></script>',
  module: '<script type="module" src="/dist/vdt-elements.js"></script>',
  classic: '<script src="/dist/vdt-elements.iife.js"></script>',
  companions: ['keyboard', 'printer', 'inspector', 'player']
    .map((name) => `<script type="module" src="/dist/vdt-${name}.js"></script>`)
    .join(''),
  ...Object.fromEntries(
    terminalTags.flatMap((tag) => [
      [`${tag}-entry`, `<script type="module" src="/dist/lib/${tag}.js"></script>`],
      [`${tag}-module`, `<script type="module" src="/dist/${tag}.js"></script>`],
      [`${tag}-classic`, `<script src="/dist/${tag}.iife.js"></script>`],
    ]),
  ),
};

const POLICIES = {
  'no-workers': "worker-src 'none'",
  self: "default-src 'self'",
  strict: "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html vdt-elements",
  // Each self-contained file has its own Lit, which makes its own policy.
  'strict-with-duplicates':
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html vdt-elements 'allow-duplicates'",
  'strict-with-blob':
    "default-src 'self'; worker-src blob:; require-trusted-types-for 'script'; trusted-types lit-html vdt-elements",
  'strict-without-our-policy': "require-trusted-types-for 'script'; trusted-types lit-html",
};

const WORKERS = {
  file: '/dist/worker.js',
  missing: '/dist/no-such-worker.js',
  empty: '',
  other: '/other-worker.js',
};

/** The worker's file, as a version that differs in its number alone would have it. */
const otherWorker = () =>
  readFileSync('dist/worker.js', 'utf8').replace(/\d+\.\d+\.\d+(?=\+[\da-f]{8}\b)/, '99.0.0');

/**
 * Serves `/frame`, an empty page. Its query picks `build` (repeatable), `policy` and `worker` by name, and may give
 * a `charset`, and a `terminal` (repeatable) to stand before the scripts.
 */
export function framePages(context, next) {
  if (context.path === '/terminal-tags') return void (context.body = terminalTags);
  if (context.path === WORKERS.other) return void Object.assign(context, { type: 'js', body: otherWorker() });
  if (context.path !== '/frame') return next();
  const query = new URLSearchParams(context.querystring);
  const policy = POLICIES[query.get('policy')];
  const worker = WORKERS[query.get('worker')];
  if (policy) context.set('Content-Security-Policy', policy);
  context.type = `text/html; charset=${query.get('charset') ?? 'utf-8'}`;
  context.body = [
    '<!doctype html>',
    worker === undefined ? '' : `<meta name="vdt-worker" content="${worker}">`,
    ...query.getAll('terminal').map((tag) => `<${tag}></${tag}>`),
    ...query.getAll('build').map((name) => BUILDS[name]),
    '<body>',
  ].join('');
}
