const LINE_WIDTH = 100;

function formatIndented(value: unknown, indent: string): string {
  const flat = JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return flat;
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (value.every((entry) => typeof entry === 'number')) return flat.replaceAll(',', ', ');
    return `[\n${value.map((entry) => inner + formatIndented(entry, inner)).join(',\n')}\n${indent}]`;
  }
  const fields = Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => `${JSON.stringify(key)}: ${formatIndented(entry, inner)}`);
  const oneLine = `{ ${fields.join(', ')} }`;
  if (oneLine.length + indent.length < LINE_WIDTH && !oneLine.includes('\n')) return oneLine;
  return `{\n${fields.map((field) => inner + field).join(',\n')}\n${indent}}`;
}

/** JSON for people to read: a list of numbers, or a small object, stays on one line. */
export const formatJson = (value: unknown): string => `${formatIndented(value, '')}\n`;
