// Builds Vue and Svelte projects with the real compilers, and renders them.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { REPOSITORY } from '../support/project.js';

const require = createRequire(import.meta.url);

/** By the name of the package that is installed here, what a project asks for. */
export const MANIFESTS = {
  vue: '{ "name": "app", "type": "module", "dependencies": { "vue": "^3.5.0" } }',
  vue2: '{ "name": "app", "type": "module", "dependencies": { "vue": "^2.7.0" } }',
  svelte: '{ "name": "app", "type": "module", "devDependencies": { "svelte": "^5.0.0" } }',
  svelte4: '{ "name": "app", "type": "module", "devDependencies": { "svelte": "^4.2.0" } }',
};

function compileVue(source, filename, { isProduction }) {
  const { compileScript, compileTemplate, parse } = require('@vue/compiler-sfc');
  const { descriptor, errors } = parse(source, { filename });
  if (errors.length > 0) throw errors[0];
  const options = { id: filename, genDefaultAs: 'component', inlineTemplate: isProduction };
  const script = (descriptor.script ?? descriptor.scriptSetup) && compileScript(descriptor, options);
  if (descriptor.scriptSetup && isProduction) return `${script.content}\nexport default component;`;
  const compilerOptions = { bindingMetadata: script?.bindings, expressionPlugins: ['typescript'] };
  const template = compileTemplate({ source: descriptor.template.content, filename, id: filename, compilerOptions });
  if (template.errors.length > 0) throw template.errors[0];
  const definition = script?.content ?? 'const component = {};';
  return `${definition}\n${template.code}\ncomponent.render = render;\nexport default component;`;
}

function compileVue2(source, filename) {
  const { compileScript, compileTemplate, parse, rewriteDefault } = require('vue2/compiler-sfc');
  const descriptor = parse({ source, filename });
  const script = (descriptor.script ?? descriptor.scriptSetup) && compileScript(descriptor, { id: filename });
  const template = compileTemplate({ source: descriptor.template.content, filename, bindings: script?.bindings });
  if (template.errors.length > 0) throw new Error(template.errors[0]);
  const definition = rewriteDefault(script?.content ?? 'export default {}', 'component');
  return `${definition}\n${template.code}\nexport default Object.assign(component, { render, staticRenderFns });`;
}

const COMPILERS = {
  vue: compileVue,
  vue2: compileVue2,
  svelte: (source, filename, { isServer }) =>
    require('svelte/compiler').compile(source, { filename, generate: isServer ? 'server' : 'client' }).js.code,
  svelte4: (source, filename, { isServer }) =>
    require('svelte4/compiler').compile(source, { filename, generate: isServer ? 'ssr' : 'dom' }).js.code,
};

/** One module of all that `entry`, the text of a module at the project's root, imports. */
export async function bundle(project, framework, entry, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: project.root },
    absWorkingDir: REPOSITORY,
    nodePaths: [path.join(REPOSITORY, 'node_modules')],
    alias: { vue2: { vue: 'vue2' }, svelte4: { svelte: 'svelte4' } }[framework],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    plugins: [
      {
        name: 'components',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.(vue|svelte)$/ }, ({ path: file }) => ({
            contents: COMPILERS[framework](fs.readFileSync(file, 'utf8'), file, options),
            loader: framework.startsWith('vue') ? 'ts' : 'js',
          })),
      },
    ],
  });
  return outputFiles[0].text;
}

const RENDERERS = {
  vue: `import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    const show = (component) => renderToString(createSSRApp(component));`,
  svelte: "import { render } from 'svelte/server'; const show = (component) => render(component).body;",
  svelte4: 'const show = (component) => component.render().html;',
};
let bundleCount = 0;

/** The HTML of each component, without the compiler's comments. */
export async function rendered(project, framework, files, language) {
  const imports = files.map((file, index) => `import component${index} from './${file}';`);
  const list = files.map((_file, index) => `component${index}`).join();
  const showAll = `Promise.all([${list}].map(show))`;
  const entry = `${RENDERERS[framework]}\n${imports.join('\n')}
    ${language ? "import { withLanguage } from './src/i18n.js';" : ''}
    export default await ${language ? `withLanguage('${language}', () => ${showAll})` : showAll};`;
  const name = `bundle${bundleCount++}.mjs`;
  // The runtime keeps its catalogs on the global object, so each bundle gets a process of its own.
  project.write(name, await bundle(project, framework, entry, { isServer: true, isProduction: true }));
  const code = `console.log(JSON.stringify((await import('${pathToFileURL(project.path(name))}')).default))`;
  const { stdout, stderr } = project.run(process.execPath, ['--input-type=module', '-e', code], { LANG: 'C' });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout).map((html) => html.replace(/<!--.*?-->/g, ''));
}
