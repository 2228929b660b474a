import { MODES } from '../../../theme/roles.ts';
import { blankInstance, scopeOf, valueOfDeclaration } from '../evaluate/classes.ts';
import { Evaluator } from '../evaluate/evaluator.ts';
import { THEME_SLOTS } from '../evaluate/framework.ts';
import type { Library, Program } from '../evaluate/program.ts';
import { invoke } from '../evaluate/statements.ts';
import { is, memberName, type Place, type Value } from '../evaluate/values.ts';
import type { Declaration, TypeDeclaration } from '../syntax/tree.ts';

/** A value that a declaration holds or returns, or that an app is given. */
export interface Finding {
  value: Value;
  /** The declaration's name, then the keys or fields that lead to the value. */
  label: string;
  className: string;
  /** The declared type. */
  type?: string;
  place: Place;
  source: 'app' | 'declaration' | 'elsewhere';
  evaluator: Evaluator;
}

const MOST_PARTS = 200;

/** Themes are often kept in a list, a map or an object of the app's own. */
function* withParts(finding: Finding, depth = 0): Generator<Finding> {
  const { value, label, evaluator } = finding;
  yield finding;
  let parts: [string, Value][] = [];
  if (is('unknown', value)) parts = (value.options ?? []).map((option) => ['', option]);
  else if (is('collection', value))
    parts = value.items
      .slice(0, MOST_PARTS)
      .map(({ key, value: item }, index) => [
        typeof key === 'string' ? key : (memberName(key) ?? `${index + 1}`),
        item,
      ]);
  else if (is('instance', value) && (value.owner || value.type === 'Record'))
    parts = Object.entries(value.named);
  for (const [name, part] of depth < 2 ? parts : []) {
    evaluator.charge(finding.place, 0.1);
    if (typeof part === 'object' && !is('color', part))
      yield* withParts(
        { ...finding, type: undefined, label: `${label} ${name}`.trim(), value: part },
        depth + 1,
      );
  }
}

/** An enum's first value stands for all of them. */
function anyInstance(evaluator: Evaluator, library: Library, owner: TypeDeclaration, place: Place): Value {
  const [first] = owner.members.values();
  if (first?.isEnumValue) return valueOfDeclaration(evaluator, first, scopeOf(library, owner));
  return blankInstance({ library, declaration: owner }, place);
}

function surveyDeclaration(
  evaluator: Evaluator,
  library: Library,
  declaration: Declaration,
  owner?: TypeDeclaration,
): Finding[] {
  const { name, type, kind, isStatic, routine, line } = declaration;
  if ((kind === 'constructor' && !declaration.isFactory) || (owner && /^(copyWith|lerp)$/.test(name)))
    return [];
  const place = { file: library.path, line };
  const self =
    owner?.kind === 'class' && !isStatic ? anyInstance(evaluator, library, owner, place) : undefined;
  const label = `${memberName(self) ?? ''} ${name}`.trim();
  const scope = scopeOf(library, owner, self);
  const value = evaluator.step(place, () =>
    kind === 'variable' || kind === 'getter'
      ? valueOfDeclaration(evaluator, declaration, scope)
      : invoke(evaluator, routine, scope, place),
  );
  const source =
    !owner && THEME_SLOTS.slice(0, 2).includes(name) && !type && !declaration.isMutable
      ? 'app'
      : 'declaration';
  return [...withParts({ value, label, className: owner?.name ?? '', type, place, source, evaluator })];
}

function surveyIn(evaluator: Evaluator, libraries: Library[]): Finding[] {
  const declared = libraries.flatMap((library) => [
    ...library.unit.declarations.flatMap((each) => surveyDeclaration(evaluator, library, each)),
    ...library.unit.types.flatMap((owner) =>
      [...owner.members.values()].flatMap((each) => surveyDeclaration(evaluator, library, each, owner)),
    ),
  ]);
  const inApps = evaluator.apps.flatMap(({ named, place, places }) =>
    THEME_SLOTS.flatMap((label) => {
      const finding = { label, className: '', type: 'ThemeData', source: 'app', evaluator } as const;
      return named[label]
        ? [...withParts({ ...finding, value: named[label], place: places?.[label] ?? place })]
        : [];
    }),
  );
  const elsewhere = evaluator.made.flatMap((value): Finding[] =>
    typeof value === 'object' && value && 'place' in value
      ? [
          {
            value,
            label: '',
            className: '',
            type: 'ThemeData',
            place: value.place,
            source: 'elsewhere',
            evaluator,
          },
        ]
      : [],
  );
  return [...inApps, ...declared, ...elsewhere];
}

/** Works out every declaration of the libraries: once, or for each mode if any asks which mode the app is in. */
export function survey(program: Program, libraries: Library[], steps: number): Finding[] {
  let findings: Finding[] = [];
  for (const mode of MODES) {
    const evaluator = new Evaluator(program, mode, steps);
    findings = findings.concat(surveyIn(evaluator, libraries));
    if (!evaluator.hasAssumed) break;
  }
  return findings;
}
