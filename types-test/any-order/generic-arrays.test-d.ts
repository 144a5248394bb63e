// Slots for arrays of a type parameter.

import { anyObject, anyOrder, arrayOf, callback, instanceOf, plainObject, slot } from "anyorder";
import { expectTypeOf } from "expect-type";

type Guard<Type> = (value: unknown) => value is Type;
declare function guard<Type>(): Guard<Type>;

export function objectForm<Item>() {
  return anyOrder({ items: slot(guard<Item[]>()), count: slot("number") });
}
expectTypeOf(objectForm<string>()(1, ["a"]).items).toEqualTypeOf<string[] | undefined>();
// @ts-expect-error
objectForm<string>()(1, [1]);

export function listForm<Item>() {
  return anyOrder([guard<Item[]>(), "number"], (items, index): Item[] => items.slice(index));
}
expectTypeOf(listForm<Date>()(0, [new Date()])).toEqualTypeOf<Date[]>();

export function throughArrayOf<Item>(isItem: Guard<Item>, items: Item[]): (Item[] | undefined)[] {
  const object = anyOrder({ items: slot(arrayOf(isItem)), count: slot("number") });
  const list = anyOrder([arrayOf(isItem), "number"]);
  // @ts-expect-error
  object(items, items);
  // @ts-expect-error
  list(items);
  return [object(items, 1).items, object(1, items).items, object(items).items, list(items, 1)[0]];
}

export function neighbours<Item, Row extends object, Size extends number>() {
  const count = slot("number");
  anyOrder({ rows: slot(guard<Item[][]>()), count });
  anyOrder({ pair: slot(guard<[Item, Item]>()), count });
  anyOrder({ rows: slot(arrayOf(plainObject<Row>())), count });
  anyOrder({ visitors: slot(arrayOf(callback<(item: Item) => void>())), count });
  anyOrder({
    lists: slot(guard<readonly Item[]>()).many(),
    options: slot(plainObject<{ deep?: boolean }>()),
    visit: slot(callback<(item: Item) => void>()),
    since: slot(instanceOf(Date)),
  });
  anyOrder([guard<readonly Item[]>(), anyObject<{ deep?: boolean }>(), instanceOf(Date)]);
  anyOrder({ sizes: slot(guard<Size[]>()), tags: slot(arrayOf("string")) });
  // @ts-expect-error: a size is a number
  anyOrder({ sizes: slot(guard<Size[]>()), numbers: slot(arrayOf("number")) });
  // @ts-expect-error: they overlap
  anyOrder({ first: slot(guard<Item[]>()), second: slot(guard<Item[]>()) });
  // @ts-expect-error: they overlap if `Item` is a string
  anyOrder({ items: slot(guard<Item[]>()), tags: slot(arrayOf("string")) });
  anyOrder({ items: slot(guard<Item[]>()).otherwise(), tags: slot(arrayOf("string")) });
}
