import { readFileSync } from "node:fs";
import {
  exactlyOneModel,
  productLineModel,
  unevenModel,
} from "../test/support/covering/drawn-models.js";
import { type BannedModel, RULE_MODELS, range } from "../test/support/covering/models.js";
import type { Covered } from "./covering-child.js";
import { figure, measure, table } from "./report.js";

interface Answered extends Covered {
  readonly model: BannedModel;
}

const HARD_MODELS: readonly BannedModel[] = [
  productLineModel(1, 300, 500),
  productLineModel(2, 300, 800),
  productLineModel(3, 300, 1100),
  exactlyOneModel(1),
];

/** The ninth seed's model keeps PICT busy for minutes. */
const UNEVEN_MODELS: readonly BannedModel[] = range(8).map((seed) => unevenModel(seed + 1));

/** Models with no more axes than this are run at strength 3 too. */
const MOST_AXES_AT_3 = 35;

async function answer(
  models: readonly BannedModel[],
  strength: number,
  contestant = "anyorder",
): Promise<Answered[]> {
  const answers: Answered[] = [];
  for (const model of models) {
    const covered = await measure<Covered>("rules-child.ts", [
      JSON.stringify(model),
      String(strength),
      contestant,
    ]);
    console.error(
      `${model.name} at ${strength}: ${covered.rows} rows, ${figure(covered.milliseconds)} ms`,
    );
    answers.push({ ...covered, model });
  }
  return answers;
}

export async function rules(): Promise<string> {
  const answers = await answer([...RULE_MODELS, ...HARD_MODELS], 2);
  return table(
    ["Model", "Rows", "ms"],
    answers.map(({ model, rows, milliseconds }) => [
      model.name,
      figure(rows),
      figure(milliseconds),
    ]),
  );
}

export async function uneven(): Promise<string> {
  const ours = await answer(UNEVEN_MODELS, 3);
  const picts = await answer(UNEVEN_MODELS, 3, "pict");
  return table(
    ["Model", "Rows", "PICT's rows", "ms", "PICT's ms"],
    ours.map(({ model, rows, milliseconds }, index) => [
      model.name,
      ...[rows, picts[index].rows, milliseconds, picts[index].milliseconds].map((value) =>
        figure(value),
      ),
    ]),
  );
}

/** The totals for a JSON file of `BannedModel`s. */
export async function modelsIn(path: string): Promise<string> {
  const models: BannedModel[] = JSON.parse(readFileSync(path, "utf8"));
  const pairs = await answer(models, 2);
  const triples = await answer(
    models.filter(({ sizes }) => sizes.length <= MOST_AXES_AT_3),
    3,
  );

  const sum = (values: number[]): string =>
    figure(values.reduce((total, value) => total + value, 0));
  const totals = (answers: Answered[]): string[] => [
    figure(answers.length),
    figure(Math.max(0, ...answers.map(({ milliseconds }) => milliseconds))),
    sum(answers.map(({ rows }) => rows)),
  ];
  return table(
    [
      "Strength",
      "Models answered",
      "Slowest, ms",
      "Rows in all",
      "Best published",
      "PICT",
      "Models with more rows than PICT",
    ],
    [
      [
        "2",
        ...totals(pairs),
        sum(models.map(({ best = NaN }) => best)),
        sum(models.map(({ pict = NaN }) => pict)),
        figure(pairs.filter(({ rows, model }) => rows > (model.pict ?? Infinity)).length),
      ],
      ["3", ...totals(triples), "", "", ""],
    ],
  );
}
