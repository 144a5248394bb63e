/** The number of ways to put `size` of `length` items in order. */
export function countOrders(length: number, size: number): bigint {
  if (size > length) return 0n;
  if (size < 2) return size ? BigInt(length) : 1n;
  // Halving keeps the factors of like size. One by one, 100,000 items would take many seconds.
  const half = size >> 1;
  return countOrders(length, half) * countOrders(length - half, size - half);
}

/** The number of ways to choose `size` of `length` items. */
export function countChoices(length: number, size: number): bigint {
  if (size > length) return 0n;
  const fewer = Math.min(size, length - size);
  return countOrders(length, fewer) / countOrders(fewer, fewer);
}
