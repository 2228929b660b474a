import { capitalize, spaced } from './words.ts';

const LIGATURES: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  þ: 'th',
  ı: 'i',
};

/** The lowercase ASCII words of any name. Letters of other scripts become their code points. */
function wordsOf(name: string): string[] {
  const latin = spaced(
    name
      .normalize('NFKD')
      .replace(/(?<=[a-z])\p{M}+/giu, '')
      .normalize('NFC'),
  )
    .replace(/['’]/g, '')
    .replace(/[^\0-\x7f]/gu, (letter) => {
      if (!/[\p{L}\p{N}]/u.test(letter)) return ' ';
      return LIGATURES[letter] ?? ` u${letter.codePointAt(0)?.toString(16)} `;
    });
  return latin.slice(0, 48).match(/[a-z\d]+/g) ?? [];
}

/** One name in each spelling that generated code and file names need. */
export interface Identifier {
  camel: string;
  pascal: string;
  snake: string;
  kebab: string;
}

function spell(words: string[]): Identifier {
  return {
    camel: words.map((word, index) => (index ? capitalize(word) : word)).join(''),
    pascal: words.map(capitalize).join(''),
    snake: words.join('_'),
    kebab: words.join('-'),
  };
}

/** Keywords of Dart and Kotlin, members of Dart's objects and enums, and Windows' device names. */
const RESERVED = new Set(
  `abstract as assert async await base break case catch class const continue covariant default deferred do dynamic else
  enum export extends extension external factory false final finally for function get hide if implements import in
  interface is late library mixin new null of on operator part required rethrow return sealed set show static super
  switch sync this throw true try type typedef var void when while with yield fun object package typealias typeof val
  int double num bool override hashcode runtimetype tostring nosuchmethod copywith lerp index name values light dark
  lighthighcontrast darkhighcontrast other t con prn aux nul com1 com2 com3 com4 lpt1 lpt2 lpt3`.split(/\s+/),
);

/**
 * Gives each name a valid identifier, distinct from the others even where case does not count.
 * @param noun what the names stand for; it pads a name that cannot stand alone
 * @param derived the further identifiers that the caller builds from one, which must not collide either
 */
export function identifiersFor(
  noun: string,
  derived: (identifier: Identifier) => string[] = () => [],
  reserved: readonly string[] = [],
): (name: string) => Identifier {
  const taken = new Set<string>();
  const barred = new Set([...RESERVED, ...reserved.map((word) => word.toLowerCase())]);
  const claims = (words: string[]): string[] =>
    [words.join(''), ...derived(spell(words))].map((claim) => claim.toLowerCase());

  return (name) => {
    let words = wordsOf(name);
    if (!/^[a-z]/.test(words[0] ?? '')) words = [noun, ...words];
    if (claims(words).some((claim) => barred.has(claim))) words = [...words, noun];
    let unique = words;
    for (let number = 2; claims(unique).some((claim) => taken.has(claim)); number++)
      unique = [...words, `${number}`];
    for (const claim of claims(unique)) taken.add(claim);
    return spell(unique);
  };
}
