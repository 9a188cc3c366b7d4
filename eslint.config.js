import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. A folder imports only from the floors below its own. docs/architecture.md says what each holds. */
const FLOORS = [
  ['transforms'],
  ['src/cli', 'src/index.ts', 'src/jscodeshift'],
  ['src/review', 'src/report'],
  ['src/apply'],
  ['src/scan'],
  ['src/languages/registry.ts'],
  ['src/languages/hosts.ts'],
  ['src/languages/vue', 'src/languages/svelte', 'src/languages/html', 'src/languages/ui'],
  ['src/languages/templates'],
  ['src/languages/js', 'src/languages/c'],
  ['src/changes', 'src/catalog', 'src/runtime'],
  ['src/judge'],
  ['src/libraries'],
  ['src/flow'],
  ['src/sources'],
  ['src/config'],
  ['src/workspace'],
  ['src/base'],
];

const zones = FLOORS.flatMap((floor, index) =>
  floor.map((target) => ({
    target,
    from: FLOORS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== target),
    message: 'Imports go down only.',
  })),
).filter(({ from }) => from.length > 0);

export default typescript.config(
  { ignores: ['dist', 'examples', '__testfixtures__', 'test/**/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'transforms/**/*.ts', 'bench/**/*.ts'],
    plugins: { 'import-x': importX },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-duplicates': 'error',
    },
  },
);
