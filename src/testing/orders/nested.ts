/** All the schedules together have at most this many steps. Past it, only some of the gaps get one. */
const MOST_STEPS = 20_000_000;

/**
 * Schedules in which every step falls between any two neighbouring steps of another list. They also run
 * the lists one after another, both ways round, and so hold both orders of any two steps.
 *
 * Each schedule runs the first few steps of every list, and then the rest of them in reverse. So each list
 * runs whole within one gap of every list before it. With the lists reversed, that holds for those after it.
 */
export function nestedSchedules<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  const tasks = lists.filter(({ length }) => length > 0);
  const longest = tasks.reduce((most, { length }) => Math.max(most, length), 0);
  const steps = tasks.reduce((sum, { length }) => sum + length, 0);
  const directions = [tasks, [...tasks].reverse()];
  // Cutting only the innermost list, or none, gives the serial schedule again.
  const gapsOf = (inTurn: typeof tasks): number =>
    inTurn.slice(0, -1).reduce((most, { length }) => Math.max(most, length - 1), 0);
  const stride = Math.ceil(((gapsOf(directions[0]) + gapsOf(directions[1])) * steps) / MOST_STEPS);

  const schedules = directions.map((inTurn) => nestedAt(inTurn, longest));
  for (const inTurn of directions) {
    for (let cut = gapsOf(inTurn); cut > 0; cut -= stride) schedules.push(nestedAt(inTurn, cut));
  }
  return schedules;
}

function nestedAt<Item>(lists: readonly (readonly Item[])[], cut: number): Item[] {
  const schedule: Item[] = [];
  for (const list of lists) for (const item of list.slice(0, cut)) schedule.push(item);
  for (const list of [...lists].reverse()) for (const item of list.slice(cut)) schedule.push(item);
  return schedule;
}
