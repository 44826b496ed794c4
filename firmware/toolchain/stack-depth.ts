/** The bytes on the deepest chain of calls, from GCC's `-fcallgraph-info=su` report. */
export function worstStackBytes(callGraph: string): number {
  const frames = callGraph.matchAll(/^node: \{ title: "([^"]+)".*\\n(\d+) bytes \(static\)/gm);
  const frameBytes = new Map([...frames].map(([, name, bytes]) => [name, Number(bytes)]));
  const calls = [...callGraph.matchAll(/^edge: \{ sourcename: "([^"]+)" targetname: "([^"]+)"/gm)];

  const depths = new Map<string, number>();
  const depthOf = (name: string): number => {
    const known = depths.get(name);
    if (known !== undefined) return known;
    const ownBytes = frameBytes.get(name);
    if (ownBytes === undefined) throw new Error(`The stack use of ${name} is not known`);
    const callees = calls.filter(([, caller]) => caller === name).map(([, , callee]) => callee);
    const depth = ownBytes + Math.max(0, ...callees.map(depthOf));
    depths.set(name, depth);
    return depth;
  };
  return Math.max(...[...frameBytes.keys()].map(depthOf));
}
