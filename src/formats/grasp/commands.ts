import { FormatError, quote } from '../text/errors';
import { FILE_LIMITS } from '../text/limits';
import { LineReader } from '../text/lines';
import type { Catalog } from './catalog';
import { namesIn } from './references';
import { type ModelObject, Parser } from './syntax';

/** Something that radiates: a feed, or currents together with what induced them. */
export interface Source {
  object: ModelObject;
  litBy: Source[];
  /** Scatterings on the longest way back to a feed. */
  depth: number;
}

export interface Commands {
  /** By output object: what is summed into it. */
  fields: Map<string, Source[]>;
  /** By analysis object: its last currents. */
  currents: Map<string, Source>;
}

/** Whole statements: `&` continues a line, and so does an open bracket. */
function* statements(text: string, fileName: string): Generator<{ text: string; line: number }> {
  const reader = new LineReader(text, fileName);
  let [parts, line, open]: [string[], number, number] = [[], 0, 0];
  for (let raw = reader.next(); raw !== undefined; raw = reader.next()) {
    const part = raw.replace(/(^\s*#|\/\/).*/, '').trim();
    if (part === '') continue;
    if (parts.length === 0) line = reader.lineNumber;
    parts.push(part.replace(/&$/, ''));
    open += part.split('(').length - part.split(')').length;
    if (part.endsWith('&') || open > 0) continue;
    yield { text: parts.join(' '), line };
    [parts, open] = [[], 0];
  }
  if (parts.length > 0) reader.fail('the file ends inside a command; it may be cut off');
}

/** `get_` replaces an object's sources and `add_` adds to them, for its `field` or its `currents`. */
function carryOut({ fields, currents }: Commands, verb: string, object: ModelObject, given: Source[]): void {
  const after = (earlier: Source[] = []): Source[] => [
    ...new Set(verb.startsWith('add') ? [...earlier, ...given] : given),
  ];
  if (verb.endsWith('field')) fields.set(object.name, after(fields.get(object.name)));
  else {
    const litBy = after(currents.get(object.name)?.litBy);
    currents.set(object.name, {
      object,
      litBy,
      depth: 1 + litBy.reduce((most, { depth }) => Math.max(most, depth), 0),
    });
  }
}

/** Follows a .tci file, to learn what lights what and which fields are summed. */
export function readCommands(text: string, fileName: string, catalog: Catalog): Commands {
  const commands: Commands = { fields: new Map(), currents: new Map() };
  let count = 0;
  for (const statement of statements(text, fileName)) {
    const fail = (reason: string): never => {
      throw new FormatError(fileName, statement.line, reason);
    };
    const warn = (message: string): void => {
      catalog.warnings.add(`${fileName}, line ${statement.line}: ${message}`);
    };
    const objectNamed = (name: string): ModelObject =>
      catalog.find(name) ?? fail(`${catalog.fileName} has no object named ${quote(name)}`);
    if (++count > FILE_LIMITS.commands)
      fail(`there are more than ${FILE_LIMITS.commands} commands, which is the limit`);
    if (/^QUIT\b/i.test(statement.text)) break;
    if (/^(FILES|MESSAGES?)\s/i.test(statement.text)) continue;
    const [, rest] = /^COMMAND\s+OBJECT\s+(.*)/is.exec(statement.text) ?? [];
    if (rest === undefined) {
      warn(`${quote(statement.text)} is not understood, and is passed over.`);
      continue;
    }
    const parser = new Parser(rest, fileName, statement.line);
    const object = objectNamed(parser.word('the name of an object').text);
    const verb = parser.word('a command').text.toLowerCase();
    if (!/^(get|add)_(currents|field)$/.test(verb)) {
      if (!verb.includes('plot')) warn(`the command ${verb} on ${object.name} is not carried out.`);
      continue;
    }
    const named = namesIn(parser.members().get('source') ?? fail(`${verb} names no source`));
    const given = named.map(
      (name) => commands.currents.get(name) ?? { object: objectNamed(name), litBy: [], depth: 0 },
    );
    carryOut(commands, verb, object, given);
  }
  return commands;
}
