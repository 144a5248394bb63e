const { repr, System } = require("anyorder/repr");
const { cases } = require("anyorder/testing");

const all = cases({ unit: ["B", "%s"], system: [System.SI, System.IEC] }, { required: ["unit"] });

// A plain loop keeps each name as it is. `test.each` would read the `%s` as a placeholder.
for (const { name, args, given } of all) {
  test(name, () => {
    expect(repr(...args)).toEqual(given);
  });
}
