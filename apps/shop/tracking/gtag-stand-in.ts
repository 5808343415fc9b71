/**
 * DEMO ONLY: DO NOT COPY. Google serves gtag.js only from its own host, and the demo needs no
 * network. This takes its place, and posts each event to the collector as Measurement Protocol.
 */
export function forwardDataLayer(dataLayer: IArguments[], collector: string): void {
  const user = { client_id: crypto.randomUUID(), user_id: undefined };

  dataLayer.push = (entry: IArguments) => {
    const [command, subject, params] = Array.from(entry);
    if (command === 'set' && subject?.user_id !== undefined)
      user.user_id = subject.user_id ?? undefined;
    if (command === 'event') {
      const body = JSON.stringify({ ...user, events: [{ name: subject, params }] });
      navigator.sendBeacon(`${collector}/mp/collect`, body);
    }
    return Array.prototype.push.call(dataLayer, entry);
  };
}
