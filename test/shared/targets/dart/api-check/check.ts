import path from 'node:path';
import { CLASSES, GLOBALS, lineage, nonNull, readType } from './api.ts';
import { check, checkArguments, fail, instanceMember } from './expressions.ts';
import { parseDart } from './parse.ts';

const MATERIAL = ['package:material_ui/material_ui.dart', 'package:flutter/material.dart'];

/** The imports, any of which brings a library's name into scope. */
function providersOf({ packages, package: name }) {
  if (packages) return packages.map((each) => (each.includes(':') ? each : `package:${each}/${each}.dart`));
  if (name === 'flutter') return MATERIAL;
  return name ? providersOf({ packages: [name.replace('flex_seed_scheme', 'flex_color_scheme')] }) : [];
}

const byName = (items) => Object.fromEntries(items.map((item) => [item.name, item]));

function assertDistinct(names) {
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) fail(`${twice} is declared twice.`);
}

/** A class of ours, in the form that `api.json` has. */
function describe({ kind, name, base, members, values }, valueOf) {
  const of = (...kinds) => members.filter((member) => kinds.includes(member.kind));
  const getters = Object.fromEntries(
    of('field', 'getter')
      .filter((member) => !member.static)
      .map((member) => [member.name, member.type]),
  );
  const typed = (parameter) => ({
    ...parameter,
    type:
      parameter.forwards === 'super'
        ? 'Key?'
        : (parameter.type ?? getters[parameter.name] ?? fail(`There is no field ${parameter.name}.`)),
  });
  const constructors = of('constructor').map((each) => ({
    ...each,
    positional: each.positional.map(typed),
    named: byName(Object.values(each.named).map(typed)),
  }));
  const staticValues = new Map(
    of('field', 'getter')
      .filter((member) => member.static)
      .map((member) => [member.name, () => valueOf(member)]),
  );
  for (const value of values) staticValues.set(value.name, () => ({ type: name, isConst: true }));
  return {
    supertypes: [kind === 'enum' ? 'Enum' : (base ?? 'Object')],
    constructors: byName(constructors.length ? constructors : [{ name: '', positional: [], named: {} }]),
    methods: byName(of('method')),
    getters,
    staticValues,
    ...(kind === 'enum' && { statics: ['values'], values: values.map((value) => value.name) }),
  };
}

class Library {
  /** The imports and private names that something has used. */
  used = new Set();
  values = new Map();

  constructor(file, project) {
    const all = parseDart(file.text);
    const directives = (kind) =>
      all
        .filter((each) => each.kind === kind)
        .map((each) => ({
          ...each,
          file: each.uri.includes(':') ? undefined : path.posix.join(file.path, '..', each.uri),
        }));
    Object.assign(this, {
      project,
      imports: directives('import'),
      exports: directives('export'),
      declarations: all.filter(({ uri }) => !uri),
    });
    for (const each of this.declarations) {
      if (each.members)
        project.classes.set(
          each.name,
          describe(each, (member) => this.valueOf(member, each)),
        );
    }
  }

  other = (file) => this.project.libraries.get(file) ?? fail(`There is no file ${file}.`);

  exported(name) {
    const declaration = this.declarations.find((each) => each.name === name);
    return declaration
      ? { library: this, declaration }
      : this.exports.map(({ file }) => this.other(file).exported(name)).find(Boolean);
  }

  use(entry, name) {
    const providers = providersOf(entry);
    const found = this.imports.find(
      ({ uri, shown }) => providers.includes(uri) && (!shown.length || shown.includes(name)),
    );
    if (providers.length && !found) fail(`${name} needs an import of ${providers[0]}.`);
    this.used.add(found?.shown.length ? name : found?.uri);
  }

  valueOf(member, owner) {
    if (member.kind === 'method') return { signature: member };
    if (member.type) return { type: member.type };
    if (!this.values.has(member))
      this.values.set(member, {
        type: check(member.value, { ...this.scope(owner), inConst: member.const }).type,
        isConst: member.const,
      });
    return this.values.get(member);
  }

  global(name) {
    const isOwn = this.declarations.some((each) => each.name === name);
    const through = isOwn
      ? undefined
      : this.imports.find(({ file }) => file && name[0] !== '_' && this.other(file).exported(name));
    if (isOwn || through) {
      const { library, declaration } = (through ? this.other(through.file) : this).exported(name);
      this.used.add(through?.uri ?? name);
      return declaration.members
        ? { name, entry: this.project.classes.get(name) }
        : library.valueOf(declaration);
    }
    const entry = CLASSES.get(name) ?? GLOBALS.get(name) ?? fail(`${name} is not defined.`);
    this.use(entry, name);
    if (entry.deprecated) fail(`${name} is deprecated.`);
    return CLASSES.has(name) ? { name, entry } : { signature: entry.returns && entry, type: entry.type };
  }

