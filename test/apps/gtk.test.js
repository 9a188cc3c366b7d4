import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { filesIn, migrate, removeLocale, sh, translate } from '../c/support.js';
import { REPOSITORY } from '../support/project.js';
import { need, needTools } from '../support/tools.js';

afterAll(removeLocale);

async function shownBy(context, files) {
  needTools(context, 'gcc', 'pkg-config', 'xvfb-run');
  const { project } = await migrate(files);
  need(context, project.run('pkg-config', ['gtk+-3.0']).status === 0, 'GTK 3');
  const probe = path.join(REPOSITORY, 'test/c/fixtures/print-widgets.c');
  sh(project, `gcc -w -DLOCALEDIR='"locale"' -o app src/*.c '${probe}' $(pkg-config --cflags --libs gtk+-3.0)`);
  const run = (env) => sh(project, 'xvfb-run -a ./app', { ...env, NO_AT_BRIDGE: '1' }).split('\n');
  return { project, english: run({}), finnish: run(translate(context, project)) };
}

test('the example editor shows its GtkBuilder file translated', async (context) => {
  const { project, english, finnish } = await shownBy(
    context,
    filesIn(path.join(REPOSITORY, 'examples/gtk-editor/src')),
  );
  const texts = ['Wrap lines', 'Break long lines at the edge of the window', '1 line'];
  expect(english).toEqual(expect.arrayContaining(texts));
  expect(finnish).toEqual(expect.arrayContaining(texts.map((text) => `«${text}»`)));
  expect(project.read('po/POTFILES.in')).toContain('src/status-bar.ui\n');
  expect(project.read('src/status-bar.ui')).toContain('<property name="label">label</property>');
});

test('a program whose only texts are in XML in a string comes up translated', async (context) => {
  const { finnish } = await shownBy(context, {
    'src/main.c': `#include <gtk/gtk.h>

static const char layout[] =
  "<interface><object class='GtkWindow' id='window'>"
  "  <property name='title'>Good morning</property>"
  "</object></interface>";

int main(int argc, char **argv)
{
  gtk_init(&argc, &argv);
  gtk_builder_new_from_string(layout, -1);
  gtk_main();
  return 0;
}
`,
  });
  expect(finnish).toContain('«Good morning»');
});
