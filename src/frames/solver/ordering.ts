/** Each vertex's neighbours, in the order of the edges: those of v lie from `starts[v]` up to `starts[v + 1]`. */
function adjacency(count: number, edges: Int32Array): { starts: Int32Array; neighbours: Int32Array } {
  const starts = new Int32Array(count + 1);
  for (let n = 0; n < edges.length; n++) starts[edges[n] ?? 0] = (starts[edges[n] ?? 0] ?? 0) + 1;
  for (let vertex = 0; vertex < count; vertex++)
    starts[vertex + 1] = (starts[vertex + 1] ?? 0) + (starts[vertex] ?? 0);
  const neighbours = new Int32Array(edges.length);
  for (let n = edges.length - 1; n >= 0; n--) {
    const vertex = edges[n] ?? 0;
    neighbours[(starts[vertex] = (starts[vertex] ?? 0) - 1)] = edges[n ^ 1] ?? 0;
  }
  return { starts, neighbours };
}

/**
 * The vertices of a graph in reverse Cuthill–McKee order, which keeps neighbours close whatever their numbers.
 * `edges` holds pairs of vertices, one pair after another.
 */
export function narrowOrder(count: number, edges: Int32Array): Int32Array {
  const { starts, neighbours } = adjacency(count, edges);
  const degree = (vertex: number): number => (starts[vertex + 1] ?? 0) - (starts[vertex] ?? 0);
  const order = new Int32Array(count);
  const visits = new Int32Array(count);
  let visit = 0;

  /** Lists in `order`, from `from` on, the vertices reached, and gives the place after the last. */
  const breadthFirst = (start: number, from: number): number => {
    let end = from;
    order[end++] = start;
    visits[start] = ++visit;
    for (let at = from; at < end; at++) {
      const vertex = order[at] ?? 0;
      const known = end;
      for (let n = starts[vertex] ?? 0; n < (starts[vertex + 1] ?? 0); n++) {
        const next = neighbours[n] ?? 0;
        if (visits[next] === visit) continue;
        visits[next] = visit;
        // Those with fewer neighbours go first.
        let place = end++;
        for (; place > known && degree(order[place - 1] ?? 0) > degree(next); place--)
          order[place] = order[place - 1] ?? 0;
        order[place] = next;
      }
    }
    return end;
  };

  for (let vertex = 0, placed = 0; vertex < count; vertex++) {
    if (visits[vertex] !== 0) continue;
    // The last vertex reached lies at an edge of the graph, and the last reached from there at a far corner.
    const end = breadthFirst(vertex, placed);
    for (let pass = 0; pass < 2; pass++) breadthFirst(order[end - 1] ?? 0, placed);
    placed = end;
  }
  return order.reverse();
}
