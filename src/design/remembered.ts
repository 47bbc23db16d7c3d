/**
 * `compute`, run once for each part. An edit makes new parts and never changes old ones, so an answer cannot go stale.
 * Every field of the editor reads the same geometry at each step of a drag.
 */
export function remembered<Part extends object, Answer>(compute: (part: Part) => Answer): (part: Part) => Answer {
  const known = new WeakMap<Part, { answer: Answer }>();
  return (part) => {
    const entry = known.get(part) ?? { answer: compute(part) };
    known.set(part, entry);
    return entry.answer;
  };
}
