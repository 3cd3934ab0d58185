// mechbook.redraw(node, markup) gives a node new contents, as innerHTML would, but changes only what differs. It runs on
// every move of a slider, so it compares the new markup with its own record of the old.
//
// The markup is the package's: every element is closed, every attribute has a value in double quotes, a table has
// its tbody, and text is escaped by mechbook.escaping.
(() => {
  const SVG = "http://www.w3.org/2000/svg";
  const XMLNS = "http://www.w3.org/2000/xmlns/";
  const ESCAPED = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'" };
  const TEXT = "#text";
  const drawn = new WeakMap(); // for each node, the record of what it holds

  const plain = (text) => (text.includes("&") ? text.replace(/&[#\w]+;/g, (code) => ESCAPED[code] ?? code) : text);

  // A record is { name, source, children, node }. Its source is a text's words, or an element's attributes, as written.
  function parse(markup) {
    const open = [{ children: [] }];
    for (const [piece, closing, name, source, empty] of markup.matchAll(/<(\/?)(\w+)([^>]*?)(\/?)>|[^<]+/g)) {
      if (closing) {
        open.pop();
        continue;
      }
      const record = { name: name ?? TEXT, source: source ?? piece, children: [], node: null };
      open.at(-1).children.push(record);
      if (name && !empty) open.push(record);
    }
    return open[0].children;
  }

  function attributesOf({ source }) {
    const [pieces, attributes] = [source.split('"'), new Map()]; // names and values, by turns
    for (let i = 1; i < pieces.length; i += 2) attributes.set(pieces[i - 1].slice(1, -1), pieces[i]);
    return attributes;
  }

  // The record of a node that came with the page. Its source is unknown, so all of it will be written once.
  const recordOf = (node) => ({ name: node.localName ?? node.nodeName, children: [...node.childNodes].map(recordOf), node });

  function newNode({ name }, parent) {
    if (name === TEXT) return document.createTextNode("");
    return document.createElementNS(name === "svg" ? SVG : parent.namespaceURI, name);
  }

  function writeAttributes(old, fresh) {
    const { node } = old;
    const before = old.source === undefined ? new Map(node.getAttributeNames().map((name) => [name])) : attributesOf(old);
    for (const [name, value] of attributesOf(fresh)) {
      if (before.get(name) !== value) node.setAttributeNS(name === "xmlns" ? XMLNS : null, name, plain(value));
      before.delete(name);
    }
    for (const name of before.keys()) node.removeAttribute(name);
  }

  function update(old, fresh) {
    fresh.node = old.node;
    if (fresh.source !== old.source) {
      if (fresh.name === TEXT) fresh.node.data = plain(fresh.source);
      else writeAttributes(old, fresh);
    }
    updateChildren(fresh.node, old.children, fresh.children);
  }

  function insert(fresh, parent, next) {
    update({ source: "", children: [], node: newNode(fresh, parent) }, fresh);
    parent.insertBefore(fresh.node, next);
  }

  // A sprocket gains a tooth, or an axis a tick, in the middle of a drawing. So the children that end both lists alike
  // are paired from the end, and the rest from the start.
  function updateChildren(parent, recorded, fresh) {
    const intact = recorded.every(({ node }) => node.parentNode === parent); // a browser's translator replaces text
    const old = intact ? recorded : recordOf(parent).children;
    const look = ({ name, source }) => name + (source?.slice(source.lastIndexOf("=")) ?? ""); // the last attribute styles it
    let [oldEnd, end] = [old.length, fresh.length];
    if (oldEnd !== end) {
      while (oldEnd && end && look(old[oldEnd - 1]) === look(fresh[end - 1])) update(old[--oldEnd], fresh[--end]);
    }
    for (let i = 0; i < Math.max(oldEnd, end); i++) {
      const [before, after] = [i < oldEnd ? old[i] : null, i < end ? fresh[i] : null];
      if (before?.name === after?.name) {
        update(before, after);
        continue;
      }
      if (after) insert(after, parent, before?.node ?? fresh[end]?.node ?? null);
      before?.node.remove();
    }
  }

  function redraw(node, markup) {
    const before = drawn.get(node) ?? recordOf(node);
    if (before.markup === markup) return;
    const children = parse(markup);
    updateChildren(node, before.children, children);
    drawn.set(node, { markup, children });
  }

  window.mechbook = { ...window.mechbook, redraw };
})();
