// A name alone may be a token. One with a comma is the end of a URL and the start of an address.
const CREDENTIALS = /:\/\/[^\s/?#"\\,:]*(:[^\s/?#"\\]*)?@/g;

/** Takes `user:password@` out of each URL in a text or JSON. `document.URL` and links keep the two. */
export function withoutCredentials(text: string): string {
  return text?.replace(CREDENTIALS, '://');
}
