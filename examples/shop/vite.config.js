import { sayf } from 'sayf/vite';

export default {
  plugins: [sayf()],
  // Only because this example links to sayf's repository, which has a React of its own.
  resolve: { dedupe: ['react'] },
};
