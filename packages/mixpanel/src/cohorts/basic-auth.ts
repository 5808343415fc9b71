/** Gives the test of an `Authorization` header. Its time depends on the header's length alone. */
export function basicAuth(username: string, password: string): (header: string | null) => boolean {
  const bytes = new TextEncoder().encode(`${username}:${password}`);
  const expected = btoa(String.fromCharCode(...bytes));
  return (header) => {
    const given = /^basic +(\S+)$/i.exec(header ?? '')?.[1] ?? '';
    let difference = given.length ^ expected.length;
    for (let at = 0; at < given.length; at++) {
      difference |= given.charCodeAt(at) ^ expected.charCodeAt(at % expected.length);
    }
    return difference === 0;
  };
}
