// Joins the runtime into one file: a program starts sooner, and a page without a build step makes two requests, not thirty.
import { build } from 'esbuild';

await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  plugins: [
    {
      // All entries of the package must throw the same SayfError.
      name: 'shared-error',
      setup: ({ onResolve }) =>
        onResolve({ filter: /\/error\.js$/ }, () => ({ path: './base/error.js', external: true })),
    },
  ],
});
