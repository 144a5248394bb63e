// Plain loops that copy each result and hand it to a callback: the least that the work can cost.

type Visit = (result: number[]) => void;

export function eachPermutation(size: number, visit: Visit): void {
  const order = [...Array(size).keys()];
  for (;;) {
    visit(order.slice());
    let pivot = size - 2;
    while (pivot >= 0 && order[pivot] > order[pivot + 1]) pivot--;
    if (pivot < 0) return;
    let next = size - 1;
    while (order[next] < order[pivot]) next--;
    swap(order, pivot, next);
    for (let low = pivot + 1, high = size - 1; low < high; ) swap(order, low++, high--);
  }
}

function swap(list: number[], a: number, b: number): void {
  const kept = list[a];
  list[a] = list[b];
  list[b] = kept;
}

export function eachCombination(length: number, size: number, visit: Visit): void {
  const chosen = [...Array(size).keys()];
  for (;;) {
    visit(chosen.slice());
    let place = size - 1;
    while (place >= 0 && chosen[place] === length - size + place) place--;
    if (place < 0) return;
    chosen[place]++;
    for (place++; place < size; place++) chosen[place] = chosen[place - 1] + 1;
  }
}

export function eachRow(axes: number, values: number, visit: Visit): void {
  const row = Array.from({ length: axes }, () => 0);
  for (;;) {
    visit(row.slice());
    let axis = axes - 1;
    while (axis >= 0 && ++row[axis] === values) row[axis--] = 0;
    if (axis < 0) return;
  }
}

/** No peer has interleavings. This is the generator that a user would write. */
export function* merges(
  lists: number[][],
  used: number[] = lists.map(() => 0),
  merged: number[] = [],
): Generator<number[]> {
  let isDone = true;
  for (let turn = 0; turn < lists.length; turn++) {
    if (used[turn] === lists[turn].length) continue;
    isDone = false;
    merged.push(lists[turn][used[turn]++]);
    yield* merges(lists, used, merged);
    merged.pop();
    used[turn]--;
  }
  if (isDone) yield merged.slice();
}
