const HEIGHT = 18;
/** A label inside a box lower than this would hide what it names. */
const SMALL_BOX = 60;

export interface Label {
  element: HTMLElement;
  /** The box that it names. */
  rect: DOMRect;
}

interface Place {
  left: number;
  top: number;
  width: number;
}

const clamp = (value: number, max: number): number => Math.max(0, Math.min(value, max));

/** Puts each label by its box, on the screen, and clear of the labels before it where it can. */
export function placeLabels(labels: Label[]): void {
  // All are measured before any is moved, so that the page is laid out once.
  const widths = labels.map(({ element }) => element.offsetWidth);
  const [right, bottom] = [innerWidth, innerHeight - HEIGHT];
  const taken: Place[] = [];
  const isFree = ({ left, top, width }: Place): boolean =>
    !taken.some(
      (it) =>
        Math.abs(it.top - top) < HEIGHT && it.left < left + width && left < it.left + it.width,
    );

  labels.forEach(({ element, rect }, index) => {
    const width = widths[index]!;
    const left = clamp(rect.left + Math.min(0, (rect.width - width) / 2), right - width);
    const places = topsFor(rect).map((top) => ({
      left,
      width,
      top: clamp(Math.round(top), bottom),
    }));
    const place = places.find(isFree) ?? places[0]!;
    taken.push(place);
    element.style.translate = `${place.left}px ${place.top}px`;
  });
}

/** The heights at which a box's label may stand, best first. */
function topsFor({ top, bottom, height }: DOMRect): number[] {
  const downFrom = (start: number): number[] => [0, 1, 2, 3].map((row) => start + row * HEIGHT);
  return height < SMALL_BOX
    ? [bottom, top - HEIGHT, ...downFrom(bottom + HEIGHT)]
    : downFrom(Math.max(top, 0));
}
