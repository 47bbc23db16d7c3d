import { DesignError } from '../design/errors';
import { parseDesign } from '../design/parse';
import type { Design } from '../design/schema';
import { formatJson } from './text/formatJson';
import { parseJson } from './text/json';
import { checkFileSize, FILE_LIMITS } from './text/limits';

/** `parseDesign`, with the file's name before each problem. */
export function checkDesign(value: unknown, fileName: string): Design {
  try {
    return parseDesign(value);
  } catch (error) {
    if (error instanceof DesignError) error.message = error.message.replace(/^/gm, () => `${fileName}: `);
    throw error;
  }
}

export function readDesignFile(text: string, fileName: string): Design {
  checkFileSize(fileName, text.length, FILE_LIMITS.designBytes);
  return checkDesign(parseJson(text, fileName), fileName);
}

export const writeDesign = (design: Design): string => formatJson(design);
