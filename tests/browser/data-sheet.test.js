import assert from "node:assert/strict";
import { add, enter, input, startFrom, unfold } from "./forms.js";
import { button, commandLine, field, pageTest, region, scenarioFile, seen, tab, textFile } from "./support.js";

const plantOf = async (page) => JSON.parse(await scenarioFile(page)).plant;

async function openTypical(open) {
  const page = await open();
  await startFrom(page, "A typical plant");
  return page;
}

async function assertDayEqualsCommandLine(page) {
  const bids = commandLine(await scenarioFile(page), "bid", "--day", "2026-03-11");
  await tab(page, "Bids");
  await seen(page, `The day costs ${Math.round(bids.settlement.cost).toLocaleString("en")} DKK`);
  return bids;
}

pageTest("a typical plant gives bids at once, and a blank one says what it lacks", async (open) => {
  const page = await openTypical(open);
  await seen(
    region(page, "Natural gas"),
    "A MWh of it costs 318.18 DKK, before tax and CO2. Burnt in Gas engine and Gas",
  );
  assert.ok((await assertDayEqualsCommandLine(page)).offers.length > 0);
  assert.equal(await button(page, "Use my plant").count(), 0);

  await page.getByTitle("Scenarios", { exact: true }).click();
  await button(page, "New plant").click();
  await page.getByRole("button", { name: "A blank plant" }).click();
  await seen(page, "Enter your fuels and units");
  await page.reload();
  await tab(page, "Compare");
  await seen(page, "Boiler › Maximum heat: Enter a number.");
  await button(page, "Edit the plant").click();
  await enter(region(page, "Boiler"), { "Maximum heat": "50", "Heat cost": "400" });
  await add(page, "Add a heat pump", "Ours");
  assert.ok((await assertDayEqualsCommandLine(page)).offers.some((offer) => offer.unit === "Ours"));
});

pageTest("a CHP unit's ratio follows its power and heat, or is flagged where it disagrees", async (open) => {
  const page = await open();
  await tab(page, "Plant");
  const engine = region(page, "CHP 1");
  await enter(engine, { "Maximum power": "2.0", "Maximum heat": "2.8" });
  await seen(engine, "divided by 1.4. At full load it makes 2 MW of power for 2.8 MW of heat");
  await enter(engine, { "Heat per power": "1.18" });
  await seen(engine, /is a heat per power of 1\.40, not 1\.18\. As entered, it gives at most 2\.36 MW/);
  await enter(engine, { "Heat per power": "" });
  assert.equal(await engine.getByText("As entered").count(), 0);
  const { max_power, min_power, max_heat, heat_to_power } = (await plantOf(page)).units[0];
  assert.deepEqual([max_power, min_power, max_heat, heat_to_power], [2, 2, 2.8, undefined]);
});

pageTest("a fuel is priced in its own unit, with tax and CO2, by a figure or by a file", async (open) => {
  const page = await openTypical(open);
  const [gas, boiler] = [region(page, "Natural gas"), region(page, "Gas boiler")];
  await enter(boiler, { Efficiency: "100", Upkeep: "10", "Tax on heat": "0" });
  await unfold(gas, "Tax and CO2");
  await enter(gas, { Price: "3.3", "Tax on fuel": "1.1", CO2: "50" });
  await enter(region(page, "CO2"), { "Price of CO2": "500" });
  await seen(boiler, "Heat costs 500 DKK/MWh (fuel 300, CO2 90, taxes 100 and upkeep 10).");
  await enter(gas, { "Unit of the heating value": "MWh" });
  await seen(gas, "check the figure and its unit");
  await enter(gas, { "Unit of the heating value": "kWh", "Price given as": "A file" });
  const days = ["2026-03-11,430", "2026-03-12,440", "2026-03-13,450"].join("\n");
  await gas.getByLabel("Choose files").setInputFiles(textFile("gas.csv", `Day,Price (øre/Nm3)\n${days}`));
  await seen(gas, "4.40 DKK/Nm³");
  assert.equal(await input(gas, "Unit in the file").locator(":checked").textContent(), "øre/Nm³");
  await seen(boiler, "Heat costs 600 DKK/MWh");
  await assertDayEqualsCommandLine(page);
});

pageTest("a renamed fuel keeps its units, also past another's name, and a removed one is missed", async (open) => {
  const page = await openTypical(open);
  await input(region(page, "Natural gas"), "Name").selectText();
  await page.keyboard.type("Wood chips, wet");
  const fuels = async () => (await plantOf(page)).units.flatMap((unit) => unit.heat_cost.fuel ?? []);
  assert.deepEqual(await fuels(), ["Wood chips, wet", "Wood chips", "Wood chips, wet"]);
  await button(page, "Remove Wood chips").click();
  const boiler = region(page, "Wood chip boiler");
  await seen(boiler, 'The plant has no fuel called "Wood chips"');
  await enter(boiler, { Fuel: "A new fuel…" });
  await enter(region(page, "Fuel 1"), { "Bought by the": "tonne", Price: "420", "Heating value": "10.08" });
  await seen(boiler, "Heat costs 182.86 DKK/MWh");
});

