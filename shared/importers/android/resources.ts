import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { MAX_NESTING } from '../../text/json.ts';
import { lineAt } from '../../text/decode.ts';
import { uncapitalize } from '../../text/words.ts';
import { faultAt, type Place } from '../design/named-color.ts';
import type { SourceFile } from '../importer.ts';

export interface Resource {
  name: string;
  value: string;
  place: () => Place;
}

export interface Resources {
  colors: Resource[];
  /** The items of each style. */
  styles: Resource[][];
}

/** The parser recurses, so depth is measured before it starts. */
function refuseDeepNesting({ path }: SourceFile, xml: string): void {
  let depth = 0;
  for (const { 0: mark, index } of xml.matchAll(/<!--[^]*?(?:-->|$)|<\/|\/>|<[a-z_:\x80-\uffff]/gi)) {
    if (mark.startsWith('<!')) continue;
    depth += mark.includes('/') ? -1 : 1;
    if (depth > MAX_NESTING)
      throw faultAt(
        { file: path, line: lineAt(xml, index) },
        `nested deeper than the limit of ${MAX_NESTING}.`,
      );
  }
}

const childrenOf = (parent: XmlElement | null): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

const isNamed = (element: XmlElement, name: string): boolean => element.name.toLowerCase() === name;

export function readResources(file: SourceFile): Resources {
  // Pasted lines often lack their root, and have space before the declaration. No line moves.
  const bare = file.text.replace(/<\?xml\s[^<>]{0,200}\?>/i, (declaration) => declaration.replace(/./g, ' '));
  const xml = /<resources[\s>]/i.test(bare) ? bare : `<resources>${bare}</resources>`;
  refuseDeepNesting(file, xml);
  let root: XmlElement | null;
  try {
    ({ root } = parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true }));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = uncapitalize(error.message.split(' (line ')[0]?.slice(0, 80) ?? '');
    throw faultAt({ file: file.path, line: error.line }, `not valid XML (${reason}).`);
  }

  const resourceOf = ({ attributes, text, start }: XmlElement): Resource => ({
    name: (attributes.name ?? '').trim(),
    value: text.trim(),
    place: () => ({ file: file.path, line: lineAt(xml, start) }),
  });
  const elements = childrenOf(root);
  return {
    colors: elements
      .filter((each) => isNamed(each, 'color') || each.attributes.type === 'color')
      .map(resourceOf),
    styles: elements
      .filter((each) => isNamed(each, 'style'))
      .map((style) => childrenOf(style).map(resourceOf)),
  };
}
