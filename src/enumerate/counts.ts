/** The number of ways to put `size` of `length` items in order. */
export function countOrders(length: number, size: number): bigint {
  if (size > length) return 0n;
  let count = 1n;
  for (let taken = 0; taken < size; taken++) count *= BigInt(length - taken);
  return count;
}

/** The number of ways to choose `size` of `length` items. */
export function countChoices(length: number, size: number): bigint {
  if (size > length) return 0n;
  const fewer = Math.min(size, length - size);
  return countOrders(length, fewer) / countOrders(fewer, fewer);
}
