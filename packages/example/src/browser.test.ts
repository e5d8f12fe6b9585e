import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { type Server, startServer } from "./test-server.ts";

vi.setConfig({ testTimeout: 90_000, hookTimeout: 90_000 });

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));

const isWanted = process.env.MEASURAND_THOROUGH || process.env.MEASURAND_REQUIRE_BROWSER;

if (isWanted && !executablePath) {
  if (process.env.MEASURAND_REQUIRE_BROWSER) throw new Error("The browser test needs chromium on the PATH.");
  console.warn("Skipped the example's browser test: there is no chromium on the PATH.");
}

// biome-ignore format: a list
const QUIET = [
  "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
  "--disable-component-update", "--disable-sync",
];

describe.skipIf(!executablePath || !isWanted)("the page, in Chromium", () => {
  let server: Server;
  let browser: Browser;
  let page: Page;
  let complaints: string[];

  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
    page.setDefaultTimeout(80_000);
    complaints = [];
    // A refused form is logged for its status. Anything else, such as a blocked style, is a fault.
    page.on("console", (entry) => /status of 4(00|22)/.test(entry.text()) || complaints.push(entry.text()));
    await page.goto(server.url);
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });

  const go = (role, name) => Promise.all([page.waitForEvent("load"), page.getByRole(role, { name }).click()]);
  const field = (name) => page.getByRole("textbox", { name });
  const texts = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
  const weights = () => texts("td.weight");

  async function submit(button, values) {
    for (const [name, value] of Object.entries(values)) await field(name).fill(value);
    await go("button", button);
  }

  /** What a screen reader says of a field, after its label. */
  async function errorOf(name) {
    expect(await field(name).getAttribute("aria-invalid")).toBe("true");
    return page.locator(`#${await field(name).getAttribute("aria-describedby")}`).innerText();
  }

  async function expectAccessible() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  }

  test("filters, sorts and totals across units, and keeps all that when the locale changes", async () => {
    await submit("Filter", { "Weighs at least": "2 lb", "Weighs at most": "6 kg" });
    expect(await weights()).toEqual(["2.65 lb", "5.38 lb", "11.5 lb", "19.52 lb"]);
    await go("link", /^Weight/);
    await go("link", "Deutsch");
    expect(await texts("tbody th")).toEqual(["Dutch oven", "Cast-iron skillet", "Kettle"]);
    expect(await weights()).toEqual(["5,22 kg", "2,44 kg", "1,2 kg", "8,85 kg"]);
    expect(await page.locator("th[aria-sort=descending]").innerText()).toBe("Weight");
    await expectAccessible();
    await go("link", "Show all");
    expect(await texts("tbody th")).toHaveLength(6);
  });

  test("shows each error beside its field, and keeps what was typed", async () => {
    await submit("Add product", { Weight: "12 cm", Size: '12" x 8"' });
    expect(await errorOf("Name")).toBe("Enter a name.");
    expect(await errorOf("Weight")).toMatch(/12 cm.*length/);
    expect(await errorOf("Size")).toMatch(/three sides/);
    expect(await field("Size").inputValue()).toBe('12" x 8"');
    await page.waitForSelector("#name:focus");
    await expectAccessible();
    await submit("Filter", { "Weighs at most": "2 kilgram" });
    expect(await errorOf("Weighs at most")).toMatch(/Did you mean "kilogram"/);
  });

  test("packs the ticked products, with a picture and the billable weight", async () => {
    for (const name of ["Dutch oven", "Coffee beans", "Cast-iron skillet"])
      await page.getByRole("checkbox", { name }).check();
    await go("button", "Pack the ticked products");
    expect(await texts("#shipping h3")).toEqual(["Large box"]);
    // 46 × 36 × 31 cm goes up to 19 × 15 × 13 in, which over 139 is 26.65 lb.
    expect((await texts("#shipping dl"))[0]).toContain("Billable, UPS 27 lb");
    expect((await page.locator("#shipping svg").boundingBox()).height).toBeGreaterThan(200);
    await expectAccessible();
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  });

  test("adds a product as its locale reads it, and keeps its name as text", async () => {
    const name = '<img src="x">';
    await go("link", "Deutsch");
    await submit("Add product", { Name: name, Weight: "1,200 Kilogramm", Size: "10x10x7,5cm" });
    expect(await page.getByRole("status").innerText()).toBe("The product was added.");
    expect(await texts("tbody tr")).toContain(`${name} 10 × 10 × 7,5 cm 1,2 kg 1,2 kg Edit`);
    await page.getByRole("checkbox", { name }).check();
    await go("button", "Pack the ticked products");
    expect(await texts("#shipping dd")).toContain(name);
    expect(await page.locator("img").count()).toBe(0);
  });

  const stored = async () => (await (await fetch(`${server.url}api/products?sort=name`)).json()).products;
  const sizeOf = async (name) => (await texts(`tr:has-text("${name}") .size`))[0];

  test("shows a size in the reader's units", async () => {
    // An inch is 2.54 cm.
    expect([await sizeOf("Dutch oven"), await sizeOf("Coffee beans")]).toEqual([
      "13 × 11 × 7 in",
      "7.87 × 4.72 × 3.15 in",
    ]);
    await go("link", "Deutsch");
    expect([await sizeOf("Dutch oven"), await sizeOf("Coffee beans")]).toEqual([
      "33,02 × 27,94 × 17,78 cm",
      "20 × 12 × 8 cm",
    ]);
  });

  test("edits a product, and refuses in the reader's language", async () => {
    const before = await stored();
    await go("link", "Edit Stand mixer");
    await go("link", "Deutsch");
    expect(await field("Weight").inputValue()).toBe("11,8 kg");
    await submit("Save product", { Name: "", Weight: "0 kg" });
    expect(await errorOf("Name")).toBe("Geben Sie einen Namen ein.");
    expect(await errorOf("Weight")).toMatch(/mindestens/);
    await expectAccessible();
    expect(await stored()).toEqual(before);

    await submit("Save product", { Name: "Stand mixer", Weight: "12,125 kg", Size: "" });
    const changes = { weight: { value: "12.125", unit: "kg" }, size: null };
    expect(await stored()).toEqual(
      before.map((each) => (each.name === "Stand mixer" ? { ...each, ...changes } : each)),
    );
  });

  test("opening and saving each product untouched, in each language, changes nothing", async () => {
    // Values that rounding, or another locale's reading, would change.
    for (const product of [
      { name: "Flour", weight: "1.125 kg", size: "1.125 x 0.001 x 1.2 m" },
      { name: "Anvil", weight: "1200 1/3 lb", size: "1/3 m x 2 ft x 1200 mm" },
      { name: "Sand", weight: { value: "1.00000000000000000000001", unit: "long_ton" } },
    ]) {
      const response = await fetch(`${server.url}api/products`, {
        method: "POST",
        body: JSON.stringify(product),
      });
      expect(response.status).toBe(201);
    }
    const before = await stored();
    const languages = await texts("nav a");
    expect(languages).toHaveLength(5);
    for (const language of languages) {
      await go("link", language);
      for (const { name } of before) {
        await go("link", `Edit ${name}`);
        await go("button", "Save product");
        expect(await page.getByRole("status").innerText()).toBe("The product was saved.");
      }
      expect(await stored(), language).toEqual(before);
    }
  }, 300_000);
});
