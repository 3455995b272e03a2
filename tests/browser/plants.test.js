import assert from "node:assert/strict";
import { enter, unfold } from "./forms.js";
import {
  allowDroppingReplies,
  button,
  commandLine,
  exported,
  field,
  needsReferenceData,
  openExample,
  openScenario,
  pageTest,
  reference,
  region,
  rows,
  scenarioFile,
  seen,
  settled,
  shareLink,
  tab,
  textFile,
  upload,
} from "./support.js";

async function openModern(open, settings) {
  const page = await open(settings);
  await openExample(page, "A present-day plant");
  await seen(page, /\d+ blocks? and \d+ offers for/);
  return page;
}

async function assertOffersEqualCommandLine(page) {
  await tab(page, "Bids");
  await settled(page);
  const expected = commandLine(await scenarioFile(page), "bid", "--day", "2019-03-26");
  const offers = rows(await exported(page, "Offers, unit by unit", "CSV")).slice(1);
  assert.deepEqual(
    offers.map(([, , start, unit, side, price]) => [start, unit, side, Number(price)]),
    expected.offers.map(({ start, unit, side, price }) => [start, unit, side, price]),
  );
  return expected;
}

pageTest("the present-day example offers blocks and buy bids, and exports them", async (open) => {
  const page = await openModern(open);
  await seen(page, "illustrative figures");
  await seen(page, "Whichever offers win, the plant can deliver them");
  await seen(page, /Buy [\d.]+ MW at 1,056\.00/);
  const expected = await assertOffersEqualCommandLine(page);
  const blocks = rows(await exported(page, "Block orders", "CSV")).slice(1);
  assert.equal(new Set(blocks.map(([name]) => name)).size, expected.blocks.length);
  assert.ok((await shareLink(page)).length < 600);
  await field(page, /^Method$/).selectOption("c");
  await seen(page, "is at risk if the wins are scattered");
});

pageTest("solar heat, a varying cost, an outage, a state and a dump are entered in the forms", async (open) => {
  const page = await openModern(open);
  await tab(page, "Plant");
  await button(page, "Add solar heat").click();
  await seen(page, "Load the solar heat that came");
  const sun = Array.from(
    { length: 120 },
    (_, hour) =>
      `${new Date(Date.UTC(2019, 2, 25, hour)).toISOString()},${Math.max(0, 4 - Math.abs((hour % 24) - 11))}`,
  );
  await page.getByLabel("Choose files with solar heat").setInputFiles(textFile("sun.csv", sun.join("\n")));
  const boiler = region(page, "Gas boiler");
  await enter(boiler, { "Cost given as": "A file" });
  await boiler
    .getByLabel("Choose files with heat costs")
    .setInputFiles(textFile("gas.csv", "2019-03-26,500\n2019-03-27,510\n2019-03-28,490"));
  await seen(boiler, "500.00 DKK/MWh");
  await region(page, "Gas engine 2").getByText("Outages").click();
  await button(region(page, "Gas engine 2"), "Add an outage").click();
  await unfold(region(page, "Gas engine 1"), "Starts and minimum times");
  await field(region(page, "Gas engine 1"), "At midnight before").selectOption("on");
  await field(region(page, "Heat dump"), "The plant has one").check();
  const { offers, rounds, blocks } = await assertOffersEqualCommandLine(page);
  assert.ok(offers.every((offer) => offer.unit !== "Gas engine 2"));
  assert.equal(blocks[0].price, -4800);
  assert.deepEqual(
    rounds.map((round) => round.title),
    ["No market", "Without Gas boiler", "Without Solar field 1", "Into the dump"],
  );
});

pageTest(
  "the recommended set-up is one click away, explains each price, and equals the command line's",
  async (open) => {
    const page = await open();
    await page.getByRole("button", { name: "Recommended" }).click();
    await seen(page, "Bids in every period");
    await assertOffersEqualCommandLine(page);
    await page.locator("button.offer").nth(5).click();
    await seen(page.locator(".reason"), /02:00, CHP 2, .* the heat is worth about/);
    await seen(page, /The worst case\..*sampled price paths, the worst/);
    await page.getByRole("button", { name: "The paper's set-up" }).click();
    await seen(page, "2.5 MW at 244.05");
  },
);

pageTest("twelve units over three days at 15 minutes give bids, with progress and cancel", async (open) => {
  const page = await openModern(open, { prepare: (context) => context.addInitScript(allowDroppingReplies) });
  const scenario = JSON.parse(await scenarioFile(page));
  const [engine, , boiler, pump, electric] = scenario.plant.units;
  const sized = (index) => ({
    min_power: 1 + index / 4,
    max_power: 2 + index / 2,
    max_heat: 6,
    min_up_hours: 1 + (index % 2),
  });
  scenario.plant.units = [
    ...[0, 1, 2, 3, 4, 5].map((index) => ({
      ...engine,
      ...sized(index),
      name: `Engine ${index}`,
      heat_cost: 600 + 15 * index,
    })),
    ...[0, 1, 2].map((index) => ({
      ...boiler,
      name: `Boiler ${index}`,
      heat_cost: 430 - 50 * index,
      max_heat: index ? 2 : 40,
    })),
    ...[pump, electric, { ...pump, name: "Small pump", cop: 2.5 }],
  ];
  scenario.demand.values = scenario.demand.values.map((heat) => 3 * heat);
  Object.assign(scenario.prices, {
    step_minutes: 15,
    values: scenario.prices.values.flatMap((price) => [price - 9, price, price, price + 9]),
  });
  await page.evaluate(() => (window.dropsReplies = true));
  await openScenario(page, textFile("twelve.json", JSON.stringify(scenario)));
  await page.getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  await page.evaluate(() => (window.dropsReplies = false));
  await button(page, "Try again").click();
  await seen(page, /blocks and \d+ offers for/);
  const { solver, gap } = await assertOffersEqualCommandLine(page);
  assert.ok(solver === "priced_search" && gap < 0.01, `${solver}, ${gap}`);
});

pageTest(
  "the present-day example is compared over 2024",
  async (open) => {
    const page = await openModern(open);
    await upload(
      page,
      "prices",
      [2023, 2024].map((year) => reference(`data/series/prices-dk1-${year}-dkk.csv`)),
    );
    await upload(page, "heat demand", reference("data/series/heat-case-2024-mw.csv"));
    await tab(page, "Compare");
    await page.getByText("Done in").waitFor({ timeout: 220_000 });
    await seen(page, "Over 366 days");
    assert.equal(await page.getByRole("group", { name: "Methods ranked" }).locator(".meter").count(), 8);
    await seen(page.getByRole("group", { name: "Forecast accuracy" }), "Regression");
  },
  needsReferenceData,
);
