/**
 * Describes a piece of page, and brings the real one in line with it. Elements that stay are kept, so that focus,
 * typing and a click that is under way survive. Text only ever becomes text.
 *
 * @typedef {{tag: string, props: Record<string, any>, children: (Sketch | string | Element)[]}} Sketch
 * @typedef {Sketch | string | Element | false | null | undefined} Child
 */

/** @type {WeakMap<Node, Sketch>} */
const shown = new WeakMap();

/**
 * @param {string} name a tag with its classes, as in `div.row`
 * @param {Record<string, any>} props attributes, `on…` handlers, `value`, `checked`, and a `key` that tells elements apart
 * @param {...(Child | Child[])} children
 * @returns {Sketch}
 */
export function h(name, props, ...children) {
  const [tag, ...classes] = name.split('.');
  return { tag, props: { ...props, class: classes.join(' ') || undefined }, children: present(children.flat()) };
}

/** @param {Child[]} children */
const present = (children) => /** @type {Sketch['children']} */ (children.filter(Boolean));

/** @param {Element} parent @param {Child[]} children */
export function render(parent, children) {
  let next = parent.firstChild;
  for (const child of present(children)) {
    let node = next;
    while (node && !fits(node, child)) node = node.nextSibling;
    if (node) {
      while (next && next !== node) next = drop(next);
      next = node.nextSibling;
    } else {
      node = parent.insertBefore(create(child), next);
    }
    if (typeof child === 'string') node.nodeValue = child;
    else if (!(child instanceof Element)) update(/** @type {HTMLElement} */ (node), child);
  }
  while (next) next = drop(next);
}

/** @param {ChildNode} node */
function drop(node) {
  const { nextSibling } = node;
  node.remove();
  return nextSibling;
}

/** @param {Sketch | string | Element} child */
function create(child) {
  if (typeof child === 'string') return document.createTextNode(child);
  return child instanceof Element ? child : document.createElement(child.tag);
}

/** @param {Node} node @param {Sketch | string | Element} child */
function fits(node, child) {
  if (typeof child === 'string') return node instanceof Text;
  if (child instanceof Element) return node === child;
  const was = shown.get(node);
  return was?.tag === child.tag && was.props.key === child.props.key && was.props.class === child.props.class;
}

/** @param {HTMLElement} element @param {Sketch} sketch */
function update(element, sketch) {
  const was = shown.get(element)?.props ?? {};
  shown.set(element, sketch);
  render(element, sketch.children);
  for (const name of Object.keys({ ...was, ...sketch.props })) {
    const value = sketch.props[name];
    if (name === 'value' || name === 'checked') {
      if (value !== was[name] || element !== document.activeElement) Object.assign(element, { [name]: value });
    } else if (name.startsWith('on')) {
      Object.assign(element, { [name]: value });
    } else if (name !== 'key' && value !== was[name]) {
      if (value === undefined || value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : value);
    }
  }
}