pageTest("a tariff by hour, weekday and season moves a heat pump's bids in those hours", async (open) => {
  const page = await openTypical(open);
  const pump = region(page, "Heat pump");
  await unfold(pump, "Tariff on power used");
  await enter(pump, { "COP given as": "One figure", "Tariff given as": "By the clock" });
  await button(pump, "Add a period").click();
  await tab(page, "Bids");
  await seen(page, "Heat pump › Tariff › Period 1 › Rate: Enter a number.");
  await button(page, "Edit the plant").click();
  await enter(pump, {
    Rate: "330",
    "Hours from": "17:00",
    "Hours to": "21:00",
    "Weekdays to": "Fri",
    "Months from": "Oct",
    "Months to": "Mar",
  });
  assert.deepEqual((await plantOf(page)).units[1].tariff, {
    rate: 130,
    periods: [{ rate: 330, hours: { from: 17, to: 21 }, weekdays: { from: 1, to: 5 }, months: { from: 10, to: 3 } }],
  });
  await assertDayEqualsCommandLine(page);
  await field(page, /^Method$/).selectOption("standing");
  await seen(page, "Bids all capacity in every period");
  const { offers } = await assertDayEqualsCommandLine(page);
  const price = (quarter) => offers.find((offer) => offer.unit === "Heat pump" && offer.period === quarter).price;
  assert.equal(Math.round(price(4 * 17 - 1) - price(4 * 17)), 200);
  assert.equal(Math.round(price(4 * 21) - price(4 * 21 - 1)), 200);
});

pageTest("waste heat is all taken, and a capacity follows the loaded temperature", async (open) => {
  const page = await openTypical(open);
  await enter(region(page, "Gas boiler"), { "Maximum heat": "50" });
  await add(page, "Add waste heat", "Dairy", { "Maximum heat": "0.7" });
  const boiler = region(page, "Wood chip boiler");
  await unfold(boiler, "Available heat");
  await enter(boiler, {
    "Limit given as": "By the weather",
    "At 0 °C": "2",
    "For each degree warmer": "0.1",
    "Never below": "1",
    "Never above": "3",
  });
  await tab(page, "Data");
  await button(page, "Remove outdoor temperature").click();
  await tab(page, "Plant");
  await button(boiler, "Load data").click();
  await seen(page, "(your plant needs it)");
  const days = ["2026-03-10,-5", "2026-03-11,-5", "2026-03-12,-5", "2026-03-13,-5"].join("\n");
  await page.getByLabel("Choose files with temperatures").setInputFiles(textFile("frost.csv", `day,°C\n${days}`));
  await seen(region(page, "Outdoor temperature"), "-5.00 °C");
  const { heat } = (await assertDayEqualsCommandLine(page)).rounds[0].schedule;
  assert.deepEqual([...new Set(heat.Dairy)], [0.7]);
  assert.equal(Math.max(...heat["Wood chip boiler"]), 1.5);
});

pageTest("a COP is read from a file, and a fold opens on its error", async (open) => {
  const page = await openTypical(open);
  const pump = region(page, "Heat pump");
  await enter(pump, { "COP given as": "A file" });
  const days = ["2026-03-11,2.5", "2026-03-12,2.5", "2026-03-13,2.5"].join("\n");
  await pump.getByLabel("Choose files with COPs").setInputFiles(textFile("cop.csv", `day,COP\n${days}`));
  await seen(pump, "the power price divided by 2.5");
  await unfold(pump, "Starts and minimum times");
  await enter(pump, { "Least time on": "500" });
  await page.reload();
  await seen(pump, "Must be at most 168");
  await enter(pump, { "Least time on": "3", "Minimum heat": "1" });
  const { blocks } = await assertDayEqualsCommandLine(page);
  assert.ok(blocks.some((block) => block.unit === "Heat pump"));
});

/** Presses, picks and types all over the Plant tab, the same way for the same seed. */
async function useAtRandom(seed) {
  const pick = (choices) => choices[(seed = (seed * 16807) % 2147483647) % choices.length];
  const selector = ".pane :is(input[type=text], input[type=checkbox], select, summary, button:enabled), [title=Undo]";
  for (let turn = 0; turn < 200; turn++) {
    const controls = [...document.querySelectorAll(selector)];
    const control = pick(controls.filter((one) => one.checkVisibility() && !/^(CSV|PNG|Load)/.test(one.textContent)));
    control.focus();
    if (control.matches("select, [type=text]")) {
      const texts = ["", "0", "-1", "1,500", "2.5", "1e300", "x", "Wood chips"];
      control.value = pick(control.options ? [...control.options].map((option) => option.value) : texts);
      for (const kind of ["input", "change"]) control.dispatchEvent(new Event(kind, { bubbles: true }));
    } else {
      control.click();
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
}

pageTest("whatever is done to the forms, the page stands and the draft survives a reload", async (open) => {
  const page = await openTypical(open);
  const before = await plantOf(page);
  await page.evaluate(useAtRandom, 7);
  const draft = await plantOf(page);
  assert.notDeepEqual(draft, before);
  await page.reload();
  assert.deepEqual(await plantOf(page), draft);
});
