const { repr, System } = require("anyorder/repr");
const { cases } = require("anyorder/testing");

const all = cases({ unit: ["B", "%s"], system: [System.SI, System.IEC] }, { required: ["unit"] });

for (const { name, args, given } of all) {
  test(name, () => {
    expect(repr(...args)).toEqual(given);
  });
}
