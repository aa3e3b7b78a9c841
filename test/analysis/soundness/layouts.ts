/** A type in memory, as the Solidity manual lays it out. `null` is a word that is no pointer. */
export interface Layout {
  name: string;
  /** Bytes per element, if there is a length word. */
  stride?: number;
  element?: Layout | null;
  members?: (Layout | null)[];
}

/** The layout of a type name in solc's syntax tree. */
export function layoutOf(type, nodes: ReadonlyMap<number, { nodeType; members }>): Layout | null {
  const name: string = type.typeDescriptions.typeString;
  if (name === "bytes" || name === "string") return { name, stride: 1 };
  if (type.nodeType === "ArrayTypeName") {
    const element = layoutOf(type.baseType, nodes);
    const length = Number(/\[(\d*)\]$/.exec(name)![1]);
    return length ? { name, members: new Array(length).fill(element) } : { name, stride: 32, element };
  }
  const struct = nodes.get(type.referencedDeclaration);
  if (struct?.nodeType !== "StructDefinition") return null;
  return { name, members: struct.members.map(({ typeName }) => layoutOf(typeName, nodes)) };
}

/** Whether an object can be used as one of another type: the view is no longer, and finds pointers where they are. */
export function admitsView(object: Layout | null = null, view: Layout | null = null): boolean {
  if (!object || !view) return object === view;
  if (view.members)
    return view.members.every(
      (member, at) => at < (object.members?.length ?? 0) && admitsView(object.members![at], member),
    );
  return view.stride! <= (object.stride ?? 0) && admitsView(object.element, view.element);
}