  scope(owner, locals = new Map()) {
    const self = owner?.kind === 'extension' ? owner.base : owner?.name;
    const scope = {
      classes: this.project.classes,
      use: (entry) => this.use(entry, 'A method'),
      lookUp: (name) => {
        if (locals.has(name)) return locals.get(name);
        if (name === 'this') return { type: self };
        const member = owner?.members.find((each) => each.name === name);
        if (member) return this.valueOf(member, owner);
        // As in Dart, what is inherited comes last.
        const isGlobal =
          CLASSES.has(name) || GLOBALS.has(name) || this.declarations.some((each) => each.name === name);
        return (!isGlobal && self && instanceMember(self, name, scope)) || this.global(name);
      },
      run: (body, returns, parameters) =>
        this.run(
          body,
          returns,
          owner,
          new Map([...locals, ...parameters.map(({ name, type }) => [name, { type }])]),
        ),
    };
    return scope;
  }

  run(body, returns, owner, locals) {
    const scope = this.scope(owner, locals);
    for (const { kind, name, value, test, then } of body) {
      if (kind === 'if') {
        check(test, scope, 'bool');
        this.run([then], returns, owner, locals);
        if (test.right?.type === 'Null' && then.kind === 'return')
          locals.set(test.left.name, { type: nonNull(locals.get(test.left.name).type) });
      } else if (value) {
        const { type } = check(
          value,
          { ...scope, inConst: kind === 'const' },
          kind === 'return' ? returns : 'dynamic',
        );
        if (name) locals.set(name, { type, isConst: kind === 'const' });
      }
    }
  }

  checkMember(member, owner) {
    const parameters = [...(member.positional ?? []), ...Object.values(member.named ?? {})];
    const types = [member.type, member.returns, ...parameters.map(({ type }) => type)].filter(Boolean);
    for (const name of types.join(' ').match(/\b[A-Z]\w*/g) ?? []) this.global(name);
    for (const { name, type, required } of Object.values(member.named ?? {}))
      if (type && !required && !type.endsWith('?')) fail(`${name} is neither required nor nullable.`);

    const scope = this.scope(
      owner,
      new Map(parameters.filter(({ type }) => type).map(({ name, type }) => [name, { type }])),
    );
    const returns = member.returns ?? member.type;
    const parent = owner?.base && lineage(owner.base, scope.classes)[0];
    if (member['@override'] && !instanceMember(owner.base, member.name, scope))
      fail(`${member.name} overrides nothing.`);
    if (member.value) check(member.value, { ...scope, inConst: member.const }, member.type);
    if (member.body) scope.run(member.body, member.isAsync ? readType(returns).args[0] : returns, []);
    for (const each of member.initializers ?? []) {
      if (each.kind === 'super')
        checkArguments('super', each.args, parent.entry.constructors[''], scope, parent.bindings);
      else check(each, scope);
    }
  }

  check() {
    for (const { file } of [...this.imports, ...this.exports]) if (file) this.other(file);
    assertDistinct(this.declarations.map(({ name }) => name));
    for (const each of this.declarations) {
      if (!each.members) this.checkMember(each);
      else {
        if (each.base) for (const name of each.base.match(/\b[A-Z]\w*/g)) this.global(name);
        assertDistinct([...each.members, ...each.values].map(({ name }) => name));
        for (const member of each.members) this.checkMember(member, each);
        for (const { name, args } of each.values)
          checkArguments(name, args, this.project.classes.get(each.name).constructors[''], {
            ...this.scope(each),
            inConst: true,
          });
      }
      if (CLASSES.has(each.name)) fail(`${each.name} hides a class of a library.`);
    }
    const privates = this.declarations.map(({ name }) => name).filter((name) => name.startsWith('_'));
    const unused = [
      ...this.imports.flatMap(({ uri, shown }) => (shown.length ? shown : [uri])),
      ...privates,
    ].find((name) => !this.used.has(name));
    if (unused) fail(`${unused} is not used.`);
  }
}

/** The first fault of each file, given as `{ path, text }`, against the libraries' API and the other files. */
export function apiFaults(files): string[] {
  const project = { classes: new Map(CLASSES), libraries: new Map() };
  const faultsOf = (step) =>
    files.flatMap((file) => {
      try {
        step(file);
        return [];
      } catch (error) {
        return [`${file.path}: ${error.message}`];
      }
    });
  const unreadable = faultsOf((file) => project.libraries.set(file.path, new Library(file, project)));
  return unreadable.length ? unreadable : faultsOf((file) => project.libraries.get(file.path).check());
}
