import { type Call, initOf, type New, type Parameter } from '../ast.ts';
import { type Callee, findMember, findParentMember, writeMember } from '../runtime/members.ts';
import { attachHostPart, constructHost, hostCall, Pending } from '../runtime/realm.ts';
import { asHostClass, notCallable } from '../runtime/statements.ts';
import { HostClass, type LumaObject, type Value } from '../runtime/values.ts';
import { evaluate, evaluateAll, storeEntry } from './expressions.ts';
import { type Activation, Scope, type Task, TreeClass, TreeFunction } from './scope.ts';
import { executeBlock } from './statements.ts';

/** spec: luma/functions#order-of-a-call, luma/functions#calling-a-member, luma/functions#this */
export function* evaluateCall(node: Call, scope: Scope): Task {
  const { callee } = node;
  if (callee.type === 'Member') {
    const self = yield* evaluate(callee.object, scope);
    const key = yield* evaluate(callee.key, scope);
    const args = yield* evaluateAll(node.args, scope);
    return yield* invoke(findMember(self, key, scope.at(callee)), self, args, node, scope);
  }
  if (callee.type === 'ParentMember') {
    const args = yield* evaluateAll(node.args, scope);
    scope.at(callee);
    return yield* invoke(findParentMember(scope.owner, scope.self, callee.name), scope.self, args, node, scope);
  }
  scope.at(callee);
  const found = callee.type === 'Variable' ? scope.findCallee(callee.name) : { value: yield* evaluate(callee, scope) };
  return yield* invoke(found, null, yield* evaluateAll(node.args, scope), node, scope);
}

function* invoke(callee: Callee, self: Value, args: Value[], node: Call, scope: Scope): Task {
  scope.at(node);
  if ('value' in callee && callee.value instanceof TreeFunction) return yield activate(callee.value, self, args);
  if ('value' in callee && typeof callee.value !== 'function') throw notCallable(callee.value);
  const result = ('native' in callee ? callee.native : hostCall('the function', callee.value))(args);
  return result instanceof Pending ? yield result : result;
}

export function activate(callee: TreeFunction, self: Value, args: readonly Value[]): Activation {
  const scope = new Scope(callee.home, callee, self);
  bind(callee.declaration.parameters, args, scope);
  return { scope, task: runBody(callee, scope), isCall: true };
}

/** spec: luma/functions#arguments, luma/scope#parameters-are-local */
function bind(parameters: readonly Parameter[], args: readonly Value[], scope: Scope): void {
  for (const [index, { name }] of parameters.entries()) scope.locals.set(name, args[index] ?? null);
}

function* runBody({ declaration }: TreeFunction, scope: Scope): Task {
  const completion = yield* executeBlock(declaration.body, scope);
  return typeof completion === 'object' ? completion.returned : null;
}

/** spec: luma/classes#new */
export function* evaluateNew(node: New, scope: Scope): Task {
  const target = yield* evaluate(node.target, scope);
  const args = yield* evaluateAll(node.args, scope);
  scope.at(node);
  if (target instanceof TreeClass) return yield construction(target, target.instantiate(), args);
  return constructHost(asHostClass(target), args);
}

function construction(target: TreeClass, instance: LumaObject, args: Value[]): Activation {
  const scope = new Scope(target.home, target, instance);
  bind(target.declaration.parameters, args, scope);
  return { scope, task: construct(target, instance, args, scope), isCall: true };
}

/** spec: luma/classes#order-of-construction */
function* construct(target: TreeClass, instance: LumaObject, args: Value[], scope: Scope): Task {
  const { declaration, parent } = target;
  for (const parameter of declaration.parameters) {
    if (parameter.isPromoted) writeMember(instance, parameter.name, scope.read(parameter.name), scope.at(parameter));
  }

  const parentArgs = yield* evaluateAll(declaration.parentArgs ?? [], scope);
  scope.at(declaration);
  if (parent instanceof TreeClass) yield construction(parent, instance, parentArgs);
  if (parent instanceof HostClass) attachHostPart(instance, parent, constructHost(parent, parentArgs));

  for (const property of declaration.properties) yield* storeEntry(instance, property, scope);

  const init = initOf(declaration);
  if (init && target.methods.init instanceof TreeFunction) {
    scope.at(init);
    yield activate(target.methods.init, instance, args);
  }
  return instance;
}
