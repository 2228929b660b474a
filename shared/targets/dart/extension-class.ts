import { block, documented } from './file.ts';
import { print } from './print.ts';
import { arrow, call, notNull, orElse, parameters, variable, type Code } from './syntax.ts';

export interface Field {
  name: string;
  /** Whether some theme of the project has no value for it. */
  isOptional: boolean;
}

export interface ExtensionClass {
  name: string;
  /** Its getter on `BuildContext`. */
  getter: string;
  doc: string;
  /** The type of every field. */
  type: string;
  fields: Field[];
}

/** The types that are missing here have no values in between. */
const LERP_FUNCTIONS: Record<string, string> = {
  Color: 'Color.lerp',
  double: 'lerpDouble',
  EdgeInsets: 'EdgeInsets.lerp',
  TextStyle: 'TextStyle.lerp',
  FontWeight: 'FontWeight.lerp',
  BorderSide: 'BorderSide.lerp',
  Gradient: 'Gradient.lerp',
  'List<BoxShadow>': 'BoxShadow.lerpList',
};

function returnNew({ name, fields }: ExtensionClass, valueOf: (field: Field) => Code): string {
  return print(
    call(name, Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]))),
    2,
    'return ',
  );
}

function lerpBody(extension: ExtensionClass): string {
  const lerp = LERP_FUNCTIONS[extension.type];
  // Alone among them, `BorderSide.lerp` neither takes nor returns null.
  const takesNull = extension.type !== 'BorderSide';
  if (!lerp || (!takesNull && extension.fields.some((field) => field.isOptional)))
    return '    return t < 0.5 ? this : other;';
  return returnNew(extension, ({ name, isOptional }) => {
    const between = call(lerp, {}, variable(name), variable(`other.${name}`), variable('t'));
    return takesNull && !isOptional ? notNull(between) : between;
  });
}

/** A `ThemeExtension`, and the getter that finds it from a `BuildContext`. */
export function extensionClass(extension: ExtensionClass): string[] {
  const { name, getter, doc, type, fields } = extension;
  const initializers = fields.map((field) => `${field.isOptional ? '' : 'required '}this.${field.name}`);
  const replacements = fields.map((field) => `${type}? ${field.name}`);
  const theClass = block(`@immutable\nclass ${name} extends ThemeExtension<${name}>`, [
    print(parameters(`const ${name}`, initializers), 1),
    fields.map((field) => `  final ${type}${field.isOptional ? '?' : ''} ${field.name};`).join('\n'),
    `  @override
${print(parameters(`${name} copyWith`, replacements), 1, '', ' {')}
${returnNew(extension, (field) => orElse(variable(field.name), variable(`this.${field.name}`)))}
  }`,
    `  @override
  ${name} lerp(${name}? other, double t) {
    if (other == null) return this;
${lerpBody(extension)}
  }`,
  ]);
  const lookUp = print(arrow(`${name} get ${getter}`, variable(`Theme.of(this).extension<${name}>()!`)), 1);
  const hasGaps = fields.some((field) => field.isOptional);
  return [
    documented(`${doc}${hasGaps ? ' A value that the current theme lacks is null.' : ''}`, theClass),
    block(`extension ${name}Context on BuildContext`, [lookUp]),
  ];
}
