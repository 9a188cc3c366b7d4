import fs from 'node:fs';
import path from 'node:path';

/** A table, its use in another file, and a text of its own in a third. */
export const SOURCES = {
  'package.json': '{ "name": "shop", "type": "module" }\n',
  'src/colors.js': "export const COLORS = ['Dark red', 'Light green'];\n",
  'src/show.js': "import { COLORS } from './colors.js';\r\n\r\nexport function show(id) {\r\n\talert(COLORS[id]);\r\n}",
  'src/save.js': "\uFEFFexport function save() {\n  alert('Your café is saved');\n}\n",
};

/** Every folder, link and file, with its mode and bytes. The state folder is left out unless asked for. */
export function snapshot(root, { withState = false } = {}) {
  const names = fs
    .readdirSync(root, { recursive: true })
    .filter((name) => withState || (!name.startsWith('.gettextify/') && name !== '.gettextify'));
  return Object.fromEntries(
    names.sort().map((name) => {
      const absolute = path.join(root, name);
      const stats = fs.lstatSync(absolute);
      if (stats.isSymbolicLink()) return [name, `link to ${fs.readlinkSync(absolute)}`];
      return [
        name,
        stats.isDirectory() ? 'folder' : `${(stats.mode & 0o777).toString(8)} ${fs.readFileSync(absolute, 'latin1')}`,
      ];
    }),
  );
}
