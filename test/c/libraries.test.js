// What is known of toolkits. In each program, the texts between « and » must be marked, and no others.
import { expect, test } from 'vitest';
import { heldIn, migrate, migrated } from './support.js';

const unmarked = (code) => code.replace(/QString::fromUtf8\((.*)\)/g, '$1').replace(/[«»]/g, '');
const marksIn = (code) =>
  code.replace(/\b_\(("[^"]*")\)/g, '«$1»').replace(/^#include (<glib\/gi18n.h>|"i18n.h")\n/m, '');

test.for([
  [
    'Qt widgets, settings and logs',
    'a.cpp',
    `#include <QLabel>
void build(QWidget *parent, QComboBox *box, QSettings &settings, QString name) {
  auto *label = new QLabel(«"Your name"», parent);
  label->setObjectName("Name Label");
  label->setToolTip(QString(«"Signed in as %1"»).arg(name));
  label->setWhatsThis(tr("Qt translates this one"));
  box->addItem(«"Fast mode"», "Fast Mode Key");
  box->addItem(QIcon("Slow Icon"), «"Slow mode"», "Slow Mode Key");
  settings.setValue("Recent Files", name);
  qDebug() << "The window was built";
  QCommandLineOption quiet("quiet", «"Print nothing at all"»);
  QStringList headers;
  headers << «"File name"» << «"File size"»;
  parent->setHeaderLabels(headers);
  if (name.startsWith("Guest account")) QMessageBox::warning(parent, «"No access"», «"Guests cannot save."»);
}
QTextStream console, saved;
void start(QFile *file) {
  file->open(stdout, QIODevice::WriteOnly);
  console.setDevice(file);
  file->open(QIODevice::WriteOnly);
  saved.setDevice(file);
  console << QString::fromUtf8(«"The vault is open"»);
  saved << "Vault File Version Two";
}
QVariant Model::headerData(int section) { return «"Last change"»; }
`,
  ],
  [
    'FLTK',
    'a.cpp',
    `#include <FL/Fl.H>
void build(Fl_Menu_Bar *menu, Fl_Hold_Browser *list) {
  Fl_Window *window = new Fl_Window(300, 200, «"Picture viewer"»);
  window->xclass("Picture Viewer");
  menu->add("File/Open a picture");
  list->add(«"No pictures yet"»);
  fl_alert(«"The picture is damaged."»);
}
`,
  ],
  [
    'Dear ImGui',
    'a.cpp',
    `void draw() {
  ImGui::Begin(«"Sound settings"»);
  ImGui::Begin("Scene view");
  ImGui::SetWindowFocus("Scene view");
  ImGui::PushID("Left Side");
  ImGui::InputText("##Search field", 0, 0);
  if (ImGui::Button(«"Start again"»)) ImGui::OpenPopup("Are you sure?");
  if (ImGui::BeginPopupModal("Are you sure?")) ImGui::Text(«"All scores will be lost."»);
}
`,
  ],
  [
    'SDL',
    'a.c',
    `void draw(SDL_Color ink) {
  TTF_RenderUTF8_Blended(TTF_OpenFont("Open Sans.ttf", 12), «"Game over"», ink);
  SDL_Log("The round has ended");
}
`,
  ],
  [
    "GTK's stores",
    'a.c',
    `#include <gtk/gtk.h>
void fill(GtkListStore *store, GtkTreeIter *row) {
  gtk_list_store_set(store, row, LABEL, «"Newest first"», ICON, "Sort Down", KEY, "By Date", -1);
  gtk_tree_view_column_new_with_attributes(«"Sort order"», 0, "text", LABEL, "icon-name", ICON, NULL);
}
int is_by_date(GtkTreeModel *model, GtkTreeIter *row) {
  char *key;
  gtk_tree_model_get(model, row, KEY, &key, -1);
  return strcmp(key, "By Date") == 0;
}
`,
  ],
  [
    'the exceptions to wildcards',
    'a.c',
    `#include <gtk/gtk.h>
void f(void *w) {
  gtk_link_button_new_with_label("about", «"About us"»);
  g_application_set_option_context_summary(w, «"Edits small pictures"»);
  g_application_set_option_context_description(w, «"Report faults to us"»);
  g_application_set_option_context_parameter_string(w, «"- a picture editor"»);
  gdk_window_set_title(w, «"Colour picker"»);
  gdk_toplevel_set_title(w, «"Layer list"»);
  gtk_about_dialog_set_copyright(w, «"All rights are reserved"»);
  gtk_text_buffer_insert_with_tags_by_name(w, w, «"Getting started"», -1, "Big Heading", NULL);
}
`,
  ],
])('%s', async ([, file, code]) => {
  expect(marksIn(await migrated(unmarked(code), `src/${file}`))).toBe(code);
});

test('a macro that needs a literal gives way to a function', async () => {
  const text = await migrated(
    '#include <QLabel>\nvoid f(QLabel *l) { l->setText(QStringLiteral("Ready to go")); }\n',
    'src/a.cpp',
  );
  expect(text).toContain('l->setText(QString::fromUtf8(_("Ready to go")));');
});

test('a label that ends in an id is held', async () => {
  const { result } = await migrate({ 'src/a.cpp': 'void f() { ImGui::Button("Open a file##left"); }\n' });
  expect(heldIn(result)).toEqual({ 'Open a file##left': expect.stringContaining('ends in an id') });
});

test("a program without Qt does not get Qt's meanings", async () => {
  expect(await migrated('void f(Page *p) { p->setValue("All is well with the world."); }\n', 'src/a.cpp')).toContain(
    '_(',
  );
});

test("the values of a QString are not taken for printf's", async () => {
  const { project } = await migrate({
    'src/a.cpp': '#include <QLabel>\nvoid f(QLabel *l) { l->setText(QString("Time left is %1s").arg(9)); }\n',
    'gettextify.config.json': '{ "domain": "app" }',
  });
  project.gettextify('extract', 'src');
  expect(project.read('po/app.pot')).toContain('#, qt-format\nmsgid "Time left is %1s"');
});
