// Outside HTTP, a name with no password is part of the address: ssh://git@example.com.
const CREDENTIALS = /(https?:\/\/|:\/\/(?=[^\s/@]*:))[^\s/?#"\\,:]*(:[^\s/?#"\\]*)?@/gi;

/** Takes `user:password@` out of each URL in a text. `document.URL` and links keep the two. */
export function withoutCredentials(text: string): string {
  return text?.replace(CREDENTIALS, '$1');
}
