/** Paths may come from another machine, so both kinds of slash count. */
export const withoutFolder = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

const unpackedName = (path: string): string => withoutFolder(path).replace(/\.gz$/i, '');

/** The name without its folder, a `.gz`, and its extension. */
export const stemOf = (path: string): string => unpackedName(path).replace(/\.[^.]*$/, '');

/** In lower case and without the dot; a `.gz` is looked through. */
export const extensionOf = (path: string): string => /\.([^.]*)$/.exec(unpackedName(path))?.[1].toLowerCase() ?? '';
