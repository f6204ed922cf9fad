// Runs office.js's batches against the model. The wire format is private to office.js, whose version is pinned.
import { HostFault } from "./model";

const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

function member(object, name) {
  if (!(name in object)) throw new Error(`The fake host has no ${name}.`);
  return name;
}

const identity = (object) => object && { Id: object.Id, _ReferenceId: object._ReferenceId };

function query(object, select) {
  if (!object) return null;
  const names = select
    .map((name) => name.replace(/^items\//, ""))
    .map((name) => name[0].toUpperCase() + name.slice(1));
  const pick = (one) => ({
    ...identity(one),
    ...Object.fromEntries(names.map((name) => [name, one[member(one, name)]])),
  });
  return object.items ? { _Items: object.items.map(pick) } : pick(object);
}

/** `services` are the objects that office.js creates by name. */
export function runBatch({ Actions, ObjectPaths }, workbook, services) {
  const objects = new Map();
  const argumentsOf = ({ ArgumentInfo }) =>
    (ArgumentInfo?.Arguments ?? []).map((value, index) => {
      const path = ArgumentInfo.ReferencedObjectPathIds?.[index];
      return path ? resolve(path) : value;
    });
  const create = (path) => {
    if (path.ObjectPathType === PATH.global) return workbook;
    if (path.ObjectPathType === PATH.newObject) return services[member(services, path.Name)];
    if (path.ObjectPathType === PATH.reference) return workbook.references.get(path.Name);
    const parent = resolve(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.indexer) return parent.byKey(...argumentsOf(path));
    const name = member(parent, path.Name);
    return path.ObjectPathType === PATH.property ? parent[name] : parent[name](...argumentsOf(path));
  };
  const resolve = (id) => {
    if (!objects.has(id)) objects.set(id, create(ObjectPaths[id]));
    return objects.get(id);
  };

  const Results = [];
  try {
    for (const action of Actions) {
      const object = action.ActionType === ACTION.trace ? null : resolve(action.ObjectPathId);
      const answer = (Value) => Results.push({ ActionId: action.Id, Value });
      if (action.ActionType === ACTION.instantiate || action.ActionType === ACTION.trace)
        answer(identity(object));
      else if (action.ActionType === ACTION.query) answer(query(object, action.QueryInfo.Select));
      // office.js keeps a reference to every range, even to one that turns out to be null.
      else if (!object && action.Name === "_KeepReference") answer(undefined);
      else if (action.ActionType === ACTION.method)
        answer(object[member(object, action.Name)](...argumentsOf(action)));
      else if (action.ActionType === ACTION.set) object[member(object, action.Name)] = argumentsOf(action)[0];
      else throw new Error(`The fake host has no action of type ${action.ActionType}.`);
    }
  } catch (error) {
    if (!(error instanceof HostFault)) throw error;
    return { Results, Error: { Code: error.code, Message: error.message } };
  }
  return { Results, Error: null };
}
