import { configDefaults, defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...timeouts,
          name: 'quick',
          include: ['test/**/*.test.js'],
          exclude: [...configDefaults.exclude, 'test/apps/**'],
        },
      },
      // Whole applications, which are built and run.
      { test: { ...timeouts, name: 'apps', include: ['test/apps/*.test.js'] } },
    ],
  },
});
