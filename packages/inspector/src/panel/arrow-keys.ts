/** Lets two arrow keys, Home and End move the focus among a container's visible `selector`s. */
export function moveWithArrows(
  container: HTMLElement,
  selector: string,
  [back, forward]: [string, string] = ['ArrowUp', 'ArrowDown'],
): void {
  container.addEventListener('keydown', (event) => {
    const items = [...container.querySelectorAll<HTMLElement>(selector)].filter(
      (item) => !item.closest('[hidden]'),
    );
    const at = items.indexOf(event.target as HTMLElement);
    const to = { [back]: at - 1, [forward]: at + 1, Home: 0, End: items.length - 1 }[event.key];
    if (at < 0 || to === undefined) return;
    event.preventDefault();
    items[to]?.focus();
  });
}
