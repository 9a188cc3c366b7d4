const calls = (name, texts) => texts.map((text) => `  ${name}(${JSON.stringify(text)});\n`).join('');

/** Two channels that end in the same unseen code, and a comparison that holds two sentences. */
export const SERVER = {
  'package.json': '{ "name": "server", "type": "module", "dependencies": { "wire": "1" } }\n',
  'src/out.js': `import { pass } from 'wire';
export const tell = (line) => pass(line);
export const jot = (line) => pass(line);
`,
  'src/game.js': `import { jot, tell } from './out.js';
export function play() {
${calls('tell', ['The door is locked.', 'You cannot go that way.', 'The lantern goes out.', 'You are too tired.'])}
${calls('jot', ['The world was saved.', 'A player has left.', 'The clock has jumped.'])}}
`,
  'src/notice.js': `function notice(line) {
  alert(line);
  return line.startsWith('Moved');
}
export function move(file, folder) {
  notice(\`Moved \${file} to the bin\`);
  notice(\`Moved all of it to \${folder}\`);
}
`,
};
