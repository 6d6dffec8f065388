// The network simplex method: a spanning tree of arcs carries the flow, and arcs that would save are swapped into it.
// The tree is kept strongly feasible (Cunningham, 1976), which rules out cycling.

/** Smaller savings for a unit, and smaller flows, are rounding. */
const LEAST_SAVING = 1e-9;
/** An arc is in the tree, or outside it and empty or full. The last two give the sign of its saving. */
const [IN_TREE, EMPTY, FULL] = [0, 1, -1];

export class FlowNetwork {
  /** By arc, and by node. After `solve`, a node's value is what a unit is worth there, from some common zero. */
  readonly flow: number[] = [];
  readonly value: number[] = [];
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly price: number[] = [];
  private readonly capacity: number[] = [];
  private readonly state: number[] = [];
  private readonly supply: number[] = [];
  /** The tree, by node: the way up, and the ring of its siblings. */
  private readonly parent: number[] = [];
  private readonly arcUp: number[] = [];
  private readonly depth: number[] = [];
  private readonly firstChild: number[] = [];
  private readonly nextSibling: number[] = [];
  private readonly previousSibling: number[] = [];
  private nextToScan = 0;

  /** A negative supply is a demand. */
  addNode(supply = 0): number {
    return this.supply.push(supply) - 1;
  }

  addArc(from: number, to: number, price: number, capacity = Infinity): number {
    this.from.push(from);
    this.to.push(to);
    this.price.push(price);
    this.capacity.push(capacity);
    this.flow.push(0);
    return this.state.push(EMPTY) - 1;
  }

  /** `root` takes up the balance of all other nodes. Some flow must exist, and no price may be negative. */
  solve(root: number): void {
    const arcs = this.state.length;
    this.plantTree(root);
    for (let arc = this.savingArc(arcs); arc >= 0; arc = this.savingArc(arcs)) this.pivot(arc);
  }

  /** Every node hangs from the root by an arc so dear that any real way is better. */
  private plantTree(root: number): void {
    const { supply, parent, arcUp, depth, value, firstChild } = this;
    const dear = 1 + this.price.reduce((most, price) => Math.max(most, price), 0) * supply.length;
    for (const column of [parent, arcUp, firstChild, this.nextSibling, this.previousSibling])
      for (let node = 0; node < supply.length; node++) column.push(-1);
    supply.forEach((amount, node) => {
      depth[node] = node === root ? 0 : 1;
      value[node] = node === root ? 0 : amount >= 0 ? -dear : dear;
      if (node === root) return;
      const arc = amount >= 0 ? this.addArc(node, root, dear) : this.addArc(root, node, dear);
      this.flow[arc] = Math.abs(amount);
      this.state[arc] = IN_TREE;
      this.hang(node, root, arc);
    });
  }

  /** The best of the first block of arcs that has any; −1 if none has. */
  private savingArc(arcs: number): number {
    const { from, to, price, state, value } = this;
    const block = Math.ceil(Math.sqrt(arcs));
    let [best, most] = [-1, LEAST_SAVING];
    let arc = this.nextToScan;
    for (let scanned = 1; scanned <= arcs; scanned++) {
      const saving = state[arc]! * (value[to[arc]!]! - value[from[arc]!]! - price[arc]!);
      // Values are large while dear arcs remain, and so is their rounding.
      if (saving > most && saving > 1e-13 * Math.abs(value[to[arc]!]!)) [best, most] = [arc, saving];
      arc = arc + 1 === arcs ? 0 : arc + 1;
      if (best >= 0 && scanned % block === 0) break;
    }
    this.nextToScan = arc;
    return best;
  }

  /** Sends all that fits round the cycle that the arc closes: down to `tail`, along the arc, and up from `head`. */
  private pivot(entering: number): void {
    const { from, to, flow, capacity, state, parent, arcUp, depth } = this;
    const way = state[entering]!;
    const [tail, head] = way === EMPTY ? [from[entering]!, to[entering]!] : [to[entering]!, from[entering]!];
    let apex = tail;
    for (let other = head; apex !== other;) {
      if (depth[apex]! >= depth[other]!) apex = parent[apex]!;
      else other = parent[other]!;
    }

    // Of the arcs that block it, the last one met from the apex leaves the tree.
    let [amount, blocked, isOnTailSide] = [capacity[entering]!, -1, false];
    for (let node = tail; node !== apex; node = parent[node]!) {
      const arc = arcUp[node]!;
      const room = to[arc] === node ? capacity[arc]! - flow[arc]! : flow[arc]!;
      if (room < amount) [amount, blocked, isOnTailSide] = [room, node, true];
    }
    for (let node = head; node !== apex; node = parent[node]!) {
      const arc = arcUp[node]!;
      const room = from[arc] === node ? capacity[arc]! - flow[arc]! : flow[arc]!;
      if (room <= amount) [amount, blocked, isOnTailSide] = [room, node, false];
    }

    flow[entering]! += way * amount;
    for (let node = tail; node !== apex; node = parent[node]!)
      flow[arcUp[node]!]! += to[arcUp[node]!] === node ? amount : -amount;
    for (let node = head; node !== apex; node = parent[node]!)
      flow[arcUp[node]!]! += from[arcUp[node]!] === node ? amount : -amount;
    if (blocked < 0) {
      state[entering] = -way;
      return;
    }
    const leaving = arcUp[blocked]!;
    const isFilled = (isOnTailSide ? to : from)[leaving] === blocked;
    flow[leaving] = isFilled ? capacity[leaving]! : 0;
    state[leaving] = isFilled ? FULL : EMPTY;
    state[entering] = IN_TREE;
    if (isOnTailSide) this.graft(tail, head, entering, blocked);
    else this.graft(head, tail, entering, blocked);
  }

  /** Turns the branch under `cut` upside down, and hangs it by its node `top` from `onto`. */
  private graft(top: number, onto: number, arc: number, cut: number): void {
    const { from, price, value, parent, arcUp, depth, firstChild, nextSibling } = this;
    for (let node = top, above = onto, link = arc; above !== cut;) {
      const [oldParent, oldLink] = [parent[node]!, arcUp[node]!];
      this.unhang(node);
      this.hang(node, above, link);
      [above, link, node] = [node, oldLink, oldParent];
    }
    const pending = [top];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const link = arcUp[node]!;
      depth[node] = depth[parent[node]!]! + 1;
      value[node] = value[parent[node]!]! + (from[link] === node ? -price[link]! : price[link]!);
      for (let child = firstChild[node]!; child >= 0; child = nextSibling[child]!) pending.push(child);
    }
  }

  private hang(node: number, above: number, arc: number): void {
    const next = this.firstChild[above]!;
    this.parent[node] = above;
    this.arcUp[node] = arc;
    this.previousSibling[node] = -1;
    this.nextSibling[node] = next;
    if (next >= 0) this.previousSibling[next] = node;
    this.firstChild[above] = node;
  }

  private unhang(node: number): void {
    const [previous, next] = [this.previousSibling[node]!, this.nextSibling[node]!];
    if (previous >= 0) this.nextSibling[previous] = next;
    else this.firstChild[this.parent[node]!] = next;
    if (next >= 0) this.previousSibling[next] = previous;
  }
}
