// The part of Dart's syntax that themes are written in. Anything else is `unreadable`.

export interface Argument {
  name?: string;
  value: Expression;
}

export type Element =
  | { kind: 'item'; key?: Expression; value: Expression }
  | { kind: 'spread'; value: Expression }
  | { kind: 'if'; condition: Expression; then: Element; otherwise?: Element };

export interface Parameter {
  name: string;
  type?: string;
  isNamed: boolean;
  isRequired: boolean;
  /** `this.name` and `super.name`. */
  passesTo?: 'this' | 'super';
  fallback?: Expression;
}

export interface Routine {
  parameters: Parameter[];
  body: Statement[];
}

export type Expression = { line: number } & (
  | { kind: 'literal'; value: number | boolean | null }
  | { kind: 'string'; parts: (string | Expression)[] }
  | { kind: 'name'; name: string }
  | { kind: 'shorthand'; name: string }
  | { kind: 'member'; target: Expression; name: string }
  | { kind: 'index'; target: Expression; index: Expression }
  | { kind: 'call'; target: Expression; args: Argument[] }
  | { kind: 'cascade'; target: Expression; section: Expression }
  | { kind: 'collection'; elements: Element[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'assign'; target: Expression; value: Expression }
  | { kind: 'conditional'; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: 'function'; routine: Routine }
  | { kind: 'unreadable' }
);

/** The name under which a cascade's sections find its target. */
export const CASCADE_TARGET = '..';

/** A `switch` is read as the conditions that it stands for. */
export type Statement =
  | { kind: 'declare'; name: string; value?: Expression }
  | { kind: 'expression' | 'return'; value: Expression }
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; condition: Expression; then: Statement[]; otherwise: Statement[] }
  | { kind: 'loop'; line: number; body: Statement[] };

export interface Declaration {
  kind: 'variable' | 'getter' | 'function' | 'constructor';
  /** Empty for a class's unnamed constructor. */
  name: string;
  line: number;
  type?: string;
  isStatic?: boolean;
  /** A variable that is neither `const` nor `final`. */
  isMutable?: boolean;
  isFactory?: boolean;
  isEnumValue?: boolean;
  /** A constructor's `a = b`, `super(…)` and `this(…)`. */
  initializers?: Expression[];
  /** A variable's body returns its initial value. */
  routine: Routine;
}

export interface TypeDeclaration {
  kind: 'class' | 'extension';
  name: string;
  /** What a class extends, or what an extension is on. */
  base?: string;
  members: Map<string, Declaration>;
}

export interface Directive {
  kind: 'import' | 'export' | 'part' | 'part of';
  uri: string;
  prefix?: string;
}

export interface Unit {
  directives: Directive[];
  declarations: Declaration[];
  types: TypeDeclaration[];
}
