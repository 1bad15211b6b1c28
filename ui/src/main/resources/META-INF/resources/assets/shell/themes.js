/** The buttons that choose a theme, which `theme.js` applies and remembers. */
class Themes extends HTMLElement {
  #choices = new MutationObserver(() => this.#mark());

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      const button = /** @type {Element} */ (event.target).closest('button');
      if (button) {
        dispatchEvent(new CustomEvent('forktrail-theme', { detail: button.value }));
      }
    });
  }

  connectedCallback() {
    this.#choices.observe(document.documentElement, { attributeFilter: ['data-theme-choice'] });
    this.#choices.observe(this, { childList: true });
    this.#mark();
  }

  disconnectedCallback() {
    this.#choices.disconnect();
  }

  #mark() {
    for (const button of this.querySelectorAll('button')) {
      const chosen = button.value === document.documentElement.dataset.themeChoice;
      button.setAttribute('aria-pressed', String(chosen));
    }
  }
}

customElements.define('forktrail-themes', Themes);
