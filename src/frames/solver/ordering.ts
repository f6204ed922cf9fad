import { item } from "../../numerics/lists";

/** The vertices of a graph in reverse Cuthill–McKee order, which keeps neighbours close whatever their numbers. */
export function narrowOrder(neighbours: readonly (readonly number[])[]): number[] {
  const degree = (vertex: number): number => item(neighbours, vertex).length;
  const visits = new Int32Array(neighbours.length);
  let visit = 0;

  const breadthFirst = (start: number): number[] => {
    const reached = [start];
    visits[start] = ++visit;
    for (const vertex of reached) {
      const known = reached.length;
      for (const next of item(neighbours, vertex)) {
        if (visits[next] === visit) continue;
        visits[next] = visit;
        // Those with fewer neighbours go first.
        let place = reached.length;
        for (; place > known && degree(item(reached, place - 1)) > degree(next); place--) {
          reached[place] = item(reached, place - 1);
        }
        reached[place] = next;
      }
    }
    return reached;
  };

  const order: number[] = [];
  for (let vertex = 0; vertex < neighbours.length; vertex++) {
    if (visits[vertex] !== 0) continue;
    // The last vertex reached lies at an edge of the graph, and the last reached from there at a far corner.
    let reached = breadthFirst(vertex);
    for (let pass = 0; pass < 2; pass++) reached = breadthFirst(item(reached, reached.length - 1));
    for (const each of reached) order.push(each);
  }
  return order.reverse();
}
