/** @param {string} tag @param {string} className @param {...(Node | string)} children */
export function element(tag, className, ...children) {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}

/** @param {string} face @param {string} name @param {() => void} action */
export function button(face, name, action) {
  const result = element('button', '', face);
  result.title = name;
  result.setAttribute('aria-label', name);
  result.addEventListener('click', action);
  return result;
}
