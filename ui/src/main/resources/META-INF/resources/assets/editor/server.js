import { t } from './words.js';

/** What the server would not do, in its own words. */
export class Refusal extends Error {
  /** @param {string} message @param {number} status 0 without an answer */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/**
 * Asks `EditorServlet`.
 *
 * @param {string} site @param {string} request @param {unknown} [body] a file, or what goes as JSON
 * @returns {Promise<any>} the JSON or the file that it answers with
 */
export async function ask(site, request, body = {}) {
  const response = await fetch(`site-editor-requests/${request}`, {
    method: 'POST',
    headers: { 'Forktrail-Site': site, 'Content-Type': 'application/octet-stream' },
    body: body instanceof Blob ? body : JSON.stringify(body),
    redirect: 'manual',
  }).catch(() => {
    throw new Refusal(t('unreachable'), 0);
  });
  if (response.type === 'opaqueredirect') throw new Refusal(t('signedOut'), 0);
  const isJson = response.headers.get('Content-Type')?.includes('json');
  if (response.ok) return isJson ? response.json() : response.blob();
  throw new Refusal(isJson ? (await response.json()).detail : t('failed', response.status), response.status);
}
