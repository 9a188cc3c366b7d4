/** Fills each {name} of a message. `show` makes text of a value. */
export function fillWith(show, message, values) {
  return message.replace(/\{(\w+)\}/g, (whole, name) =>
    values && Object.prototype.hasOwnProperty.call(values, name) ? show(values[name]) : whole,
  );
}

/** Cuts a message at <name>content</name> and <name/>. The values come in afterwards, so none can be a tag. */
export function splitWith(show, message, values) {
  if (typeof message !== 'string') return message;
  const pieces = [];
  const add = (tag, text) => {
    const key = `${tag} ${pieces.filter((piece) => piece.tag === tag).length}`;
    if (tag || text) pieces.push({ key, tag, text: fillWith(show, text, values) });
  };
  const tags = /<(\w+)\/>|<(\w+)>([^]*?)<\/\2>/g;
  let at = 0;
  for (let found = tags.exec(message); found; found = tags.exec(message)) {
    add('', message.slice(at, found.index));
    add(found[1] || found[2], found[3] || '');
    at = tags.lastIndex;
  }
  add('', message.slice(at));
  return pieces;
}
